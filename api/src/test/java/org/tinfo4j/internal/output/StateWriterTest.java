package org.tinfo4j.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.UncheckedIOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.style.StyleWriter;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Types;

/** The order in which features are switched, and their repair after a failed write. */
class StateWriterTest {
    private static final int LONGEST = 20;
    private static final Toggle SCREEN = toggle(Feature.ALTERNATE_SCREEN, "alt");
    private static final Toggle CURSOR = toggle(Feature.HIDDEN_CURSOR, "hide");
    private static final Toggle MOUSE = toggle(Feature.MOUSE, "mouse");

    private final FakeDevice device = new FakeDevice();
    private final Output output = new Output(new SequenceBuffer(new Evaluator(), new Padding()), device);
    private final StateWriter writer = new StateWriter(output, newPen(), LONGEST);

    private static Pen newPen() {
        return new Pen(() -> StyleWriter.of(Capabilities.of(Types.parse(MODERN)), ColorDepth.ANSI_16, true));
    }

    private static Toggle toggle(Feature feature, String word) {
        return new Toggle(feature, "<" + word + ">", "</" + word + ">", false);
    }

    private void buffer(Style style, boolean onlyText, Toggle... toggles) {
        ScreenState state = new ScreenState();
        Arrays.stream(toggles).forEach(state::set);
        output.lock();
        try {
            writer.moveTo(state, style, onlyText);
        } finally {
            output.unlock();
        }
    }

    private String sent() {
        output.flush();
        return device.take();
    }

    private String moveTo(Toggle... toggles) {
        buffer(Style.PLAIN, false, toggles);
        return sent();
    }

    private void loseMoveTo(Toggle... toggles) {
        device.failWrites(1);
        assertThrows(UncheckedIOException.class, () -> moveTo(toggles));
    }

    @Test
    void onlyWhatBelongsToAScreenIsOffWhileScreensSwitch() {
        assertEquals("<hide><mouse>", moveTo(MOUSE, CURSOR));
        assertEquals("", moveTo(MOUSE, CURSOR));
        assertEquals("</hide><alt><hide>", moveTo(MOUSE, CURSOR, SCREEN));
        assertEquals("</mouse></hide></alt>", moveTo());
    }

    @Test
    void releasesStayAboveTheKeyboardsEntry() {
        Toggle releases = toggle(Feature.KEY_RELEASES, "up");
        moveTo(releases, MOUSE);
        assertEquals("</up><keys><up>", moveTo(releases, MOUSE, toggle(Feature.KEYBOARD, "keys")));
    }

    @Test
    void progressIsReplacedWithoutEndingButATitleIsNot() {
        moveTo(toggle(Feature.PROGRESS, "1"), toggle(Feature.TITLE, "a"));
        assertEquals("</a><b><2>", moveTo(toggle(Feature.PROGRESS, "2"), toggle(Feature.TITLE, "b")));
        assertEquals("</2></b>", moveTo());
    }

    @Test
    void aSequenceOverTheLimitIsLeftOut() {
        assertEquals("", moveTo(toggle(Feature.TITLE, "x".repeat(LONGEST - 1))));
        assertFalse(writer.isOn(Feature.TITLE));
        assertEquals(
                LONGEST, moveTo(toggle(Feature.TITLE, "x".repeat(LONGEST - 2))).length());
    }

    @Test
    void aPipeGetsNoFeature() {
        device.terminal = false;
        assertEquals("", moveTo(SCREEN, CURSOR));
        assertFalse(writer.takesSequences());
    }

    @Test
    void onlyTextDropsStylesUntilTheNextMove() {
        buffer(Style.PLAIN, true);
        writer.show(Style.PLAIN.bold());
        assertEquals("", sent());
        assertFalse(writer.takesSequences());
        buffer(Style.PLAIN.bold(), false);
        assertEquals("^[1m", sent());
        assertTrue(writer.takesSequences());
    }

    @Test
    void theOldPenEndsItsStyleBeforeAnotherTakesOver() {
        writer.show(Style.PLAIN.bold());
        writer.use(writer.pen());
        assertEquals("^[1m", sent());
        Pen next = newPen();
        writer.use(next);
        assertEquals("^[m", sent());
        assertSame(next, writer.pen());
    }

    @Test
    void aLostWriteLeavesOlderFeaturesAlone() {
        moveTo(SCREEN, CURSOR);
        loseMoveTo(SCREEN, CURSOR, MOUSE);
        assertEquals("</mouse><mouse>", moveTo(SCREEN, CURSOR, MOUSE));
    }

    @Test
    void aLostEntryIsRepeatedBeforeTheScreenIsLeft() {
        loseMoveTo(SCREEN, CURSOR);
        assertEquals("</hide><alt></hide></alt>", moveTo());
    }

    @Test
    void aLostExitFromTheScreenIsRepeated() {
        moveTo(SCREEN);
        loseMoveTo();
        assertEquals("</alt>", moveTo());
    }

    @Test
    void aLostStyleIsResetAndSentAgain() {
        buffer(Style.PLAIN.bold(), false);
        device.failWrites(1);
        assertThrows(UncheckedIOException.class, this::sent);
        buffer(Style.PLAIN.bold(), false);
        assertTrue(sent().matches("\\^\\[m.*\\^\\[1m"));
    }
}
