package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.ATTRIBUTES;
import static org.tinfo4j.support.Types.COLORS;
import static org.tinfo4j.support.Types.MODERN;
import static org.tinfo4j.support.Types.MOTION;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.display.Underline;
import org.tinfo4j.support.FakeDevice;

/** What styles become on each kind of terminal. */
class StyleTest {
    private static final Style RED = Style.PLAIN.foreground(Color.RED);
    private static final Style UNDERLINED = Style.PLAIN.underline(Underline.SINGLE);

    private final FakeDevice device = new FakeDevice();

    /** Prints a dot in each style. */
    private String sent(Terminal.Builder builder, Style... styles) {
        try (Terminal terminal = builder.open()) {
            for (Style style : styles) {
                terminal.print(".", style);
            }
        }
        return device.take();
    }

    private String sent(String type, Style... styles) {
        return sent(device.remote(type), styles);
    }

    @ParameterizedTest
    @CsvSource({
        "BOLD,^[1m.^[m,32",
        "DIM,^[2m.^[m,16",
        "ITALIC,^[3m.^[23m,32768",
        "BLINK,^[5m.^[m,8",
        "REVERSE,^[7m.^[m,4",
        "INVISIBLE,^[8m.^[m,64"
    })
    void anAttributeGivesWayToColourWhereNcvSaysSo(Attribute attribute, String alone, int bit) {
        assertEquals(alone, sent(MODERN + ", ncv#" + bit, Style.PLAIN.with(attribute)));
        assertEquals("^[31m.^[39m", sent(MODERN + ", ncv#" + bit, RED.with(attribute)));
        assertEquals(
                "^[41m.^[49m",
                sent(MODERN + ", ncv#" + bit, Style.PLAIN.background(Color.RED).with(attribute)));
        assertTrue(sent(MODERN + ", ncv#" + (0xffff - bit), RED.with(attribute)).startsWith(alone.substring(0, 4)));
    }

    @ParameterizedTest
    @CsvSource({
        "am,^[1;31m.^[0;32m.^[4;31m.^[24;39m.",
        "sgr0=^(B^[m,^[1;31m.^[0;32m.^[4;31m.^[24;39m.",
        "sgr0=^[m!,^[1;31m.^[m!^[32m.^[4;31m.^[24;39m.",
        "bold=^[>1m,^[>1m^[31m.^[0;32m.^[4;31m.^[24;39m.",
        "colors#8,^[1m^[31m.^[m^[32m.^[4m^[31m.^[24m^[39m."
    })
    void styledTextChangesStyleInOneSequenceWhereItCan(String field, String expected) {
        try (Terminal terminal = device.remote(MODERN + ", " + field).open()) {
            terminal.print(StyledText.fromAnsi("\033[1;31m.\033[0;32m.\033[4;31m.\033[m."));
        }
        assertEquals(expected, device.take());
    }

    @ParameterizedTest
    @CsvSource({"am", "Su", "ncv#2"})
    void aChangeOfStyleIsTheSameWhateverChangesCameBefore(String field) {
        Style curly = UNDERLINED.underline(Underline.CURLY);
        List<Style> styles = List.of(
                Style.PLAIN,
                RED,
                RED.bold(),
                RED.background(Color.BLACK),
                RED.foreground(Color.BLACK),
                RED.foreground(Color.rgb(1)),
                Style.PLAIN.background(Color.RED),
                Style.PLAIN.background(Color.rgb(0xffffff)).italic(),
                UNDERLINED,
                curly,
                curly.underlineColor(Color.BLUE));
        Terminal.Builder builder =
                device.remote(MODERN + ", Smulx=^[4:%p1%dm, " + field).colorDepth(ColorDepth.DIRECT);
        try (Terminal used = builder.open()) {
            for (int pair = 0; pair < 2 * styles.size() * styles.size(); pair++) {
                StyledText text = StyledText.builder()
                        .append("first", styles.get(pair % styles.size()))
                        .append("second", styles.get(pair / styles.size() % styles.size()))
                        .build();
                used.println(text).flush();
                String got = device.take();
                FakeDevice other = new FakeDevice();
                try (Terminal fresh = builder.backend(other).open()) {
                    fresh.println(text);
                }
                assertEquals(other.take(), got);
            }
        }
    }

