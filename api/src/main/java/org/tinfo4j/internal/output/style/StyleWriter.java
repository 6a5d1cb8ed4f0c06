package org.tinfo4j.internal.output.style;

import static org.tinfo4j.internal.output.style.ColorWriter.DEFAULT;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.template.TemplateCache;

/** Knows the style that a terminal is in, and sends only what differs in the next one. */
public final class StyleWriter {
    private static final Attribute[] ATTRIBUTES = Attribute.values();
    private static final int UNDERLINED = 1 << ATTRIBUTES.length;
    // By Attribute's order, then the underline.
    private static final String[] ENTER = {"bold", "dim", "sitm", "blink", "rev", "invis", "smxx", "smul"};
    private static final String[] EXIT = {"", "", "ritm", "", "", "", "rmxx", "rmul"};
    private static final String[] ECMA_EXIT = {"", "", "\033[23m", "", "", "", "\033[29m", "\033[24m"};
    private static final int[] NO_COLOR_VIDEO_BITS = {1 << 5, 1 << 4, 1 << 15, 1 << 3, 1 << 2, 1 << 6, 0, 1 << 1};

    private final ColorWriter colors;
    private final UnderlineColors underlineColors;
    private final @Nullable Template[] enter = new Template[ENTER.length];
    private final @Nullable Template[] exit = new Template[ENTER.length];
    private final @Nullable Template resetAll;
    private final @Nullable Template resetColors;
    private final @Nullable Template underlineStyle;
    private final boolean resetsColorsSeparately;
    private final boolean colorsTouchAttributes;
    private final boolean takesJoined;
    private @Nullable RecentChanges recent;
    private int supported;
    private int separatelyExited;
    private int clashWithColor;

    private int attributes;
    private Underline underline = Underline.NONE;
    private int foreground = DEFAULT;
    private int background = DEFAULT;

    /** Returns null for an output that is to get no colour and has no attributes. */
    public static @Nullable StyleWriter of(Capabilities capabilities, ColorDepth depth, boolean isTerminal) {
        boolean described = isTerminal && capabilities.description().has(StringCapability.EXIT_ATTRIBUTE_MODE);
        return described || depth != ColorDepth.NONE
                ? new StyleWriter(described ? capabilities : Ecma48.STYLES, depth)
                : null;
    }

    private StyleWriter(Capabilities capabilities, ColorDepth depth) {
        Description description = capabilities.description();
        colors = new ColorWriter(capabilities, depth);
        colorsTouchAttributes = colors.touchesAttributes();
        underlineColors = new UnderlineColors(capabilities, depth);
        resetAll = capabilities.literal(StringCapability.EXIT_ATTRIBUTE_MODE);
        underlineStyle = capabilities.template("Smulx");
        // A terminal with this many colours takes long lists of parameters, and needs no delay between them.
        takesJoined = DescribedColors.indexedDepthOf(description).colors() >= 256 && colors.isStateless();
        String originalPair = capabilities.text(StringCapability.ORIG_PAIR);
        resetsColorsSeparately = description.has("AX") || originalPair.equals("\033[39;49m");
        // ECMA-48's reset covers the colours; other terminals need theirs undone as well.
        boolean resetCoversColors = resetAll != null && resetAll.source().contains("\033[");
        resetColors = resetCoversColors ? null : capabilities.literal(StringCapability.ORIG_PAIR);
        int noColorVideo = description.number(NumberCapability.NO_COLOR_VIDEO).orElse(0);
        // On a terminal with magic cookies an attribute takes up cells, and would shift the text.
        boolean usable = resetAll != null
                && description.number(NumberCapability.MAGIC_COOKIE_GLITCH).orElse(0) == 0;
        for (int i = 0; usable && i < ENTER.length; i++) {
            // Standout is the nearest thing to reverse video on a terminal that has only that.
            String source = description
                    .string(ENTER[i].equals("rev") && !description.has("rev") ? "smso" : ENTER[i])
                    .orElse("");
            enter[i] = TemplateCache.get(source.replace("%", "%%"));
            supported |= source.isEmpty() ? 0 : 1 << i;
            clashWithColor |= (noColorVideo & NO_COLOR_VIDEO_BITS[i]) != 0 ? 1 << i : 0;
            // Many an exit string is a full reset in disguise, so only the exact ones are trusted.
            if (!EXIT[i].isEmpty() && description.string(EXIT[i]).orElse("").equals(ECMA_EXIT[i])) {
                exit[i] = TemplateCache.get(ECMA_EXIT[i]);
                separatelyExited |= 1 << i;
            }
        }
    }

