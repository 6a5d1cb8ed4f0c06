package org.tinfo4j.internal.terminfo;

import java.util.Arrays;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.style.ColorSetter;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Template;

/** The colour pairs of curses for one terminal, and the change from one to another. */
public final class ColorPairs {
    /** Stands for a pair whose colours are not known. */
    static final int UNKNOWN = -1;

    private static final int DEFAULT = -1;
    private static final int WHITE = 7;
    private static final int MAX_PAIRS = 1 << 16;
    private static final int PRIMARY_LEVEL = 680;
    private static final int[] HUES = {0, 120, 240, 180, 330, 60, 300, 0};

    private final Capabilities capabilities;
    private final ColorSetter foreground;
    private final ColorSetter background;
    private final boolean resetsSeparately;
    private int colorCount;
    private int pairCount;
    private boolean started;
    private boolean defaultsAllowed;
    // Foreground and background side by side; a pair that was never set is black on black, as in ncurses.
    private int[] colors = {WHITE, 0};

    ColorPairs(Capabilities capabilities) {
        this.capabilities = capabilities;
        foreground = ColorSetter.foreground(capabilities);
        background = ColorSetter.background(capabilities);
        resetsSeparately = capabilities.description().has("AX");
    }

    public void start() {
        Description description = capabilities.description();
        colorCount = description.number(NumberCapability.MAX_COLORS).orElse(0);
        pairCount = Math.min(
                MAX_PAIRS, description.number(NumberCapability.MAX_PAIRS).orElse(0));
        started = colorCount > 0 && pairCount > 0;
    }

    /** Takes over the pairs of the terminal that this one replaces. */
    void inherit(ColorPairs previous) {
        if (previous.started) {
            start();
        }
        defaultsAllowed = previous.defaultsAllowed;
        colors = previous.colors.clone();
    }

    public boolean allowDefaults() {
        Description description = capabilities.description();
        boolean canReset = description.has(StringCapability.ORIG_PAIR) || description.has(StringCapability.ORIG_COLORS);
        if (!canReset || description.has(StringCapability.INITIALIZE_PAIR)) {
            return false;
        }
        defaultsAllowed = true;
        colors[0] = DEFAULT;
        colors[1] = DEFAULT;
        return true;
    }

    boolean define(int pair, int fg, int bg, SequenceBuffer out) {
        int lowest = defaultsAllowed ? DEFAULT : 0;
        if (!started
                || pair < (defaultsAllowed ? 0 : 1)
                || pair >= pairCount
                || Math.min(fg, bg) < lowest
                || Math.max(fg, bg) >= colorCount) {
            return false;
        }
        if (2 * pair >= colors.length) {
            colors = Arrays.copyOf(colors, Math.max(2 * pair + 2, 2 * colors.length));
        }
        colors[2 * pair] = fg;
        colors[2 * pair + 1] = bg;
        Template initialize = capabilities.template(StringCapability.INITIALIZE_PAIR);
        if (initialize != null && Math.max(fg, bg) <= WHITE) {
            int[] f = components(fg);
            int[] b = components(bg);
            out.put(initialize, new int[] {pair, f[0], f[1], f[2], b[0], b[1], b[2]});
        }
        return true;
    }

    private int[] components(int color) {
        if (capabilities.description().has(BooleanCapability.HUE_LIGHTNESS_SATURATION)) {
            return color == 0 ? new int[3] : new int[] {HUES[color], 50, 100};
        }
        return new int[] {(color & 1) * PRIMARY_LEVEL, ((color >> 1) & 1) * PRIMARY_LEVEL, (color >> 2) * PRIMARY_LEVEL
        };
    }

    boolean isStarted() {
        return started;
    }

    /** Whether pair 0 is white on black, which has to be sent, rather than the terminal's own colours. */
    boolean paintsPairZero() {
        return started && colors[0] != DEFAULT;
    }

    /** {@code from} is negative when the current colours are unknown. */
    void change(int from, int to, boolean swapped, SequenceBuffer out) {
        if (to < 0 || to >= pairCount) {
            return;
        }
        Template selectPair = capabilities.template(StringCapability.SET_COLOR_PAIR);
        if (to != 0 && selectPair != null) {
            out.put(selectPair, to, 0);
            return;
        }
        int fg = color(to, swapped ? 1 : 0);
        int bg = color(to, swapped ? 0 : 1);
        boolean hadForeground = from < 0 || color(from, 0) != DEFAULT;
        boolean hadBackground = from < 0 || color(from, 1) != DEFAULT;
        if ((fg == DEFAULT && hadForeground) || (bg == DEFAULT && hadBackground)) {
            boolean one = resetsSeparately && hadForeground != hadBackground;
            out.put(
                    one
                            ? (hadForeground ? ColorSetter.DEFAULT_FOREGROUND : ColorSetter.DEFAULT_BACKGROUND)
                            : capabilities.literal(StringCapability.ORIG_PAIR));
        }
        if (fg != DEFAULT) {
            foreground.set(fg, out);
        }
        if (bg != DEFAULT) {
            background.set(bg, out);
        }
    }

    private int color(int pair, int side) {
        return pair < colors.length / 2 ? colors[2 * pair + side] : 0;
    }
}
