package org.tinfo4j.testkit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.input.Event;

/** What {@code Terminal} sends, for real descriptions. */
class OutputTest {
    private static String sent(Terminal.Builder builder, Consumer<Terminal> drawing) {
        try (TestTerminal test = TestTerminal.open(builder)) {
            drawing.accept(test.terminal());
            test.terminal().flush();
            return test.output().replace("\033", "^");
        }
    }

    private static String sent(String type, Consumer<Terminal> drawing) {
        return sent(Terminal.builder().type(type), drawing);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "xterm-256color 9 ^[91m",
                "xterm-256color 200 ^[38;5;200m",
                "xterm-256color #ff8700 ^[38;5;208m",
                "xterm-256color #777777 ^[38;5;243m",
                "xterm-direct 200 ^[38:2::255:0:215m",
                "xterm-direct 1 ^[31m",
                "xterm-direct 9 ^[38:2::255:0:0m",
                "xterm-direct #000003 ^[38:2::0:1:3m",
                "xterm-kitty #010203 ^[38:2:1:2:3m",
                "xterm-88color 196 ^[38;5;64m",
                "xterm-16color #ff1010 ^[91m",
                "xterm 9 ^[31m",
                "xterm #10d0d0 ^[36m",
                "vt100 1 ''"
            })
    void reducesAColourToTheNearest(String type, String color, String expected) {
        Color wanted =
                color.startsWith("#") ? Color.rgb(Integer.decode(color)) : Color.palette(Integer.parseInt(color));
        assertEquals(expected, sent(type, terminal -> terminal.setStyle(Style.PLAIN.foreground(wanted))));
    }

    @Test
    void takesColourPolicyFromItsOwner() {
        Consumer<Terminal> red =
                terminal -> terminal.setStyle(Style.PLAIN.bold().foreground(Color.rgb(9, 8, 7)));
        assertEquals("^[1m", sent(Terminal.builder().environment(Map.of("TERM", "xterm", "NO_COLOR", "1")), red));
        assertEquals(
                "^[1m^[38;2;9;8;7m",
                sent(Terminal.builder().environment(Map.of("TERM", "xterm", "COLORTERM", "truecolor")), red));
    }

    @Test
    void sendsOnlyChanges() {
        Style red = Style.PLAIN.foreground(Color.RED);
        assertEquals(
                "^[31mab^[1mc^[3md^[23me^(B^[m^[31mf^[39m",
                sent(
                        "xterm",
                        terminal -> terminal.print("a", red)
                                .print("b", Style.PLAIN.foreground(Color.RED))
                                .print("c", red.bold())
                                .print("d", red.bold().italic())
                                .print("e", red.bold())
                                .print("f", red)));
    }

    @Test
    void usesWhatTheTerminalHas() {
        Style curly = Style.PLAIN.underline(Underline.CURLY).with(Attribute.STRIKETHROUGH);
        assertEquals("^[4:3m^[9m", sent("xterm-kitty", terminal -> terminal.setStyle(curly)));
        assertEquals("^[4m", sent("vt100", terminal -> terminal.setStyle(curly)));
        assertEquals("^[1m", sent("vt100", terminal -> terminal.put(StringCapability.ENTER_BOLD_MODE)));
        Consumer<Terminal> link = terminal -> terminal.printLink("x", URI.create("https://example.org/é"));
        assertEquals("^]8;;https://example.org/%C3%A9^\\x^]8;;^\\", sent("xterm", link));
        assertEquals("x", sent("vt100", link));
    }

    @Test
    void textStaysText() {
        assertEquals(
                "^[[2J^G\ufffd$<500/>\t\n", sent("vt100", terminal -> terminal.print("\033[2J\007\u009b$<500/>\t\n")));
        try (TestTerminal test =
                TestTerminal.open(Terminal.builder().type("xterm").baudRate(9600))) {
            test.terminal().title("\007\033\\$<9000/>\n").close();
            test.terminal().put("Cs", "\007$<9000/>").flush();
            assertEquals("\033[22;2t\033]2;^G^[\\$<9000/>^J\007\033[23;2t\033]12;^G$<9000/>\007", test.output());
        }
    }

    @Test
    void drawsLinesInWhateverWayItCan() {
        Consumer<Terminal> box = terminal -> terminal.print("┌─┐é");
        assertEquals("┌─┐é", sent("xterm", box));
        assertEquals("^(0lqk^(B?", sent(Terminal.builder().type("xterm").charset(US_ASCII), box));
        assertEquals("+-+?", sent(Terminal.builder().type("dumb").charset(US_ASCII), box));
    }

    @Test
    void scopesNestAndAreUndoneInReverseOnClose() {
        TestTerminal test = TestTerminal.open("xterm-ghostty");
        test.terminal().bracketedPaste();
        Scope again = test.terminal().bracketedPaste();
        again.close();
        again.close();
        test.terminal().kittyKeyboard();
        test.terminal().synchronizedUpdate().close();
        test.close();
        assertEquals("^[?2004h^[>5u^[?2026h^[?2026l^[<u^[?2004l", test.output().replace("\033", "^"));
    }

    @Test
    void shellModeSetsEverythingAsideAndBringsItBack() {
        try (TestTerminal test = TestTerminal.open("vt220")) {
            test.terminal().rawMode();
            test.terminal().hiddenCursor();
            test.takeOutput();
            Scope shell = test.terminal().shellMode();
            assertEquals(List.of(false, "\033[?25h"), List.of(test.isRaw(), test.takeOutput()));
            shell.close();
            assertEquals(List.of(true, "\033[?25l"), List.of(test.isRaw(), test.takeOutput()));
            assertEquals(new Event.Resize(new Size(24, 80)), test.terminal().read());
        }
    }

    @Test
    void aCursorHiddenByCapabilityComesBackOnClose() {
        TestTerminal test = TestTerminal.open("vt220");
        test.terminal().put(StringCapability.CURSOR_INVISIBLE).close();
        assertEquals("\033[?25l\033[?25h", test.output());
    }

    @Test
    void movesTheCursor() {
        assertEquals(
                "^[3;5H\r\n^[A^[9C",
                sent(
                        "xterm",
                        terminal -> terminal.moveTo(2, 4)
                                .move(new Position(2, 4), new Position(3, 0))
                                .moveBy(-1, 9)));
    }

    @ParameterizedTest
    @CsvSource({
        "xterm-nonesuch,xterm",
        "nonesuch-256color,xterm-256color",
        "tmux-odd-256color,tmux-256color",
        "nonesuch,dumb",
        "../x,dumb"
    })
    void fallsBackToTheNearestTypeAndSaysSo(String asked, String used) {
        try (TestTerminal test = TestTerminal.open(Terminal.builder().type(asked))) {
            assertEquals(used, test.terminal().type());
            assertTrue(test.terminal().diagnostics().notes().get(0).endsWith("using " + used));
        }
    }
}