    public void change(Style style, boolean joined, SequenceBuffer out) {
        int newBackground = colors.reduceBackground(style.background());
        int newForeground = colors.reduceForeground(style.foreground(), newBackground);
        int wanted = bits(style) & supported;
        if (newForeground != DEFAULT || newBackground != DEFAULT) {
            wanted &= ~clashWithColor;
        }
        if (joined && takesJoined) {
            changeJoined(style, wanted, newForeground, newBackground, out);
        } else {
            change(style, wanted, newForeground, newBackground, out);
        }
    }

    private void changeJoined(Style style, int wanted, int newForeground, int newBackground, SequenceBuffer out) {
        RecentChanges changes = recent != null ? recent : new RecentChanges();
        recent = changes;
        long from = RecentChanges.code(attributes, foreground, background);
        long to = RecentChanges.code(wanted, newForeground, newBackground);
        // The codes say nothing of an underline's shape and colour.
        boolean isCoded =
                style.underline() == Underline.NONE && underline == Underline.NONE && underlineColors.isDefault();
        byte[] known = isCoded ? changes.find(from, to) : null;
        if (known != null) {
            out.buffer().add(known);
            attributes = wanted;
            foreground = newForeground;
            background = newBackground;
            return;
        }
        int start = out.buffer().length();
        change(style, wanted, newForeground, newBackground, out);
        if (!out.hasPauses() && JoinedSgr.join(out.buffer(), start) && isCoded) {
            changes.remember(from, to, out.buffer().copy(start));
        }
    }

    private void change(Style style, int wanted, int newForeground, int newBackground, SequenceBuffer out) {
        if (needsReset(wanted, newForeground, newBackground)) {
            reset(out, false);
        }
        if (colorsTouchAttributes) {
            changeColors(newForeground, newBackground, out);
        }
        if (wanted != attributes || (wanted & UNDERLINED) != 0) {
            changeAttributes(wanted, style.underline(), out);
            underlineColors.change(style, out);
        }
        changeColors(newForeground, newBackground, out);
    }

    private boolean needsReset(int wanted, int newForeground, int newBackground) {
        if (colorsTouchAttributes && (newForeground != foreground || newBackground != background)) {
            return attributes != 0 || foreground != DEFAULT || background != DEFAULT;
        }
        boolean dropsColor = (newForeground == DEFAULT && foreground != DEFAULT)
                || (newBackground == DEFAULT && background != DEFAULT);
        return (attributes & ~wanted & ~separatelyExited) != 0 || (dropsColor && !resetsColorsSeparately);
    }

    private void changeColors(int newForeground, int newBackground, SequenceBuffer out) {
        if (newForeground != foreground) {
            select(newForeground, true, out);
            foreground = newForeground;
        }
        if (newBackground != background) {
            select(newBackground, false, out);
            background = newBackground;
        }
    }

    private void changeAttributes(int wanted, Underline line, SequenceBuffer out) {
        send(exit, attributes & ~wanted, out);
        if (((wanted | attributes) & UNDERLINED) != 0) {
            changeUnderline((wanted & UNDERLINED) == 0 ? Underline.NONE : line, out);
        }
        send(enter, wanted & ~attributes & ~UNDERLINED, out);
        attributes = wanted;
    }

    private static int bits(Style style) {
        int bits = style.underline() == Underline.NONE ? 0 : UNDERLINED;
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            bits |= style.has(ATTRIBUTES[i]) ? 1 << i : 0;
        }
        return bits;
    }

    /** Makes the style plain. With {@code inDoubt}, nothing is assumed of the present one. */
    public void reset(SequenceBuffer out, boolean inDoubt) {
        if (inDoubt || foreground != DEFAULT || background != DEFAULT) {
            out.put(resetColors);
        }
        out.put(resetAll);
        underlineColors.forget();
        attributes = 0;
        underline = Underline.NONE;
        foreground = DEFAULT;
        background = DEFAULT;
    }

    private void changeUnderline(Underline wanted, SequenceBuffer out) {
        Underline line = underlineStyle == null && wanted != Underline.NONE ? Underline.SINGLE : wanted;
        if (line == Underline.SINGLE && underline == Underline.NONE) {
            send(enter, UNDERLINED, out);
        } else if (line != underline && line != Underline.NONE) {
            out.put(underlineStyle, line.ordinal(), 0);
        }
        underline = line;
    }

    private void select(int color, boolean inFront, SequenceBuffer out) {
        if (color == DEFAULT) {
            out.put(inFront ? ColorSetter.DEFAULT_FOREGROUND : ColorSetter.DEFAULT_BACKGROUND);
        } else {
            colors.select(color, inFront, out);
        }
    }

    private static void send(@Nullable Template[] templates, int bits, SequenceBuffer out) {
        for (int left = bits; left != 0; left &= left - 1) {
            out.put(templates[Integer.numberOfTrailingZeros(left)]);
        }
    }
}
