package org.tinfo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.support.ChoosingBackend;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;
import org.tinfo4j.support.Types;

/** {@code printStream}, {@code writer} and captured system streams. */
@Timeout(30)
class AnsiStreamsTest {
    private static final String TEXT = "é\033[1;38;5;99m漢😀\033[2J\033[m\033]8;;http://h\033\\l\033]8;;\033\\\n";
    private static final String SENT = "é\033[1m\033[38;5;99m漢😀\033]8;;http://h\033\\\033[ml\033]8;;\033\\\n";

    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final FakeDevice device = new FakeDevice();

    @AfterEach
    void restore() {
        System.setOut(out);
        System.setErr(err);
    }

    private String take() {
        return device.take().replace("^", "\033");
    }

    @Test
    void eachCallOfTheWriterIsWhole() {
        List<String> writes = new ArrayList<>();
        try (Terminal terminal = device.remote(MODERN).open()) {
            device.onWrite = writes::add;
            Object interrupter = new Object() {
                @Override
                public String toString() {
                    terminal.println("other");
                    return "b";
                }
            };
            terminal.writer().printf("a%s\n", interrupter);
        }
        assertEquals(List.of("other\nab\n"), writes);
    }

    @Test
    void theWritersLinesAreNotSplitByOtherThreads() throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            Threads.Task<Boolean> other = Threads.start(() -> {
                IntStream.range(0, 20_000).forEach(i -> terminal.println("x"));
                return true;
            });
            IntStream.range(0, 20_000).forEach(i -> terminal.writer().println(1));
            other.get();
        }
        assertEquals(
                List.of("1", "x"), device.take().lines().distinct().sorted().toList());
    }

    @Test
    void bytesMayBeSplitAnywhereAndGoOutAtTheLinesEnd() {
        byte[] bytes = TEXT.getBytes(UTF_8);
        try (Terminal terminal = device.remote(MODERN).open()) {
            for (int split = 0; split < bytes.length; split++) {
                terminal.printStream().write(bytes, 0, split);
                assertEquals("", take());
                terminal.printStream().write(bytes, split, bytes.length - split);
                assertEquals(SENT, take());
            }
            terminal.writer().print(TEXT);
            assertEquals(SENT, take());
            terminal.writer().write("-ab-".toCharArray(), 1, 2);
            terminal.writer().println();
            assertEquals("ab\n", take());
        }
    }

    @Test
    void halfACharacterIsReplacedBeforeTheAsciiThatFollows() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.printStream().print("\ud83d");
            terminal.printStream().println("a\033[1m ~\033[m\177b");
            assertEquals("\ufffda\033[1m ~\033[mb\n", take());
        }
    }

    @Test
    void closingOnlyFlushes() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.printStream().printf("%d", 1).close();
            assertEquals("1", take());
            terminal.writer().append("2").close();
            assertEquals("2", take());
            terminal.printStream().write('3');
            terminal.printStream().println(List.of());
            terminal.writer().println("4");
            terminal.printf("%s", "\033").println("5", Style.PLAIN.bold()).flush();
            assertEquals("3[]\n4\n^[^[1m5^[m\n", device.take());
        }
    }

    @Test
    void aPipeGetsTextAlone() {
        device.terminal = false;
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.printStream().print(TEXT);
            terminal.print(StyledText.fromAnsi(TEXT)).flush();
            assertEquals("é漢😀l\n".repeat(2), take());
        }
    }

    @Test
    void aFailureShowsInCheckError() {
        Terminal terminal = device.remote(MODERN).open();
        PrintStream stream = terminal.printStream();
        PrintWriter writer = terminal.writer();
        device.failWrites(1);
        stream.println("lost");
        assertTrue(stream.checkError());
        assertFalse(writer.checkError());
        terminal.close();
        writer.println("late");
        assertTrue(writer.checkError());
    }

    @Test
    void capturedTextIsSentAtOnceButWaitsOutTheAlternateScreen() {
        try (Terminal terminal = device.local(MODERN).open()) {
            Scope capture = terminal.captureSystemStreams();
            System.out.print("\033[1ma\033[m");
            assertEquals("^[1ma^[m", device.take());
            Scope screen = terminal.alternateScreen();
            device.take();
            System.err.println("\033[1mheld");
            terminal.printStream().println("shown");
            assertEquals("shown\n", device.take());
            screen.close();
            assertEquals("</alt>^[1mheld^[m\n", device.take());
            capture.close();
            assertEquals(List.of(out, err), List.of(System.out, System.err));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void standardErrorKeepsToItsOwnFile(boolean outputIsTerminal) {
        FakeDevice file = new FakeDevice();
        file.terminal = false;
        device.terminal = outputIsTerminal;
        Backend byDescriptor =
                new ChoosingBackend("two", endpoint -> endpoint.equals(new Endpoint.Standard(2)) ? file : device);
        try (Scope offer = Providers.add(byDescriptor, Integer.MAX_VALUE);
                Terminal terminal = Terminal.builder()
                        .description(Types.parse(MODERN))
                        .environment(Map.of())
                        .open()) {
            try (Scope capture = terminal.captureSystemStreams()) {
                System.out.print("\033[1mout\033[m");
                System.err.print("\033[1merr\033[m");
            }
            assertEquals(outputIsTerminal ? "^[1mout^[m" : "out", device.take());
            assertEquals("err", file.take());
            assertTrue(file.closed);
        }
    }

    @Test
    void heldTextKeepsItsNewestPart() {
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.captureSystemStreams();
            terminal.alternateScreen();
            for (int line = 0; line < 100_000; line++) {
                System.out.println("line " + line);
            }
        }
        String shown = device.take();
        int kept = shown.length() - shown.indexOf("dropped]\n") - "dropped]\n".length();
        assertTrue(shown.contains("</alt>[" + (1_088_890 - kept) + " earlier characters were dropped]\n"));
        assertTrue(shown.endsWith("line 99999\n") && kept > 300_000 && kept < 500_000, "kept " + kept);
    }

    @Test
    void closeEndsTheCaptureAndAKeptStreamFallsBack() {
        ByteArrayOutputStream original = new ByteArrayOutputStream();
        System.setOut(new PrintStream(new BufferedOutputStream(original), false, UTF_8));
        PrintStream before = System.out;
        PrintStream theirs = new PrintStream(OutputStream.nullOutputStream());
        PrintStream kept;
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.captureSystemStreams();
            kept = System.out;
            System.setErr(theirs);
        }
        kept.print("late");
        kept.flush();
        assertEquals(List.of(before, theirs, "late"), List.of(System.out, System.err, original.toString(UTF_8)));
    }

    @Test
    void aByteThatIsNotUtf8IsReadInTheDefaultEncoding() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.printStream().write(new byte[] {'-', 'a', (byte) 0xe9, 'b', '\n', '-'}, 1, 4);
            assertEquals(new String(new byte[] {'a', (byte) 0xe9, 'b', '\n'}, Charset.defaultCharset()), take());
        }
    }
}
