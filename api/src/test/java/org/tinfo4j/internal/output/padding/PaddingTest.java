package org.tinfo4j.internal.output.padding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.Description;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

class PaddingTest {
    private static final Description.Builder PLAIN = Description.builder("plain");

    private static String sent(Description description, int baudRate, String text, int lines) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        SequenceBuffer out = new SequenceBuffer(new Evaluator(), new Padding(description, baudRate, false));
        out.putPadded(text, lines, false);
        assertDoesNotThrow(() -> out.take().writeTo(sent::write));
        return sent.toString(ISO_8859_1).replace('\0', '_');
    }

    @ParameterizedTest
    @CsvSource({"a$<3>b,a___b", "a$<1*>b,a____b", "$<.5*>,__", "$<1.99>,_", "$<x>,$<x>", "$<5,$<5", "$$<1>,$_", "a$,a$"
    })
    void padsAtOneByteAMillisecond(String text, String expected) {
        assertEquals(expected, sent(PLAIN.build(), 9000, text, 4));
    }

    @Test
    void flowControlAndSlowLinesKeepOnlyMandatoryDelays() {
        assertEquals("ab__", sent(Description.builder("x").flag("xon").build(), 9000, "a$<5>b$<2/>", 1));
        assertEquals("ab__", sent(Description.builder("x").number("pb", 9001).build(), 9000, "a$<5>b$<2/>", 1));
    }

    @Test
    void longPaddingIsSentWholeWithoutBeingHeld() {
        Description starred = Description.builder("x").string("pad", "*").build();
        assertEquals("a" + "*".repeat(100_000) + "b", sent(starred, 900_000, "a$<1000>b", 1));
        SequenceBuffer out = new SequenceBuffer(new Evaluator(), new Padding(starred, 900_000, false));
        out.putPadded("a$<1>$<1000>", 1, false);
        assertEquals(101, out.buffer().length());
    }

    @Test
    void delaysApplyHoweverTheParametersCome() {
        SequenceBuffer out = new SequenceBuffer(new Evaluator(), new Padding(PLAIN.build(), 9000, false));
        Template template = new Template("%p1%d$<1>");
        out.put(template, new int[] {3});
        out.put(template, new Object[] {2});
        out.putFlags(template, 1);
        assertEquals("3_2_1_", out.buffer().text(0).replace('\0', '_'));
    }

    @Test
    void padsWithTheDescribedCharacter() {
        assertEquals("**", sent(Description.builder("x").string("pad", "*").build(), 9000, "$<2>", 1));
    }

    @Test
    void sleepsWhereThereIsNoPadCharacter() {
        long start = System.nanoTime();
        assertEquals("ab", sent(Description.builder("x").flag("npc").build(), 9000, "a$<30>b", 1));
        assertTrue(System.nanoTime() - start >= 29_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "$<29999>,1,29999",
        "$<30001>,1,30000",
        "$<99999999999999999999999>,1,30000",
        "$<9****>,2147483647,30000",
        "$<9*>,-1,0"
    })
    void capsADelay(String text, int lines, int expected) {
        assertEquals(expected, sent(PLAIN.build(), 9000, text, lines).length());
    }
}