    @Test
    void aRowOfAsciiKeepsItsStylesAndLinks() {
        StyledText row = StyledText.builder()
                .append("bold red ", RED.bold())
                .appendLink("link", URI.create("http://h"))
                .build();
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.println(row).println("a whole line", RED).println(StyledText.of("é is not ASCII", RED));
            terminal.printLink(row.subSequence(0, 9), URI.create("http://i")).println();
        }
        assertEquals(
                List.of(
                        "^[1;31mbold red ^[m^]8;;http://h^\\link^]8;;^\\",
                        "^[31ma whole line^[39m",
                        "^[31mé is not ASCII^[39m",
                        "^[1;31m^]8;;http://i^\\bold red ^]8;;^\\^[m"),
                device.take().lines().toList());
    }

    @Test
    void aColourThatDependsOnEarlierOnesIsExpandedEachTime() {
        try (Terminal terminal =
                device.remote(MODERN + ", setaf=^[%gA%{1}%+%PA%{40}%gA%+%dm").open()) {
            StyledText red = StyledText.of(".", RED.foreground(Color.palette(100)));
            terminal.println(red).println(red);
        }
        List<String> lines = device.take().lines().toList();
        assertNotEquals(lines.get(0), lines.get(1));
    }

    @Test
    void magicCookiesRuleOutAttributes() {
        assertEquals(".", sent(ATTRIBUTES + ", xmc#1", Style.PLAIN.bold()));
        assertEquals("^[1m.^[m", sent(ATTRIBUTES + ", xmc#0", Style.PLAIN.bold()));
        assertEquals(".", sent(ATTRIBUTES + ", sgr0@", Style.PLAIN.bold()));
    }

    @ParameterizedTest
    @CsvSource({"msgr,^[1m.^[2;2H^[A.^[m", "am,^[1m.^[m^[2;2H^[A^[1m.^[m"})
    void attributesAreOffDuringAMotionUnlessMsgr(String flag, String expected) {
        try (Terminal terminal =
                device.remote(MOTION + ", " + ATTRIBUTES + ", " + flag).open()) {
            terminal.setStyle(Style.PLAIN.bold())
                    .print(".")
                    .moveTo(1, 1)
                    .moveBy(-1, 0)
                    .print(".");
        }
        assertEquals(expected, device.take());
    }

    @Test
    void eachLineStartsAndEndsItsOwnStyle() {
        try (Terminal terminal = device.remote(MODERN).translateNewlines(true).open()) {
            terminal.print("a\n\nb\n", RED).setStyle(RED.bold()).println("c").print("d");
        }
        assertEquals("^[31ma^[39m\r\n\r\n^[31mb^[39m\r\n^[1m^[31mc^[m\r\n^[1m^[31md^[m", device.take());
    }

    @Test
    void capabilitiesAndRawBytesGoOutInTheCurrentStyle() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.print("a", RED)
                    .put(StringCapability.CLR_EOL)
                    .print("b", RED)
                    .writeRaw(new byte[] {'c'});
        }
        assertEquals("^[31ma^[39m^[K^[31mb^[39mc", device.take());
    }

    @Test
    void onlyExactExitsAreTrusted() {
        Style both = UNDERLINED.italic().with(Attribute.STRIKETHROUGH);
        assertEquals("^[4m^[3m^[9m.^[23m^[29m.^[24m", sent(MODERN, both, UNDERLINED));
        assertEquals("^[4m^[3m.^[m^[3m.^[23m", sent(MODERN + ", rmul=^[m", UNDERLINED.italic(), Style.PLAIN.italic()));
        assertEquals("S.R", sent("sgr0=R, smso=S", Style.PLAIN.with(Attribute.REVERSE)));
    }

    @Test
    void underlinesChangeShapeWhereTheyCan() {
        Style curly = Style.PLAIN.underline(Underline.CURLY);
        assertEquals(
                "^[4m.^[4:3m..^[4:1m.^[24m",
                sent(MODERN + ", Smulx=^[4:%p1%dm", UNDERLINED, curly, curly.underline(Underline.CURLY), UNDERLINED));
        assertEquals("^[4m..^[24m", sent(MODERN, curly, UNDERLINED));
    }

    @Test
    void coloursAreResetInWhateverWayTheTerminalHas() {
        Style both = RED.background(Color.BLUE);
        assertEquals("^[31m^[44m.^[49m.^[39m", sent(MODERN, both, RED));
        assertEquals("^[31m^[44m.^[m^[31m.^[m", sent(COLORS + ", sgr0=^[m, op=^[x", both, RED));
        assertEquals("F4B1.OR", sent("colors#8, setf=F%p1%d, setb=B%p1%d, op=O, sgr0=R", both));
        assertEquals("B.R", sent("colors#8, setf=F%p1%d, op=O, sgr0=R, bold=B", Style.PLAIN.bold()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "colors#256|200|38;5;200",
                "colors#256|#ff8700|38;5;208",
                "colors#256|#777777|38;5;243",
                "colors#256|#5f87af|38;5;67",
                "colors#256|#722f00|38;5;52",
                "colors#256|#0c0c0d|38;5;232",
                "colors#88|196|38;5;64",
                "colors#88|#2e2e2f|38;5;80",
                "colors#16|#ff1010|38;5;9",
                "colors#16|15|38;5;15",
                "colors#16|16|30",
                "colors#16|#5050f0|38;5;12",
                "colors#8|9|31",
                "colors#8|#10d0d0|36",
                "colors#8|#e0e0f0|37",
                "Tc|#010203|38;2;1;2;3",
                "setrgbf=^[R%p1%d.%p2%d.%p3%dm|#fe8001|R254.128.1",
                "colors#16777216, RGB|#000003|38;5;259",
                "colors#16777216, RGB|#000008|38;5;8",
                "colors#16777216, RGB|9|38;5;16711680",
                "colors#16777216, RGB, CO#16|9|38;5;9"
            })
    void aColourIsReducedToTheNearest(String depth, String color, String expected) {
        Color wanted =
                color.startsWith("#") ? Color.rgb(Integer.decode(color)) : Color.palette(Integer.parseInt(color));
        assertEquals("^[" + expected + "m.^[39m", sent(MODERN + ", " + depth, Style.PLAIN.foreground(wanted)));
    }

    @Test
    void colourThatIsForcedBeyondTheDescriptionIsEcma48() {
        Style orange = Style.PLAIN.background(Color.palette(208));
        assertEquals("^[48;5;208m.^[49m", sent(device.remote("am").colorDepth(ColorDepth.PALETTE_256), orange));
        assertEquals("^[1m.^[m", sent(device.remote(MODERN).colorDepth(ColorDepth.NONE), orange.bold()));
        assertEquals(
                "^[48;2;1;2;3m.^[49m",
                sent(device.remote(MODERN).colorDepth(ColorDepth.DIRECT), orange.background(Color.rgb(0x010203))));
    }

    @Test
    void aFileGetsTextAloneUnlessColourIsForced() {
        device.terminal = false;
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.alternateScreen();
            terminal.clear().moveTo(1, 1).print("a", RED.bold()).printLink("b", URI.create("x:y"));
        }
        assertEquals("ab", device.take());
        assertEquals("^[1m^[31m.^[0m", sent(device.remote(MODERN).colorDepth(ColorDepth.ANSI_8), RED.bold()));
    }

    @Test
    void attributesThatAColourSetsEndWithIt() {
        String linux = MODERN + ", colors#16, setaf=^[3%p1%{8}%m%d%?%p1%{7}%>%t;1%e;22%;m";
        Style bright = Style.PLAIN.foreground(Color.BRIGHT_RED);
        assertEquals("^[31;1m..^[m.", sent(linux, bright, bright.foreground(Color.BRIGHT_RED), Style.PLAIN));
        assertEquals("^[31;22m^[4m^[2m.^[m", sent(linux, RED.with(Attribute.DIM).underline(Underline.SINGLE)));
        assertEquals(
                "^[41;5m.^[m",
                sent(MODERN + ", setab=^[4%p1%{8}%m%d%?%p1%{7}%>%t;5%;m", Style.PLAIN.background(Color.BRIGHT_RED)));
    }

    @Test
    void greyTextStaysVisibleOnEightColours() {
        String eight = MODERN + ", colors#8";
        Style grey = Style.PLAIN.foreground(Color.BRIGHT_BLACK);
        assertEquals(
                "^[37m...^[39m",
                sent(eight, grey, grey.foreground(Color.rgb(0x555555)), grey.foreground(Color.palette(240))));
        assertEquals("^[30m^[47m.^[39m^[49m", sent(eight, grey.background(Color.BRIGHT_WHITE)));
        assertEquals("^[30m.^[39m", sent(eight, grey.foreground(Color.BLACK)));
        assertEquals("^[40m.^[49m", sent(eight, Style.PLAIN.background(Color.BRIGHT_BLACK)));
    }
}
