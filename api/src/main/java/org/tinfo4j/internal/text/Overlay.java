package org.tinfo4j.internal.text;

import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;

/** Lays one style on top of another. */
public final class Overlay {
    private Overlay() {}

    /** What {@code top} leaves at its default comes from {@code base}. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    public static Style of(Style base, Style top) {
        if (base == Style.PLAIN) {
            return top;
        }
        Style style = base;
        for (Attribute attribute : Attribute.values()) {
            style = top.has(attribute) ? style.with(attribute) : style;
        }
        return style.underline(top.underline() == Underline.NONE ? base.underline() : top.underline())
                .foreground(over(base.foreground(), top.foreground()))
                .background(over(base.background(), top.background()))
                .underlineColor(over(base.underlineColor(), top.underlineColor()));
    }

    private static Color over(Color base, Color top) {
        return top instanceof Color.Default ? base : top;
    }
}
