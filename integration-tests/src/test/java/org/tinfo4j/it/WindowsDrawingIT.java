package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.Term;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.it.support.Wine;

/** Every capability of the classic console, judged by the cells that are read back. One JVM serves all the tests. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WindowsDrawingIT {
    private static final Set<String> EXERCISED = new HashSet<>();
    private static Wine wine;
    private static Pty pty;
    private static Probe probe;
    private static String terminal;

    @BeforeAll
    static void start() {
        wine = new Wine();
        pty = new Pty();
        probe = Probe.on(pty, wine.probe());
        assertEquals("0,1", probe.term("setupterm", "#win32con", 1, "errret"));
        terminal = probe.term("cur_term");
    }

    @AfterAll
    static void stop() throws IOException {
        if (probe != null) {
            probe.close();
            pty.close();
            wine.close();
        }
    }

    @BeforeEach
    void clear() {
        draw("sgr0 clear");
    }

    /** Each word is a capability, with its parameters after a colon, or text after a quote. */
    private static void draw(String words) {
        for (String word : words.split(" ", -1)) {
            String[] parts = (word + ":").split(":", -1);
            if (word.startsWith("'")) {
                probe.call("Steps", "out", word.substring(1));
            } else {
                EXERCISED.add(parts[0]);
                assertEquals("0", probe.call("Steps", "cap", parts[0], parts[1]), word);
            }
        }
    }

    private static String console(String method, Object... arguments) {
        return probe.call("Console", method, arguments);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "cup:5,7;5,7",
                "cup:5,7 home;0,0",
                "cup:5,7 cr;5,0",
                "cup:5,7 nel;6,0",
                "cup:5,7 hpa:2;5,2",
                "cup:5,7 vpa:2;2,7",
                "cup:5,7 cuu1 cub1;4,6",
                "cup:5,7 cud1 cuf1;6,8",
                "cup:5,7 cuu:3 cub:4;2,3",
                "cup:5,7 cud:3 cuf:4;8,11",
                "cup:99,999;23,79",
                "cup:5,7 cud:99 cub:99;23,0",
                "cup:5,7 sc home rc;5,7",
                "cup:5,7 bel;5,7"
            })
    void movesTheCursor(String words, String cursor) {
        draw(words);
        assertEquals(List.of(cursor, ""), List.of(console("cursor"), console("text")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "el;abc|d|ghi",
                "el1;abc|  f|ghi",
                "ed;abc|d",
                "clear;\"\"",
                "il1;abc||def|ghi",
                "il:2;abc|||def|ghi",
                "dl1;abc|ghi",
                "dl:2;abc",
                "home dl1;def|ghi",
                "home il1;|abc|def|ghi",
                "il:99;abc",
                "dl:99;abc",
                "cup:23,0 ind;def|ghi",
                "cup:23,70 'x clear;\"\"",
                "cup:23,0 'x cup:1,0 dl:22;abc|x"
            })
    void erasesInsertsAndDeletes(String words, String text) {
        draw("'abc nel 'def nel 'ghi cup:1,1 " + words);
        assertEquals(text, console("text"));
    }

    @Test
    void wrapsAtTheMargin() {
        draw("cup:0,79 'ab");
        assertEquals(" ".repeat(79) + "a|b", console("text"));
    }

    @Test
    void showsSixteenColours() {
        for (int color = 15; color >= 0; color--) {
            draw("setaf:" + color + " setab:" + (15 - color) + " 'x");
        }
        assertEquals("0f 4b 2d 69 1e 5a 3c 78 87 c3 a5 e1 96 d2 b4 f0", console("attributes", 0, 16));
    }

    @Test
    void showsBoldAndReverse() {
        draw("bold 'a setaf:1 'b op 'c sgr0 'd rev 'e cuf1 cub1 'f sgr0 smso 'g rmso 'h sgr:0,0,1,0,0,1,0,0,0 'i");
        assertEquals("0f 0c 0f 07 70 70 70 07 f0", console("attributes", 0, 9));
    }

    @Test
    void vidAttrAndMvcurWork() {
        probe.term("start_color");
        probe.term("init_pair", 1, Term.COLOR_YELLOW, Term.COLOR_BLUE);
        assertEquals("0", probe.term("vid_attr", Term.A_BOLD, 1, null));
        draw("'x");
        assertEquals("0", probe.term("mvcur", 0, 1, 9, 40));
        assertEquals(List.of("1e", "9,40"), List.of(console("attributes", 0, 1), console("cursor")));
    }

    @Test
    void hidesTheCursorAndSwitchesScreens() {
        draw("'main civis smcup cup:1,0 setaf:2 'other");
        assertEquals(
                List.of("|other", "02", "false"),
                List.of(console("text"), console("attributes", 1, 1), console("isCursorVisible")));
        draw("cnorm rmcup");
        assertEquals(List.of("main", "true"), List.of(console("text"), console("isCursorVisible")));
    }

    @Test
    void showsUnicodeInAnyCodePageHoweverItIsSplit() {
        console("setCodePage", 437);
        probe.call("Steps", "printByteByByte", terminal, "é€Ж\033[2Cx\033[?2004h\033]2;title\007😀");
        assertEquals("é€Ж  x😀", console("text"));
    }

    @Test
    void answersACursorQuery() {
        draw("cup:3,4");
        assertEquals("Position[row=3, column=4]", probe.call(terminal, "queryCursorPosition", 5000));
        EXERCISED.addAll(List.of("u6", "u7"));
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void nothingElseIsAdvertised() {
        List<String> rest = Stream.of(probe.call("Steps", "settings", terminal).split(" ", -1))
                .filter(name -> !name.startsWith("k") && !EXERCISED.contains(name))
                .toList();
        assertEquals(List.of("am", "msgr", "npc", "colors", "pairs", "AX"), rest);
    }
}
