package org.tinfo4j.internal.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.TextFlow;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.setup.WindowSize;

/** The ordinary screen as text scrolls through it: the status lines or the prompt at its foot, and what waits to be added. Call it with the output's lock. */
final class Transcript {
    final TextFlow flow;
    final UnfinishedLine unfinished = new UnfinishedLine();
    private final TextWriter text;
    private final StateWriter screen;
    private final Output output;
    private final WindowSize window;
    private final Setup setup;
    private @Nullable StatusArea status;
    private @Nullable PromptArea prompt;
    private @Nullable HeldText held;

    Transcript(TextWriter text, StateWriter screen, Output output, WindowSize window, Setup setup) {
        this.text = text;
        this.screen = screen;
        this.output = output;
        this.window = window;
        this.setup = setup;
        flow = new TextFlow(screen, text, output.buffer(), setup.description());
    }

    Foot newFoot() {
        return new Foot(flow, text, screen, output, window, setup.capabilities());
    }

    void setStatus(List<StyledText> lines) {
        if (status == null && !lines.isEmpty()) {
            status = new StatusArea(newFoot(), flow, text, screen, output, window);
        }
        if (status != null) {
            status.setLines(lines);
        }
    }

    /** Call before anything else is buffered. */
    void makeRoom() {
        if (status != null) {
            status.erase();
        }
    }

    /** Call too before text is buffered. */
    void makeRoomForText() {
        if (prompt != null) {
            prompt.giveWay();
        }
    }

    /** Call too before the application moves the cursor. */
    void noteMove() {
        unfinished.forget();
        if (prompt != null) {
            prompt.stay();
        }
    }

    /** Takes the unfinished line for a prompt. */
    void beginPrompt(PromptArea area, int columns) {
        text.endText(output.buffer());
        text.setMargin(columns);
        area.begin(unfinished.recall(text.column()), text.column(), columns);
        prompt = area;
    }

    void endPrompt(PromptArea area) {
        unfinished.forget();
        if (area.equals(prompt)) {
            prompt = null;
        }
    }

    /** Call before the buffer is sent. */
    void complete(Style style) {
        if (prompt != null) {
            prompt.draw(style);
        }
        if (status != null) {
            status.draw();
        }
        screen.show(style);
    }

    /** Returns whether there is anything to draw again. */
    boolean invalidate() {
        if (status != null) {
            status.invalidate();
        }
        return status != null;
    }

    void hold(String characters, Style style, @Nullable String link) {
        if (held == null) {
            held = new HeldText();
        }
        held.add(characters, style, link);
    }

    void releaseHeld() {
        if (held != null) {
            makeRoom();
            unfinished.forget();
            held.writeTo(flow);
            held = null;
        }
    }
}
