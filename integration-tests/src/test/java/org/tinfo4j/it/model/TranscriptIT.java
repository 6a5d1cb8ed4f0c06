package org.tinfo4j.it.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.StatusLines;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.it.support.VirtualScreen;
import org.tinfo4j.testkit.TestTerminal;

/** Status lines and edited lines, judged by what libvterm shows against the same text printed plainly. */
class TranscriptIT {
    private static final int ROWS = 40;
    private static final int COLUMNS = 12;
    private static final List<String> PIECES = List.of("a", "bcd", "efghijklmnop", "漢", "字漢字", "e\u0301", "\n", "\n");

    private static Terminal.Builder builder() {
        return Terminal.builder().type("xterm-256color").size(ROWS, COLUMNS).translateNewlines(true);
    }

    private static TestTerminal open() {
        return TestTerminal.open(builder());
    }

    private static String shown(String output) {
        try (VirtualScreen screen = new VirtualScreen(ROWS, COLUMNS)) {
            return String.join(
                            "\n",
                            screen.play(output.getBytes(StandardCharsets.UTF_8)).rows())
                    .stripTrailing();
        }
    }

    @Test
    void statusLinesFollowTheTextAndLeaveNoTrace() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder();
            try (TestTerminal test = open()) {
                StatusLines status = test.terminal().statusLines();
                status.set(List.of("漢字漢字漢字漢字", StyledText.fromAnsi("\033[44mtwo")));
                for (int step = 0; step < seed; step++) {
                    String piece = PIECES.get(random.nextInt(PIECES.size()));
                    text.append(piece);
                    test.terminal().print(piece).flush();
                }
                assertTrue(shown(test.output()).endsWith("漢字漢字漢\ntwo"), "seed " + seed);
                status.close();
                test.terminal().print("|").flush();
                String expected = shown(text.toString().replace("\n", "\r\n") + "|");
                // The area scrolls a few more rows off the top.
                String actual = shown(test.output());
                assertTrue(
                        expected.endsWith(actual)
                                && expected.lines().count() - actual.lines().count() <= 2,
                        expected + "\n--\n" + actual);
            }
        }
    }

    @Test
    void anEditedLineLooksAsIfItHadBeenTypedStraight() {
        List<String> keys = List.of(
                "a", "bcd", "efghijk", "漢", "字", "\033[D", "\033[D", "\033[C", "\177", "\033[3~", "\001", "\005",
                "\013");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            try (TestTerminal test = open()) {
                random.ints(30, 0, keys.size()).forEach(key -> test.type(keys.get(key)));
                String line =
                        test.type("\r").terminal().print("name> ").readLine().orElseThrow();
                test.terminal().print("|").flush();
                assertEquals(shown("name> " + line + "\r\n|"), shown(test.output()), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"name> ", "a full row> ", "more than one row> "})
    void whatOtherThreadsPrintGoesAboveTheLineBeingEdited(String prompt) {
        for (int seed = 0; seed < 50; seed++) {
            Typist typist = new Typist(new Random(seed));
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            try (Terminal terminal = builder().streams(typist, output).open()) {
                typist.terminal = terminal;
                String line =
                        terminal.println("before").print(prompt).readLine().orElseThrow();
                terminal.print("|").flush();
                String log = typist.log.toString().replaceFirst("([^\n])\\z", "$1\n");
                assertEquals(
                        shown(("before\n" + log + prompt + line + "\n|").replace("\n", "\r\n")),
                        shown(output.toString(StandardCharsets.UTF_8)),
                        "seed " + seed);
            }
        }
    }

    /** Prints between its keys, on the thread that reads it for the terminal, so that a seed fixes the order. */
    private static final class Typist extends InputStream {
        private static final List<String> KEYS =
                List.of("a", "bcd", "漢", "\002", "\002", "\006", "\177", "\001", "\005");

        final StringBuilder log = new StringBuilder();
        volatile Terminal terminal;
        private final Random random;
        private ByteBuffer key = ByteBuffer.allocate(0);
        private int keysLeft = 20;

        Typist(Random random) {
            this.random = random;
        }

        @Override
        public synchronized int read() {
            if (!key.hasRemaining()) {
                while (random.nextBoolean()) {
                    String piece = PIECES.get(random.nextInt(PIECES.size()));
                    log.append(piece);
                    terminal.print(piece);
                    if (random.nextBoolean()) {
                        terminal.flush();
                    }
                }
                key = StandardCharsets.UTF_8.encode(keysLeft-- > 0 ? KEYS.get(random.nextInt(KEYS.size())) : "\r");
            }
            return key.get() & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            buffer[offset] = (byte) read();
            return 1;
        }
    }
}
