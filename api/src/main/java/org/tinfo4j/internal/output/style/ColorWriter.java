package org.tinfo4j.internal.output.style;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.template.TemplateCache;

/** Reduces colours to a depth and selects them. A reduced colour is {@link #DEFAULT}, an index, or tagged RGB. */
final class ColorWriter {
    static final int DEFAULT = -1;
    private static final int BLACK = 0;
    private static final int WHITE = 7;
    private static final int GREY = 8;
    private static final int RGB = 1 << 24;

    private final ColorDepth depth;
    private final ColorSetter foreground;
    private final ColorSetter background;
    /** Whether {@code setaf} takes RGB values, as it does in the {@code -direct} descriptions. */
    private final boolean settersTakeRgb;
    /** The indexes below this mean to {@code setaf} what they mean in xterm's 256-colour palette. */
    private final int indexCount;

    private final Template rgbForeground;
    private final Template rgbBackground;
    private final int[] components = new int[3];

    ColorWriter(Capabilities described, ColorDepth depth) {
        this.depth = depth;
        ColorDepth indexed = DescribedColors.indexedDepthOf(described.description());
        boolean suffices = indexed.compareTo(depth) >= 0 || indexed == ColorDepth.PALETTE_256;
        boolean otherPalette = depth == ColorDepth.PALETTE_88 && indexed != depth;
        Capabilities capabilities = suffices && !otherPalette ? described : Ecma48.STYLES;
        foreground = ColorSetter.foreground(capabilities);
        background = ColorSetter.background(capabilities);
        settersTakeRgb = capabilities == described && indexed == ColorDepth.DIRECT;
        indexCount = settersTakeRgb ? described.description().number("CO").orElse(8) : 256;
        rgbForeground = rgbTemplate(described.template("setrgbf"), 38);
        rgbBackground = rgbTemplate(described.template("setrgbb"), 48);
    }

    private static Template rgbTemplate(@Nullable Template described, int selector) {
        return described != null ? described : TemplateCache.get("\033[" + selector + ";2;%p1%d;%p2%d;%p3%dm");
    }

    /** Whether selecting a colour can switch attributes on or off. */
    boolean touchesAttributes() {
        int brightest = depth.colors() > 8 ? 15 : 7;
        return depth != ColorDepth.NONE
                && (foreground.setsAttributes(brightest) || background.setsAttributes(brightest));
    }

    /** Whether a colour's sequence is the same whatever was sent before it. */
    boolean isStateless() {
        return foreground.isStateless()
                && background.isStateless()
                && rgbForeground.isStateless()
                && rgbBackground.isStateless();
    }

    /** Eight colours have no grey, so grey text takes whichever of white and black shows on its background. */
    int reduceForeground(Color color, int reducedBackground) {
        if (depth == ColorDepth.ANSI_8 && reduce(color, ColorDepth.ANSI_16) == GREY) {
            return reducedBackground == WHITE ? BLACK : WHITE;
        }
        return reduce(color, depth);
    }

    int reduceBackground(Color color) {
        return reduce(color, depth);
    }

    private static int reduce(Color color, ColorDepth depth) {
        if (depth == ColorDepth.NONE) {
            return DEFAULT;
        }
        if (color instanceof Color.Palette entry) {
            int index = entry.index();
            if (index < 16) {
                return depth == ColorDepth.ANSI_8 ? index % 8 : index;
            }
            return depth.colors() >= 256 ? index : Palette.nearest(Palette.rgb(index), depth);
        }
        if (color instanceof Color.Rgb value) {
            int rgb = (value.red() << 16) | (value.green() << 8) | value.blue();
            return depth == ColorDepth.DIRECT ? RGB | rgb : Palette.nearest(rgb, depth);
        }
        return DEFAULT;
    }

    void select(int reduced, boolean inFront, SequenceBuffer out) {
        ColorSetter setter = inFront ? foreground : background;
        if (reduced < indexCount) {
            setter.set(reduced, out);
            return;
        }
        int rgb = reduced < RGB ? Palette.rgb(reduced) : reduced - RGB;
        if (settersTakeRgb) {
            // The darkest blues would be read as indexes; a trace of green lifts them out of that range.
            setter.set(rgb < indexCount ? rgb | 0x100 : rgb, out);
        } else {
            components[0] = rgb >> 16;
            components[1] = (rgb >> 8) & 0xff;
            components[2] = rgb & 0xff;
            out.put(inFront ? rgbForeground : rgbBackground, components);
        }
    }
}
