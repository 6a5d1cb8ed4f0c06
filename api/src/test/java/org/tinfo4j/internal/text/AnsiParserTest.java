package org.tinfo4j.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tinfo4j.display.Style;

/** Input has {@code ^} for Escape. In what is found, bold text is in capitals, and edits and links are in brackets. */
class AnsiParserTest {
    private static final class Found implements AnsiParser.Sink {
        final StringBuilder all = new StringBuilder();

        @Override
        public void text(CharSequence text, int from, int to, Style style, @Nullable String link) {
            assertTrue(from < to, "an empty run");
            for (int at = from; at < to; at++) {
                all.append(style.equals(Style.PLAIN) ? text.charAt(at) : Character.toUpperCase(text.charAt(at)));
                all.append(link == null ? "" : "(" + link + ")");
            }
        }

        @Override
        public void edit(Edit edit, int first, int second, Style style) {
            all.append("<" + edit + " " + first + " " + second + ">");
        }
    }

    /** Each case is read whole, and again a character at a time. */
    private static void assertFinds(String[][] cases) {
        for (String[] each : cases) {
            String input = each[0].replace('^', '\033');
            Found whole = new Found();
            new AnsiParser(Style.PLAIN).parse(input, whole);
            assertEquals(each[1], whole.all.toString(), each[0]);
            Found split = new Found();
            AnsiParser parser = new AnsiParser(Style.PLAIN);
            input.chars().forEach(c -> parser.parse(Character.toString(c), split));
            assertEquals(each[1], split.all.toString(), "split " + each[0]);
        }
    }

    @Test
    void aMissingOrZeroCountIsOne() {
        String finals = "A UP, B DOWN, e DOWN, C RIGHT, a RIGHT, D LEFT, X ERASE_CHARACTERS, P DELETE_CHARACTERS, "
                + "@ INSERT_CHARACTERS, L INSERT_LINES, M DELETE_LINES, S SCROLL_UP, T SCROLL_DOWN";
        for (String each : finals.split(", ", -1)) {
            String edit = "<" + each.substring(2);
            assertFinds(new String[][] {
                {"^[" + each.charAt(0), edit + " 1 0>"},
                {"^[0" + each.charAt(0), edit + " 1 0>"},
                {"^[19" + each.charAt(0) + "x", edit + " 19 0>x"}
            });
        }
    }

    @Test
    void placesCountFromZeroAndExtentsAreAsGiven() {
        assertFinds(new String[][] {
            {"^[5G^[`", "<TO_COLUMN 4 0><TO_COLUMN 0 0>"},
            {"^[5d", "<TO_ROW 4 0>"},
            {"^[3;7H^[H^[;4f", "<TO_CELL 2 6><TO_CELL 0 0><TO_CELL 0 3>"},
            {"^[2E^[3F", "<DOWN 2 0><TO_COLUMN 0 0><UP 3 0><TO_COLUMN 0 0>"},
            {"^[J^[3J", "<ERASE_IN_SCREEN 0 0><ERASE_IN_SCREEN 3 0>"},
            {"^[K^[1K", "<ERASE_IN_LINE 0 0><ERASE_IN_LINE 1 0>"},
            {"^[123456789012C", "<RIGHT 9999 0>"}
        });
    }

    @Test
    void controlsAndShortEscapesAreEditsToo() {
        assertFinds(new String[][] {
            {"a\bb\007", "a<LEFT 1 0>b<BELL 0 0>"},
            {"\f\013^D^M^E", "<INDEX 1 0><INDEX 1 0><INDEX 1 0><REVERSE_INDEX 1 0>\n"},
            {"^[s^[u", "<SAVE_CURSOR 0 0><RESTORE_CURSOR 0 0>"},
            {"^[1m^7^[ma^8b", "<SAVE_CURSOR 0 0>a<RESTORE_CURSOR 0 0>B"},
            {"^[1ma^cb", "A<TO_CELL 0 0><ERASE_IN_SCREEN 2 0>b"},
            {"^[?25;1049h^[?7l", "<PRIVATE_MODE 25 1><PRIVATE_MODE 1049 1><PRIVATE_MODE 7 0>"}
        });
    }

    @Test
    void everythingElseIsDropped() {
        assertFinds(new String[][] {
            {" ~\0\037\177\u0080\u009f\u00a0é\t\r\n", " ~\u00a0é\t\r\n"},
            {"a^[?1Ab^[>1hc^[1?hd^[;?he^[??hf^[1:2Ag^[1 Ah^[4hi^[>1mj", "abcdefghij"},
            {"a^]0;title\007b", "ab"},
            {"a^(Bb^(0c^ /Fd^0e^=f", "abcdef"},
            {"a^Pq#é^\\b^Xs^\\c^_G\177x^\\d^]0;title^\\e", "abcde"},
            {"a^[1\030b^[1\032c^[1\177d^[1ée", "abcdée"},
            {"a^]0;stray\nb^[1\nc", "a\nb\nc"},
            {"a^[1^[1mb", "aB"}
        });
    }

    @Test
    void aLinkLastsUntilAnEmptyOneAndItsTargetIsAscii() {
        String longest = "u".repeat(4093);
        assertFinds(new String[][] {
            {"^]8;;u\007a", "a(u)"},
            {"^]8;;u^\\a^]8;;^\\b", "a(u)b"},
            {"^]8;id=1;u;v^\\a^]0;title^\\b^]8;;w^\\c", "a(u;v)b(u;v)c(w)"},
            {"^]8;;! é~\177^\\a", "a(!%20%C3%A9~%7F)"},
            {"^]8;;u^\\^]8;^\\^]8;x^\\^]88;;v^\\^]9;;v^\\^]8^\\a", "a(u)"},
            {"^]8;;u\na", "\na"},
            {"^P8;;u^\\a", "a"},
            {"^]8;;" + longest + "^\\a", "a(" + longest + ")"},
            {"^]8;;u^\\^]8;;" + longest + "u^\\a", "a"}
        });
    }

    @Test
    void inDataOnlyEscapeSequencesAreTakenOut() {
        Found found = new Found();
        new AnsiParser(Style.PLAIN).parseData("\033[1ma\0\b\033[m\u0080b\177", found);
        assertEquals("A\0\b\u0080b\177", found.all.toString());
    }

    @Test
    void onlyWholeChangesOfStyleCountAsStyledText() {
        for (String text : List.of("", "a é\r\n\t", "^[m", "a^[0;9;4:3mb^[m")) {
            assertTrue(AnsiParser.isOnlyStyledText(text.replace('^', '\033')), text);
        }
        for (String text : List.of("^", "^[", "a^[1", "^[K", "^[?1m", "^[/m", "^[m\b", "^7", "\u009b")) {
            assertFalse(AnsiParser.isOnlyStyledText(text.replace('^', '\033')), text);
        }
    }
}
