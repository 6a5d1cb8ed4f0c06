package org.tinfo4j.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.spi.Endpoint;

@Timeout(30)
class SystemStreamTest {
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final List<String> flushed = new CopyOnWriteArrayList<>();
    private final SystemStream stream = new SystemStream();

    @BeforeEach
    void replace() {
        System.setOut(onFlush(() -> flushed.add("out")));
        System.setErr(onFlush(() -> flushed.add("err")));
    }

    @AfterEach
    void restore() {
        System.setOut(out);
        System.setErr(err);
    }

    private static PrintStream onFlush(Runnable action) {
        return new PrintStream(
                new ByteArrayOutputStream() {
                    @Override
                    public void flush() {
                        action.run();
                    }
                },
                false,
                UTF_8);
    }

    @Test
    void itFlushesTheStreamOnTheSameDescriptor() {
        Map<Endpoint, List<String>> cases = Map.of(
                new Endpoint.Standard(1), List.of("out"),
                new Endpoint.Standard(2), List.of("err"),
                new Endpoint.Descriptor(1), List.of("out"),
                new Endpoint.Descriptor(2), List.of("err"),
                new Endpoint.Descriptor(3), List.of(),
                new Endpoint.Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream()), List.of());
        cases.forEach((endpoint, expected) -> {
            SystemStream each = new SystemStream();
            flushed.clear();
            each.follow(endpoint);
            each.flush();
            assertEquals(expected, flushed, endpoint.toString());
            assertEquals(!expected.isEmpty(), each.needsFlush(), endpoint.toString());
            assertEquals(!expected.isEmpty(), each.mayFeedBack(), endpoint.toString());
        });
    }

    @Test
    void itKeepsTheFirstStreamUntilItLeavesIt() {
        stream.follow(new Endpoint.Standard(1));
        stream.follow(new Endpoint.Standard(2));
        stream.flush();
        stream.flush();
        assertTrue(stream.leave());
        stream.flush();
        assertEquals(List.of("out", "out"), flushed);
        assertFalse(stream.leave());
    }

    @Test
    void aThreadThatHoldsTheStreamMayBlockTheWriterAndDoesNotFlush() {
        PrintStream shared = System.out;
        stream.follow(new Endpoint.Standard(1));
        assertFalse(stream.isHeldByCurrentThread() || stream.mayBlockTheWriter());
        synchronized (shared) {
            assertTrue(stream.isHeldByCurrentThread() && stream.mayBlockTheWriter());
            stream.flush();
        }
        assertEquals(List.of(), flushed);
    }

    @Test
    void aThreadInsideAnyStreamMayBlockTheWriter() {
        List<Boolean> answers = new ArrayList<>();
        PrintStream other = onFlush(() -> answers.add(stream.mayBlockTheWriter()));
        other.flush();
        stream.follow(new Endpoint.Standard(1));
        other.flush();
        assertEquals(List.of(false, true), answers);
    }

    @Test
    void aStreamLikeTheJdksHoldsOnlySingleBytes(@TempDir Path scratch) throws IOException {
        Path file = scratch.resolve("out");
        try (PrintStream jdks =
                new PrintStream(new BufferedOutputStream(new FileOutputStream(file.toFile()), 128), true, UTF_8)) {
            System.setOut(jdks);
            stream.follow(new Endpoint.Standard(1));
            jdks.write('a');
            assertFalse(stream.needsFlush());
            stream.awaitSingleBytes();
            assertTrue(stream.needsFlush());
            stream.flush();
            assertEquals("a", Files.readString(file));
            assertFalse(stream.leave());
        }
    }
}
