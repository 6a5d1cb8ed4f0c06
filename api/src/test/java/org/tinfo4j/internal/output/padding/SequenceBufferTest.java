package org.tinfo4j.internal.output.padding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.spi.Device;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;
import org.tinfo4j.support.Types;

/** What delays cost, and how they reach a batch. At 9000 baud a byte takes a millisecond. */
class SequenceBufferTest {
    private static Padding padding(String fields, int baudRate) {
        return new Padding(Types.parse(fields), baudRate, false);
    }

    private static SequenceBuffer buffer(String fields, int baudRate) {
        return new SequenceBuffer(new Evaluator(), padding(fields, baudRate));
    }

    private static List<String> writes(Batch batch) throws IOException {
        List<String> writes = new ArrayList<>();
        batch.writeTo((bytes, offset, length) -> writes.add(new String(bytes, offset, length, ISO_8859_1)));
        return writes;
    }

    @Test
    void aStringCostsItsBytesAndTheDelaysThatApply() {
        Map.of("am", 9, "pb#9000", 9, "pb#9001", 4, "pb#0", 4, "xon", 4)
                .forEach((fields, cost) ->
                        assertEquals(cost, padding(fields, 9000).cost("a$<5*>b$<2/>"), fields));
        assertEquals(4, new Padding(Types.parse("am"), 9000, true).cost("a$<5*>b$<2/>"));
        assertEquals(Short.MAX_VALUE, padding("am", 90_000).cost("$<30000>"));
    }

    @Test
    void theProgramCanSetTheFillerAndTheSpeed() {
        SequenceBuffer out = buffer("pad=*", 0);
        out.padding().baudRate(18_000);
        out.delay(1);
        out.padding().filler('\0');
        out.delay(2);
        assertEquals("**\0\0\0\0", out.buffer().text(0));
        assertEquals(18_000, out.padding().baudRate());
        assertEquals('\0', new Padding().filler());
    }

    @Test
    void aBellKeepsItsDelayUnderFlowControl() {
        SequenceBuffer out = buffer("xon, pad=*", 9000);
        out.putPadded("a$<2>", 1, false);
        out.putPadded("b$<2>", 1, true);
        assertEquals("ab**", out.buffer().text(0));
    }

    @Test
    void aThreadThatMustNotWaitDropsEveryDelay() {
        SequenceBuffer out = new SequenceBuffer(new Evaluator(), Padding.none(Types.parse("npc")));
        out.putPadded("$<50/>", 1, true);
        assertTrue(out.isEmpty());
    }

    @Test
    void aSleepSplitsTheWriteAndKeepsAnInterrupt() throws IOException {
        SequenceBuffer out = buffer("npc", 9000);
        out.delay(0);
        assertTrue(out.isEmpty());
        out.delay(1);
        assertFalse(out.isEmpty());
        out.putPadded("a$<1>b$<1>", 1, false);
        Thread.currentThread().interrupt();
        List<String> writes = writes(out.takeCopy());
        assertTrue(Thread.interrupted());
        assertEquals(List.of("a", "b"), writes);
        assertTrue(out.isEmpty());
    }

    @Test
    void fillerIsHeldOnlyUpTo64Kilobytes() throws IOException {
        SequenceBuffer out = buffer("pad=*", 9000 << 4);
        out.delay(1 << 12);
        out.delay(0);
        assertFalse(out.hasPauses());
        out.putPadded("a$<0>", 1, false);
        assertFalse(out.hasPauses());
        out.delay(1 << 13);
        assertEquals(
                List.of(65_537, 65_536, 65_536),
                writes(out.take()).stream().map(String::length).toList());
    }

    @Test
    void aBatchWithDelaysIsNeverWrittenAgainstTheClock() throws IOException {
        FakeDevice device = new FakeDevice();
        SequenceBuffer out = buffer("npc", 9000);
        out.putPadded("a$<1>b", 1, false);
        Batch batch = out.take();
        assertFalse(batch.writeWithin(device, 1000));
        assertEquals("", device.take());
        batch.writeTo(device);
        assertEquals("ab", device.take());
    }

    @Test
    void aBatchGoesOnWhereTheDeviceStopped() throws IOException {
        List<String> writes = new ArrayList<>();
        Device slow = new LoggedDevice() {
            @Override
            public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) {
                writes.add("1 of " + new String(bytes, offset, length, UTF_8));
                return 1;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                writes.add(new String(bytes, offset, length, UTF_8));
            }
        };
        Batch batch = Batch.of("abcd".getBytes(UTF_8));
        assertFalse(batch.writeWithin(slow, 0));
        assertFalse(batch.writeWithin(slow, 0));
        batch.writeTo(slow);
        batch.writeTo(slow);
        assertEquals(List.of("1 of abcd", "1 of bcd", "cd"), writes);
    }

    @Test
    void parametersThatDoNotSuitAddNothing() {
        SequenceBuffer out = buffer("pad=*", 9000);
        Template template = new Template("%p1%d$<1>");
        assertFalse(out.put(template, new Object[] {List.of()}));
        assertTrue(out.put(template, new Object[] {7}));
        out.put(template, 8, 0);
        out.put(new Template("c$<2>"));
        assertEquals("7*8*c**", out.buffer().text(0));
    }
}
