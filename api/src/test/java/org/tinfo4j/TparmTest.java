package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TparmTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            quoteCharacter = '"',
            value = {
                "%p1%02dX 03X",
                "%i%p1%d;%p2%d 4;8",
                "%i%i%p1%d 4",
                "%p1%:-4d| \"3   |\"",
                "%p1%:+d +3",
                "%p2%#o%p2%#x 070x7",
                "%p1%5.3d \"  003\"",
                "%p1%{0}%/%d%p1%{0}%m%d 00",
                "%p1%'0'%+%c 3",
                "%p1%~%x fffffffc",
                "100%% 100%",
                "%?%p1%{1}%=%ta%e%p1%{3}%=%tb%ec%; b",
                "%?%p1%t%?%p2%!%ta%eb%;%ec%; b",
                "%p1%Pa%ga%ga%*%d 9",
                "%d;%d 3;7",
                "%i%d;%d 4;8",
                "%p1%z%d%d 30",
                "%?%p1%tunclosed unclosed",
                "%;%e%t% \"\""
            })
    void expands(String template, String expected) {
        assertEquals(expected, Term.tparm(template, 3, 7));
    }

    @Test
    void sendsNulAsItsStandIn() {
        assertEquals("\200", Term.tparm("%p1%c", 0));
    }

    @Test
    void takesStrings() {
        assertEquals("3:ab   |", Term.tparm("%p1%l%d:%p1%:-5.2s|", "abc"));
    }

    @Test
    void refusesParametersThatDoNotFit() {
        assertNull(Term.tparm("%p2%d", 1));
        assertNull(Term.tparm("%p1%d", "text"));
        assertNull(Term.tparm("%p1%s", 1));
        assertNull(Term.tparm("%p1%d", 1.5));
        assertNull(Term.tparm("%p1%d", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
        assertNull(Term.tparm(null));
        assertNull(Term.tparm(Term.NOT_A_STRING));
        assertEquals("1", Term.tparm("%p1%d", 1, 2, 3, 4, 5, 6, 7, 8, 9));
    }

    @Test
    void widthAndPrecisionStopAtTheirLimit() {
        assertEquals(10_000, Term.tparm("%p1%10000d", 1).length());
        assertEquals(10_000, Term.tparm("%p1%.10000d", 1).length());
        assertNull(Term.tparm("%p1%10001d", 1));
        assertNull(Term.tparm("%p1%.10001d", 1));
    }

    @Test
    void scansAndChecksParameters() {
        int[] count = new int[1];
        int[] mask = new int[1];
        assertEquals(Term.OK, Term.tiscan_s(count, mask, "%p1%d%p3%s"));
        assertArrayEquals(new int[] {3, 0b100}, new int[] {count[0], mask[0]});
        assertEquals("1x", Term.tiparm_s(3, 0b100, "%p1%d%p3%s", 1, 2, "x"));
        assertNull(Term.tiparm_s(3, 0, "%p1%d%p3%s", 1, 2, "x"));
        assertNull(Term.tiparm_s(2, 0, "%p1%d", 1, 2));
        assertEquals(Term.ERR, Term.tiscan_s(count, mask, null));
    }

    @Test
    void dynamicVariablesLastForOneCall() {
        assertEquals("", Term.tparm("%p1%Pz", 5));
        assertEquals("0", Term.tparm("%gz%d"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"%d;%d 7;3", "%i%d;%d 8;4", "%r%2;%3 03;007", "%+A%+a Hd", "%p2%d;%p1%d 3;7", "%B%d%% 7%"})
    void tgotoTakesBothLanguages(String motion, String expected) {
        assertEquals(expected, Termcap.tgoto(motion, 3, 7));
    }

    @Test
    void tgotoRefusesMalformedMotions() {
        assertNull(Termcap.tgoto("%+", 1, 1));
        assertNull(Termcap.tgoto("%q", 1, 1));
    }

    @Test
    void namesAllStandardCapabilities() {
        assertEquals(
                List.of(44, 39, 414),
                List.of(
                        Term.boolnames.size(),
                        Term.numcodes.size(),
                        Term.strfnames().size()));
        int cup = Term.strnames.indexOf("cup");
        assertEquals(List.of("cm", "cursor_address"), List.of(Term.strcodes.get(cup), Term.strfnames.get(cup)));
    }

    @Test
    void withNoBackendOpeningSaysWhatToAdd() {
        assertTrue(assertThrows(TerminalException.class, Terminal::open)
                .getMessage()
                .contains("tinfo4j-backend-dumb"));
    }

    @Property(seed = "1", tries = 2000)
    void repeatsItsAnswerForAnyString(@ForAll("percentSoup") String template, @ForAll int parameter) {
        assertEquals(Term.tparm(template, parameter, 1), Term.tparm(template, parameter, 1));
    }

    @Property(seed = "1")
    void printsNumbersAsPrintfDoes(@ForAll int value, @ForAll @IntRange(min = 1, max = 14) int width) {
        assertEquals(
                String.format(Locale.ROOT, "%0" + width + "d|%-" + width + "x|%d", value, value, value),
                Term.tparm("%p1%0" + width + "d|%p1%:-" + width + "x|%p1%d", value));
    }

    @Provide
    Arbitrary<String> percentSoup() {
        return Arbitraries.strings()
                .withChars("%%%%%%pP12ga{}'?te;dcslx:-.#+/m!i$<>")
                .ofMaxLength(40);
    }
}
