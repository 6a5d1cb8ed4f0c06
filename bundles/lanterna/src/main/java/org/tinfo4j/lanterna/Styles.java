package org.tinfo4j.lanterna;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import java.nio.charset.StandardCharsets;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.display.Underline;

/** Lanterna's renditions and colours as styles. */
final class Styles {
    private Styles() {}

    static Style with(Style style, SGR rendition, boolean on) {
        return switch (rendition) {
            case BOLD -> with(style, Attribute.BOLD, on);
            case REVERSE -> with(style, Attribute.REVERSE, on);
            case BLINK -> with(style, Attribute.BLINK, on);
            case CROSSED_OUT -> with(style, Attribute.STRIKETHROUGH, on);
            case ITALIC -> with(style, Attribute.ITALIC, on);
            case UNDERLINE -> style.underline(on ? Underline.SINGLE : Underline.NONE);
            case BORDERED, FRAKTUR, CIRCLED -> style;
        };
    }

    private static Style with(Style style, Attribute attribute, boolean on) {
        return on ? style.with(attribute) : style.without(attribute);
    }

    /** Its sequence is the only form in which a colour tells its place in the palette. */
    static Color colorOf(TextColor color) {
        String parameters = new String(color.getForegroundSGRSequence(), StandardCharsets.US_ASCII);
        return StyledText.fromAnsi("\033[" + parameters + "m ")
                .runs()
                .get(0)
                .style()
                .foreground();
    }
}
