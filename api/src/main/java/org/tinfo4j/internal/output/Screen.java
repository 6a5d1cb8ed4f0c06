package org.tinfo4j.internal.output;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Style;

/** The buffered output of one terminal and the state that it has put the terminal in. Not thread-safe. */
public final class Screen {
    private final Repertoire repertoire;
    private final Emitter out;
    private final TextWriter text;
    private final Supplier<ColorPolicy> colors;
    private final boolean isTerminal;
    private final boolean movesInStyle;
    private final FeatureStack features = new FeatureStack();
    private @Nullable StyleWriter styles;
    private @Nullable SentFeatures sent;
    private volatile boolean undoesSent;
    private Style wanted = Style.PLAIN;
    private Style shown = Style.PLAIN;
    /** True while the shell or a child has the terminal, and once the JVM is exiting: only text is sent then. */
    private boolean yielded;

    public Screen(
            Repertoire repertoire, Emitter out, TextWriter text, Supplier<ColorPolicy> colors, boolean isTerminal) {
        this.repertoire = repertoire;
        this.out = out;
        this.text = text;
        this.colors = colors;
        this.isTerminal = isTerminal;
        movesInStyle = repertoire.description().has(BooleanCapability.MOVE_STANDOUT_MODE);
    }

    public Emitter emitter() {
        return out;
    }

    public TextWriter text() {
        return text;
    }

    /** Whether control sequences are sent, rather than dropped. */
    public boolean takesSequences() {
        return isTerminal && !yielded;
    }

    public Style style() {
        return wanted;
    }

    public void setStyle(Style style) {
        wanted = style;
        show(style);
    }

    public void print(CharSequence characters, Style style) {
        show(style);
        text.write(characters, out);
    }

    public void printLink(CharSequence label, String target) {
        Feature link = Feature.link(repertoire.description(), target);
        enter(link);
        print(label, wanted);
        leave(link);
    }

    public void writeRaw(byte[] bytes) {
        show(wanted);
        out.buffer().add(bytes);
    }

    /** Readies the terminal for a capability; false if it is to be dropped. */
    public boolean prepareToSend() {
        if (takesSequences()) {
            show(wanted);
        }
        return takesSequences();
    }

    /** Readies the terminal for cursor motion; false if it is to be dropped. */
    public boolean prepareToMove() {
        if (!movesInStyle) {
            show(Style.PLAIN);
        }
        return takesSequences();
    }

    public void enter(Feature feature) {
        features.enter(feature, takesSequences() ? out : null);
    }

    public void leave(Feature feature) {
        features.leave(feature, takesSequences() ? out : null);
    }

    /** Takes note of a capability that has gone out as it stands, in case it hid the cursor or switched screens. */
    public void noticeSent(String capability) {
        if (sent == null) {
            sent = new SentFeatures(repertoire.description());
        }
        sent.notice(capability);
    }

    /** From now on what was noticed is undone too. Not for a program like tput, whose whole point is to leave it. */
    public void undoWhatIsSent() {
        undoesSent = true;
    }

    public void flush() {
        show(wanted);
        out.flush();
    }

    /** Undoes the style and every feature, but remembers them for {@link #reclaim()}. */
    public void yieldToShell() {
        show(Style.PLAIN);
        if (takesSequences()) {
            if (undoesSent && sent != null) {
                sent.send(false, out);
            }
            features.leaveAll(out);
        }
        yielded = true;
        out.flush();
    }

    public void reclaim() {
        yielded = false;
        if (isTerminal) {
            features.enterAll(out);
            if (undoesSent && sent != null) {
                sent.send(true, out);
            }
        }
        flush();
    }

    @SuppressWarnings("ReferenceEquality") // Only a short cut: an equal style sends nothing either.
    private void show(Style style) {
        if (style != shown && !yielded) {
            StyleWriter writer = styles != null ? styles : newStyleWriter();
            if (writer != null) {
                writer.change(style, out);
            }
            shown = style;
        }
    }

    /** Null for a file or pipe that is to get no colour. */
    private @Nullable StyleWriter newStyleWriter() {
        ColorDepth depth = colors.get().depth();
        if (isTerminal || depth != ColorDepth.NONE) {
            boolean described = isTerminal
                    && (depth == ColorDepth.NONE || repertoire.description().has(StringCapability.EXIT_ATTRIBUTE_MODE));
            styles = new StyleWriter(described ? repertoire : Ecma48.STYLES, depth);
        }
        return styles;
    }
}
