package org.tinfo4j.display;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Attributes and colours for text. Immutable: build one from {@link #PLAIN} and keep it. */
public final class Style {
    /** No attributes, and the terminal's own colours. */
    public static final Style PLAIN = new Style(0, Underline.NONE, Color.DEFAULT, Color.DEFAULT);

    private final int attributes;
    private final Underline underline;
    private final Color foreground;
    private final Color background;

    private Style(int attributes, Underline underline, Color foreground, Color background) {
        this.attributes = attributes;
        this.underline = Objects.requireNonNull(underline, "underline");
        this.foreground = Objects.requireNonNull(foreground, "foreground");
        this.background = Objects.requireNonNull(background, "background");
    }

    /** This style with an attribute added. */
    public Style with(Attribute attribute) {
        return new Style(attributes | (1 << attribute.ordinal()), underline, foreground, background);
    }

    /** This style with an attribute removed. */
    public Style without(Attribute attribute) {
        return new Style(attributes & ~(1 << attribute.ordinal()), underline, foreground, background);
    }

    /** This style in bold. */
    public Style bold() {
        return with(Attribute.BOLD);
    }

    /** This style in italics. */
    public Style italic() {
        return with(Attribute.ITALIC);
    }

    /** Whether an attribute is on. */
    public boolean has(Attribute attribute) {
        return (attributes & (1 << attribute.ordinal())) != 0;
    }

    /** This style with another underline. */
    public Style underline(Underline line) {
        return new Style(attributes, line, foreground, background);
    }

    /** The underline. */
    public Underline underline() {
        return underline;
    }

    /** This style with another colour of text. */
    public Style foreground(Color color) {
        return new Style(attributes, underline, color, background);
    }

    /** The colour of text. */
    public Color foreground() {
        return foreground;
    }

    /** This style with another colour behind text. */
    public Style background(Color color) {
        return new Style(attributes, underline, foreground, color);
    }

    /** The colour behind text. */
    public Color background() {
        return background;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that
                && attributes == that.attributes
                && underline == that.underline
                && foreground.equals(that.foreground)
                && background.equals(that.background);
    }

    @Override
    public int hashCode() {
        return Objects.hash(attributes, underline, foreground, background);
    }

    @Override
    public String toString() {
        List<Attribute> on = Arrays.stream(Attribute.values()).filter(this::has).toList();
        return "Style[" + on + ", underline " + underline + ", " + foreground + " on " + background + "]";
    }
}
