package org.tinfo4j.internal.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of passing parameters, on templates that have remembered nothing yet. */
class EvaluatorTest {
    private final Evaluator evaluator = new Evaluator();
    private final ByteSink out = new ByteSink();

    @ParameterizedTest
    @CsvSource({
        "-,7,3,4", "m,7,3,1", "|,6,3,7", "^,6,3,5", "<,2,3,1", "<,3,3,0", ">,4,3,1", ">,3,3,0", "A,2,3,1", "A,0,3,0",
        "A,2,0,0", "O,0,0,0", "O,2,0,1", "O,0,3,1"
    })
    void operators(char operator, int left, int right, String expected) {
        evaluator.expand(new Template("%p1%p2%" + operator + "%d"), left, right, out);
        assertEquals(expected, out.text(0));
    }

    @Test
    void flagsComeOutAlikeWhenTheyAreRemembered() {
        Template template = new Template("%p1%d%p2%d%p3%d ");
        for (int turn = 0; turn < 2; turn++) {
            out.truncate(0);
            for (int flags = 0; flags < 8; flags++) {
                evaluator.expandFlags(template, flags, out);
            }
            evaluator.expand(template, new int[] {0, 1, 1}, out);
            evaluator.expand(template, new int[] {0, 2, 0}, out);
            evaluator.expand(template, new int[] {1}, out);
            evaluator.expand(template, new int[] {7, 8, 9}, out);
            evaluator.expand(template, 1, 1, out);
            assertEquals("000 100 010 110 001 101 011 111 011 020 100 789 110 ", out.text(0));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 8, 14, 15, 16, 63, 64})
    void anExpansionOfAnyLengthComesOutAlikeWhenItIsRemembered(int letters) {
        String text = "a\377cdefghijklmnopq".repeat(4).substring(0, letters);
        Template template = new Template(text + "%p1%d");
        for (int turn = 0; turn < 40; turn++) {
            evaluator.expand(template, 5, 0, out);
        }
        assertEquals((text + "5").repeat(40), out.text(0));
    }

    @Test
    void anAddressTakesNumbersOfAnyLength() {
        Template address = new Template("[%i%p1%d;%p2%dH");
        int[] values = {Integer.MIN_VALUE, -2, -1, 8, 9, 98, 99, 998, 999};
        for (int row : values) {
            for (int column : values) {
                out.truncate(0);
                evaluator.expand(address, row, column, out);
                assertEquals("[" + (row + 1) + ";" + (column + 1) + "H", out.text(0));
            }
        }
    }

    @Test
    void whatUsesAStaticVariableIsNeverRemembered() {
        Template counter = new Template("%gA%{1}%+%PA%gA%d");
        evaluator.expand(counter, 0, 0, out);
        evaluator.expand(counter, 0, 0, out);
        assertEquals("12", out.text(0));
    }

    @Test
    void objectsBecomeNumbersOrStrings() {
        assertTrue(evaluator.expand(new Template("%p1%d%p2%d%p2%!%d"), new Object[] {true, false}, out));
        assertTrue(evaluator.expand(new Template("(%p1%d;%p2%d)"), new Object[] {4, 5L}, out));
        assertTrue(evaluator.expand(new Template("%i%p1%d%p2%s%p3%d"), new Object[] {1, "x", 1}, out));
        assertTrue(evaluator.expand(new Template("%p1%.0d|%p2%.0d|%p3%.0s"), new Object[] {0, 1, "x"}, out));
        assertEquals("101(4;5)2x1|1|", out.text(0));
    }

    @Test
    void onlyThePlainShapeOfAnAddressTakesTheShortCut() {
        assertNotNull(new Template("[%i%p1%d;%p2%dH").address);
        assertNotNull(new Template("[%p1%d;%p2%dH").address);
        assertNull(new Template("[%p2%d;%p1%dH").address);
        assertNull(new Template("[%p1%d;%i%p2%dH").address);
        assertNull(new Template("[%p1%d;%p2%dH%p1%d").address);
    }

    @ParameterizedTest
    @CsvSource({
        "%.%.,65,0,'\001AU'",
        "%.%.,4,65,A\005L",
        "%.%.,10,10,'\013\013UL'",
        "%>A!%d;%d,1,66,99;1",
        "%>A!%d;%d,1,65,65;1",
        "%n%d;%d,1,2,98;97",
        "%D%d;%d,1,35,29;1"
    })
    void termcapsMotions(String motion, int column, int row, String expected) {
        assertEquals(expected, TermcapMotion.expand(motion, column, row, "U", "L"));
    }
}
