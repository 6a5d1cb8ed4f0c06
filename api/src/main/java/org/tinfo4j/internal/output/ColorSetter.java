package org.tinfo4j.internal.output;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.Template;

/** Selects a foreground or a background by number, with the ANSI capability or else the older one. */
final class ColorSetter {
    // For terminals that can reset one colour and leave the other.
    static final Template DEFAULT_FOREGROUND = Template.literal("\033[39m");
    static final Template DEFAULT_BACKGROUND = Template.literal("\033[49m");

    private final @Nullable Template template;
    private final boolean swapsRedAndBlue;

    private ColorSetter(@Nullable Template ansi, @Nullable Template older) {
        template = ansi != null ? ansi : older;
        swapsRedAndBlue = ansi == null;
    }

    static ColorSetter foreground(Repertoire repertoire) {
        return new ColorSetter(
                repertoire.template(StringCapability.SET_A_FOREGROUND),
                repertoire.template(StringCapability.SET_FOREGROUND));
    }

    static ColorSetter background(Repertoire repertoire) {
        return new ColorSetter(
                repertoire.template(StringCapability.SET_A_BACKGROUND),
                repertoire.template(StringCapability.SET_BACKGROUND));
    }

    void set(int color, Emitter out) {
        boolean swap = swapsRedAndBlue && color < 16;
        out.put(template, swap ? (color & 0b1010) | ((color & 1) << 2) | ((color >> 2) & 1) : color, 0);
    }
}
