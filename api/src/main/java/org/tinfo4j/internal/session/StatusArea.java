package org.tinfo4j.internal.session;

import java.util.List;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.TextFlow;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.setup.WindowSize;

/**
 * Draws status lines below everything else. The cursor rests at their start, so that one "erase below" removes them
 * however a resize has reflowed them. Call it with the output's lock.
 */
final class StatusArea {
    private final Foot foot;
    private final TextFlow flow;
    private final TextWriter text;
    private final StateWriter screen;
    private final Output output;
    private final WindowSize window;
    private List<StyledText> lines = List.of();
    private boolean drawn;
    private boolean stale;

    StatusArea(Foot foot, TextFlow flow, TextWriter text, StateWriter screen, Output output, WindowSize window) {
        this.foot = foot;
        this.flow = flow;
        this.text = text;
        this.screen = screen;
        this.output = output;
        this.window = window;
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
        if (drawn) {
            drawn = false;
            foot.erase();
        }
    }

    void draw() {
        if (lines.isEmpty() || (drawn && !stale)) {
            return;
        }
        Size size = window.now(output.device());
        erase();
        // The last column and the top row stay free, so that the area neither wraps nor scrolls out of reach.
        int count = Math.min(lines.size(), size.rows() - 1);
        if (count < 1) {
            return;
        }
        foot.begin();
        for (int row = 0; row < count; row++) {
            if (row > 0) {
                foot.nextRow();
            }
            flow.write(lines.get(row).truncate(size.columns() - 1), Style.PLAIN, null);
        }
        screen.show(Style.PLAIN);
        output.buffer().buffer().add('\r');
        foot.motion.moveBy(1 - count, 0, output.buffer());
        text.setMargin(size.columns());
        drawn = true;
        stale = false;
    }
}
