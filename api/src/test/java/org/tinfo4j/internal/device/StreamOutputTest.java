package org.tinfo4j.internal.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class StreamOutputTest {
    private static final byte[] TEXT = "-abcdef".getBytes(UTF_8);

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();

    @Test
    void streamsThatNeverBlockTakeEverything() throws IOException {
        assertEquals(3, new StreamOutput(memory).writeWithin(TEXT, 1, 3, 0));
        assertEquals("abc", memory.toString(UTF_8));
        assertEquals(3, new StreamOutput(OutputStream.nullOutputStream()).writeWithin(TEXT, 1, 3, 0));
    }

    @Test
    void aStreamThatMayBlockTakesNothingWithinATimeout() throws IOException {
        StreamOutput out = new StreamOutput(new BufferedOutputStream(memory));
        assertEquals(0, out.writeWithin(TEXT, 1, 3, 1000));
        out.write(TEXT, 4, 2);
        assertEquals("de", memory.toString(UTF_8));
    }

    @Test
    void aPipeTakesWhatFitsAndTheInterruptIsKept() throws IOException {
        PipedInputStream reader = new PipedInputStream(4);
        StreamOutput out = new StreamOutput(new PipedOutputStream(reader));
        assertEquals(1, out.writeWithin(TEXT, 1, 1, 0));
        Thread.currentThread().interrupt();
        int written = out.writeWithin(TEXT, 2, 5, 5);
        assertTrue(Thread.interrupted());
        assertEquals(3, written);
        assertEquals("abcd", new String(reader.readNBytes(4), UTF_8));
    }
}
