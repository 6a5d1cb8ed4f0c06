package org.tinfo4j.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tinfo4j.display.Style.PLAIN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;

/** The parameters of "select graphic rendition", by ECMA-48 and ITU T.416. */
class SgrTest {
    private final Sgr sgr = new Sgr();

    private void assertGives(Style expected, String... cases) {
        for (String parameters : cases) {
            sgr.start();
            parameters.chars().forEach(c -> sgr.add((char) c));
            assertEquals(expected, sgr.applyTo(PLAIN), parameters);
        }
    }

    @Test
    void eachAttributeHasACodeThatSetsItAndOneThatEndsIt() {
        Map.of(
                        "1;22", Attribute.BOLD,
                        "2;22", Attribute.DIM,
                        "3;23", Attribute.ITALIC,
                        "5;25", Attribute.BLINK,
                        "6;25", Attribute.BLINK,
                        "7;27", Attribute.REVERSE,
                        "8;28", Attribute.INVISIBLE,
                        "9;29", Attribute.STRIKETHROUGH)
                .forEach((codes, attribute) -> {
                    assertGives(PLAIN.with(attribute), codes.substring(0, 1));
                    assertGives(PLAIN, codes, codes.charAt(0) + ";0", codes.charAt(0) + ";");
                });
    }

    @Test
    void aColonChoosesTheKindOfUnderline() {
        assertGives(PLAIN.underline(Underline.SINGLE), "4", "4:1", "4:6");
        assertGives(PLAIN.underline(Underline.DOUBLE), "21", "4:2");
        assertGives(PLAIN.underline(Underline.CURLY), "4:3");
        assertGives(PLAIN.underline(Underline.SINGLE).with(Attribute.ITALIC), "4;3");
        assertGives(PLAIN, "4;24", "4;4:0");
    }

    @Test
    void theSixteenColoursHaveCodesOfTheirOwn() {
        for (int i = 0; i < 8; i++) {
            assertGives(PLAIN.foreground(Color.palette(i)), "3" + i);
            assertGives(PLAIN.background(Color.palette(i)), "4" + i);
            assertGives(PLAIN.foreground(Color.palette(8 + i)), "9" + i);
            assertGives(PLAIN.background(Color.palette(8 + i)), "10" + i);
        }
        assertGives(PLAIN, "31;39", "41;49", "58;5;1;59");
    }

    @Test
    void anExtendedColourTakesItsOwnParametersAndNoMore() {
        Style bold = PLAIN.bold();
        assertGives(bold.foreground(Color.palette(255)), "38;5;255;1", "1;38;5;255", "38:5:255;1");
        assertGives(bold.background(Color.rgb(3, 4, 255)), "48;2;3;4;255;1", "1;48:2:3:4:255", "1;48:2::3:4:255");
        assertGives(PLAIN.underlineColor(Color.rgb(7, 8, 9)), "58:2:0:7:8:9:0");
    }

    @Test
    void aColourThatIsCutShortOrOutOfRangeChangesNothing() {
        String bad =
                "38;5;256 38;5 38 38:5 38;2;1;2 38:2:1:2 38;2;256;0;0 38;2;0;256;0 38;2;0;0;256 38;3;1;2;3 38:3:1:2:3";
        for (String each : List.of(bad.split(" ", -1))) {
            assertGives(PLAIN.foreground(Color.RED), "31;" + each);
        }
    }

    @Test
    void sixtyFourParametersAreTheMost() {
        assertGives(PLAIN.bold(), "0;".repeat(63) + "1", "0;".repeat(62) + "1;38", "1;77");
        assertGives(PLAIN, "1;".repeat(64) + "1", "?1", "1 ");
    }
}
