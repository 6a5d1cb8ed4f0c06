package org.tinfo4j.it.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Position;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Modifier;
import org.tinfo4j.it.support.VirtualScreen;
import org.tinfo4j.testkit.TestTerminal;

/** Plays seeded output into the test kit's screen and into libvterm, which must show the same. */
class TestKitScreenIT {
    private static final int ROWS = 6;
    private static final int COLUMNS = 20;
    private static final List<String> STYLES =
            List.of("0", "1", "3", "4", "7", "9", "22", "24", "31", "39", "44", "49", "38;5;99", "48;2;1;2;3");

    /** libvterm alone ignores inserting and deleting cells outside a scrolling region, so a program has one or the other. */
    private static String narrowStep(Random random, boolean regions) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> "abcdefghijklmnopqrstuvwxyz".substring(random.nextInt(26));
            case 2 ->
                List.of("\r", "\r\n", "\r\b", "\r\t", "\r\033M", "\r\033D").get(random.nextInt(6));
            case 3 -> "\033[" + random.nextInt(ROWS + 2) + ";" + random.nextInt(COLUMNS + 2) + "H";
            case 4 ->
                "\r\033[" + random.nextInt(9) + "C\033[" + random.nextInt(5)
                        + "ABCDEFGdXLMST@P".charAt(random.nextInt(regions ? 13 : 15));
            case 5 -> "\r\033[5C\033[" + random.nextInt(3) + "JK".charAt(random.nextInt(2));
            case 6 -> !regions ? "" : "\033[" + (1 + random.nextInt(2)) + ";" + (ROWS - random.nextInt(2)) + "r";
            default -> "\033[" + STYLES.get(random.nextInt(STYLES.size())) + "m";
        };
    }

    /** Terminals differ in what is left of half a wide character, so these are never overwritten. */
    private static String wideStep(Random random) {
        return List.of("漢字", "e\u0301", "😀", "abc", "\r\n", "\033[1m", "\033[m")
                .get(random.nextInt(7));
    }

    @Test
    void bothShowTheSameCellsAndCursor() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            StringBuilder played = new StringBuilder(seed % 3 == 0 ? "\033[?1049h" : "");
            for (int step = 0; step < 40; step++) {
                played.append(seed % 4 == 0 ? wideStep(random) : narrowStep(random, seed % 4 == 1));
            }
            compare(played.append(seed % 6 == 0 ? "\033[?1049l" : "\r\033[2C").toString(), random);
        }
    }

    private static void compare(String played, Random random) {
        byte[] bytes = played.getBytes(UTF_8);
        String context = played.replace("\033", "\\E").replace("\r", "\\r").replace("\n", "\\n");
        try (TestTerminal kit = TestTerminal.open(
                        Terminal.builder().type("xterm-256color").size(ROWS, COLUMNS));
                VirtualScreen peer = new VirtualScreen(ROWS, COLUMNS).play(bytes)) {
            for (int at = 0, end; at < bytes.length; at = end) {
                end = Math.min(bytes.length, at + 1 + random.nextInt(9));
                kit.terminal().writeRaw(Arrays.copyOfRange(bytes, at, end)).flush();
                kit.cursor();
            }
            assertEquals(
                    String.join("\n", peer.rows()).stripTrailing(),
                    String.join("\n", kit.screen()).stripTrailing(),
                    context);
            assertEquals(peer.cursor(), kit.cursor(), context);
            for (int cell = 0; cell < ROWS * COLUMNS; cell++) {
                VirtualScreen.Cell expected = peer.cell(cell / COLUMNS, cell % COLUMNS);
                if (!expected.text().isBlank()) {
                    assertEquals(expected.style(), kit.styleAt(cell / COLUMNS, cell % COLUMNS), context);
                }
            }
        }
    }

    @Test
    void everyScriptedMouseReportIsReadAsItself() {
        try (TestTerminal kit = TestTerminal.open("xterm-256color")) {
            for (Event.Mouse.Button button : Event.Mouse.Button.values()) {
                Event.Mouse.Action action =
                        button == Event.Mouse.Button.NONE ? Event.Mouse.Action.MOVE : Event.Mouse.Action.PRESS;
                Event.Mouse report =
                        new Event.Mouse(action, button, new Position(3, 300), Set.of(Modifier.CTRL, Modifier.SHIFT));
                assertEquals(report, kit.mouse(report).terminal().read());
            }
        }
    }

    @Test
    void aTypeWithOtherSequencesIsRefused() {
        try (TestTerminal kit = TestTerminal.open("vt52")) {
            assertThrows(IllegalStateException.class, kit::screen);
        }
    }
}
