package org.tinfo4j.internal.output;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.text.Overlay;

/** Buffers text with its styles and links, line by line. Call it with the output's lock. */
public final class TextFlow {
    private final StateWriter screen;
    private final TextWriter text;
    private final SequenceBuffer out;
    private final Description description;

    /** Whether the cursor has been taken past a full row already, which makes the next newline one too many. */
    private boolean wrapped;

    public TextFlow(StateWriter screen, TextWriter text, SequenceBuffer out, Description description) {
        this.screen = screen;
        this.text = text;
        this.out = out;
        this.description = description;
    }

    /** Styled text is laid over the style, and its own links win. */
    public void write(CharSequence characters, Style style, @Nullable String link) {
        if (characters instanceof StyledText styled) {
            writeRuns(styled, style, link);
        } else {
            write(characters, 0, characters.length(), style, link);
        }
    }

    private void writeRuns(StyledText styled, Style base, @Nullable String link) {
        String plain = styled.toString();
        byte[] bytes = link == null ? text.encodeIfPlain(plain) : null;
        byte[] ascii = bytes != null && bytes.length == plain.length() ? bytes : null;
        for (StyledText.Run run : styled.runs()) {
            Style style = Overlay.of(base, run.style());
            if (plain.charAt(run.start()) != '\n') {
                screen.showJoined(style);
            }
            if (ascii != null && run.link().isEmpty()) {
                wrapped = false;
                text.writeAscii(ascii, run.start(), run.end(), out);
            } else {
                write(plain, run.start(), run.end(), style, run.link().orElse(link));
            }
        }
    }

    public void write(CharSequence characters, int from, int to, Style style, @Nullable String link) {
        boolean links = link != null && screen.takesSequences();
        if (link != null && links) {
            screen.switchOn(Toggles.link(description, link));
        }
        try {
            for (int at = from; at < to; at++) {
                if (characters.charAt(at) != '\n') {
                    screen.show(style);
                    wrapped = false;
                    at = text.writeLine(characters, at, to, out);
                }
                if (at < to) {
                    newline();
                }
            }
        } finally {
            if (links) {
                screen.switchOff(Feature.LINK);
            }
        }
    }

    public void writeLine(CharSequence characters, Style style) {
        byte[] plain = text.encodeIfPlain(characters);
        if (plain != null) {
            screen.show(style);
            wrapped = false;
            out.buffer().add(plain);
        } else {
            write(characters, style, null);
        }
        newline();
    }

    /** A line ends its own style: scrolling would paint the next row with it, and a pager shows lines one by one. */
    public void newline() {
        screen.show(Style.PLAIN);
        if (!wrapped) {
            text.newline(out);
        }
        wrapped = false;
    }

    /** Ends the text, and its style too where the terminal cannot move in one. Returns false if a motion is to be dropped. */
    public boolean prepareToMove() {
        text.endText(out);
        if (!description.has(BooleanCapability.MOVE_STANDOUT_MODE)) {
            screen.show(Style.PLAIN);
        }
        return screen.takesSequences();
    }

    public boolean isWrapped() {
        return wrapped;
    }

    public void setWrapped(boolean pastFullRow) {
        wrapped = pastFullRow;
    }
}
