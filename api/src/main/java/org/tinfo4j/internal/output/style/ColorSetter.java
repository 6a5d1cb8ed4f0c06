package org.tinfo4j.internal.output.style;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/** Selects a foreground or a background by number, with the ANSI capability or else the older one. */
public final class ColorSetter {
    // For terminals that can reset one colour and leave the other.
    public static final Template DEFAULT_FOREGROUND = Template.literal("\033[39m");
    public static final Template DEFAULT_BACKGROUND = Template.literal("\033[49m");

    private final @Nullable Template template;
    private final boolean swapsRedAndBlue;

    private ColorSetter(@Nullable Template ansi, @Nullable Template older) {
        template = ansi != null ? ansi : older;
        swapsRedAndBlue = ansi == null;
    }

    public static ColorSetter foreground(Capabilities capabilities) {
        return new ColorSetter(
                capabilities.template(StringCapability.SET_A_FOREGROUND),
                capabilities.template(StringCapability.SET_FOREGROUND));
    }

    public static ColorSetter background(Capabilities capabilities) {
        return new ColorSetter(
                capabilities.template(StringCapability.SET_A_BACKGROUND),
                capabilities.template(StringCapability.SET_BACKGROUND));
    }

    /** Whether the sequence for a colour holds an attribute as well, as bold may stand in for brightness. */
    boolean setsAttributes(int color) {
        ByteSink expanded = new ByteSink();
        if (template != null) {
            new Evaluator().expand(template, color, 0, expanded);
        }
        String sequence = expanded.text(0);
        int parameter = 0;
        for (int i = 0; i < sequence.length(); i++) {
            char c = sequence.charAt(i);
            if (c >= '0' && c <= '9') {
                parameter = Math.min(1000, 10 * parameter + c - '0');
            } else if (parameter == 38 || parameter == 48) {
                return false; // What follows are the parts of one colour.
            } else if ((c == ';' || c == 'm') && parameter > 0 && parameter < 30 && sequence.contains("m")) {
                return true;
            } else {
                parameter = 0;
            }
        }
        return false;
    }

    boolean isStateless() {
        return template == null || template.isStateless();
    }

    public void set(int color, SequenceBuffer out) {
        boolean swap = swapsRedAndBlue && color < 16;
        out.put(template, swap ? (color & 0b1010) | ((color & 1) << 2) | ((color >> 2) & 1) : color, 0);
    }
}
