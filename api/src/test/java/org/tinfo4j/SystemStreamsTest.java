package org.tinfo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** This process's own terminal beside {@code System.out}, {@code System.err} and the handler of uncaught exceptions. */
@Timeout(30)
class SystemStreamsTest {
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final FakeDevice device = new FakeDevice();
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

    @AfterEach
    void restore() {
        System.setOut(out);
        System.setErr(err);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatTheStreamHoldsComesFirst(boolean isError) {
        PrintStream buffered = new PrintStream(new BufferedOutputStream(shown), false, UTF_8);
        (isError ? (Consumer<PrintStream>) System::setErr : (Consumer<PrintStream>) System::setOut).accept(buffered);
        device.onWrite = text -> shown.writeBytes(text.getBytes(UTF_8));
        try (Terminal terminal = (isError ? device.local(MODERN).standardError() : device.local(MODERN)).open()) {
            buffered.print("a");
            terminal.print("b").flush().print("d");
            buffered.print("c");
        }
        assertEquals("abcd", shown.toString(UTF_8));
    }

    @Test
    void aStreamThatFlushesTheTerminalDoesNotGoRound() {
        AtomicReference<Terminal> terminal = new AtomicReference<>();
        System.setOut(new PrintStream(shown, false, UTF_8) {
            @Override
            public void flush() {
                terminal.get().flush();
            }
        });
        terminal.set(device.local(MODERN).open());
        terminal.get().print("a").flush().close();
        assertEquals("a", device.take());
    }

    @Test
    void textThatComesBackFromInsideAWriteGoesAheadOfTheBuffer() {
        try (Terminal terminal = device.local(MODERN).open()) {
            device.onWrite = text -> {
                if (text.equals("a")) {
                    assertDoesNotThrow(
                            () -> Threads.start(() -> terminal.print("c")).get());
                    terminal.print("b").flush();
                }
            };
            terminal.print("a").flush();
            assertEquals("ab", device.take());
        }
        assertEquals("c", device.take());
    }

    @Test
    void aThreadThatHoldsTheStreamDoesNotWaitForAWriterThatNeedsIt() throws Exception {
        PrintStream stream = new PrintStream(shown, true, UTF_8);
        System.setOut(stream);
        try (Terminal terminal = device.local(MODERN).open()) {
            device.onWrite = text -> {
                synchronized (stream) {
                    stream.print(text);
                }
            };
            device.stall();
            Threads.Task<Terminal> writer =
                    Threads.start(() -> terminal.print("a").flush());
            device.awaitStalledWriter();
            synchronized (stream) {
                device.unstall();
                terminal.print("b").flush();
            }
            writer.get();
            assertEquals("ab", shown.toString(UTF_8));
        }
    }

    @Test
    void theHandlerOfCrashesIsOursOnlyWhileTheAlternateScreenIsUp() throws InterruptedException {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        System.setErr(new PrintStream(shown, true, UTF_8));
        try (Terminal terminal = device.local(MODERN).open()) {
            Scope screen = terminal.alternateScreen();
            assertNotEquals(before, Thread.getDefaultUncaughtExceptionHandler());
            Thread crashing = new Thread(() -> List.of().get(0), "worker");
            crashing.start();
            crashing.join();
            screen.close();
            assertEquals(before, Thread.getDefaultUncaughtExceptionHandler());
        }
        assertTrue(shown.toString(UTF_8).startsWith("Exception in thread \"worker\" java.lang."));
    }

    @Test
    void aChildRunsInShellMode(@TempDir Path scratch) throws Exception {
        Path version = scratch.resolve("version");
        ProcessBuilder java = new ProcessBuilder(System.getProperty("java.home") + "/bin/java", "-version")
                .redirectInput(Files.createFile(scratch.resolve("in")).toFile())
                .redirectOutput(version.toFile())
                .redirectErrorStream(true);
        java.environment().put("JAVA_TOOL_OPTIONS", "-Dpassed=on");
        try (Terminal terminal = device.local(MODERN).open();
                Terminal remote = new FakeDevice().remote(MODERN).open()) {
            terminal.rawMode();
            device.calls.clear();
            assertEquals(0, terminal.run(java));
            assertEquals(
                    List.of("ignoreInterrupts true cooked echo", "ignoreInterrupts false cooked echo"), device.calls);
            assertEquals("raw", device.modeNames());
            assertTrue(Files.readString(version).contains("-Dpassed=on"));
            assertThrows(IllegalStateException.class, () -> remote.run(java));
        }
    }
}
