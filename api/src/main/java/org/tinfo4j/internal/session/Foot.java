package org.tinfo4j.internal.session;

import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.TextFlow;
import org.tinfo4j.internal.output.motion.CursorMotion;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.template.Capabilities;

/** Rows below the ordinary text, which can be erased so that the text goes on where it ended. Call it with the output's lock. */
final class Foot {
    private final TextFlow flow;
    private final TextWriter text;
    private final StateWriter screen;
    private final Output output;
    private final WindowSize window;
    private final Capabilities capabilities;
    final CursorMotion motion;

    /** Where the unfinished line above ended. */
    private int resumeAt;

    private boolean wasWrapped;

    Foot(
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

    /** Takes the cursor to the start of the first row that the ordinary text has not touched. */
    void begin() {
        resumeAt = text.column();
        wasWrapped = flow.isWrapped();
        flow.setWrapped(false);
        if (resumeAt > 0) {
            nextRow();
        }
    }

    void nextRow() {
        flow.newline();
        output.buffer().buffer().add('\r');
    }

    /** From anywhere in the first row, puts the cursor back where the ordinary text ended. */
    void erase() {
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
}
