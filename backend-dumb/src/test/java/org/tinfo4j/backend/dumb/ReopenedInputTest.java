package org.tinfo4j.backend.dumb;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.spi.Device;

@Timeout(60)
class ReopenedInputTest {
    /** Repeated, because a helper that nobody waits for is usually gone all the same. */
    @Test
    void aReadReturnsAfterItsHelperHasEnded(@TempDir Path scratch) throws IOException {
        Input input = new ReopenedInput(
                Files.writeString(scratch.resolve("input"), "a").toString());
        Thread[] threads = new Thread[256];
        for (int read = 0; read < 2000; read++) {
            assertEquals(1, input.read(new byte[8], Device.FOREVER));
            long helpers = Arrays.stream(threads, 0, Thread.enumerate(threads))
                    .filter(thread -> thread.getName().equals("tinfo4j-read"))
                    .count();
            assertEquals(0, helpers, "after read " + read);
        }
    }
}
