package org.tinfo4j.internal.session;

import java.util.List;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.TextFlow;
import org.tinfo4j.internal.output.motion.CursorMotion;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.template.Capabilities;

/**
 * Draws status lines below everything else. The cursor rests at their start, so that one "erase below" removes them
 * however a resize has reflowed them. Call it with the output's lock.
 */
final class StatusArea {
    private final TextFlow flow;
    private final TextWriter text;
    private final StateWriter screen;
    private final Output output;
    private final WindowSize window;
    private final Capabilities capabilities;
    private final CursorMotion motion;
    private List<StyledText> lines = List.of();
    private boolean drawn;
    private boolean stale;

    /** Where the unfinished line above the area ended. */
    private int resumeAt;

    private boolean wasWrapped;

    StatusArea(
            TextFlow flow,
            TextWriter text,
            StateWriter screen,
            Output output,
            WindowSize window,
            Capabilities capabilities) {
        this.flow = flow;
        this.text = text;
        this.screen = screen;
        this.output = output;
        this.window = window;
        this.capabilities = capabilities;
        motion = new CursorMotion(capabilities, output.buffer().padding(), "\t\n");
    }

    static boolean fits(Description description) {
        return description.has("ed")
                && (description.has("cuu1") || description.has("cuu"))
                && (description.has("cuf1") || description.has("cuf"));
    }

    /** Changes what the next {@link #draw} shows. Without lines the area goes at once. */
    void setLines(List<StyledText> next) {
        stale |= !next.equals(lines);
        lines = next;
        if (next.isEmpty()) {
            erase();
        }
    }

    void invalidate() {
        stale = true;
    }

    /** Puts the cursor back where the ordinary text ended. */
    void erase() {
        if (!drawn) {
            return;
        }
        drawn = false;
        SequenceBuffer out = output.buffer();
        screen.show(Style.PLAIN);
        out.buffer().add('\r');
        out.put(capabilities.literal(StringCapability.CLR_EOS));
        int column = resumeAt % window.lastKnown(output.device()).columns();
        if (column > 0) {
            motion.moveBy(-1, column, out);
        }
        text.setColumn(column > 0 ? resumeAt : 0);
        flow.setWrapped(wasWrapped || (resumeAt > 0 && column == 0));
    }

    void draw() {
        if (lines.isEmpty() || (drawn && !stale)) {
            return;
        }
        Size size = window.now(output.device());
        erase();
        resumeAt = text.column();
        wasWrapped = flow.isWrapped();
        flow.setWrapped(false);
        // The last column and the top row stay free, so that the area neither wraps nor scrolls out of reach.
        int count = Math.min(lines.size(), size.rows() - 1);
        if (count < 1) {
            return;
        }
        for (int row = 0; row < count; row++) {
            if (row > 0 || resumeAt > 0) {
                flow.newline();
                output.buffer().buffer().add('\r');
            }
            flow.write(lines.get(row).truncate(size.columns() - 1), Style.PLAIN, null);
        }
        screen.show(Style.PLAIN);
        output.buffer().buffer().add('\r');
        motion.moveBy(1 - count, 0, output.buffer());
        text.setMargin(size.columns());
        drawn = true;
        stale = false;
    }
}
