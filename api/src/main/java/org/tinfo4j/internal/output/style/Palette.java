package org.tinfo4j.internal.output.style;

import org.tinfo4j.display.ColorDepth;

/** The colours of xterm's palettes as {@code 0xRRGGBB}, and the nearest of them to any other. */
final class Palette {
    private static final int[] NAMED = {
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff
    };
    private static final Palette OF_88 =
            new Palette(new int[] {0, 139, 205, 255}, new int[] {46, 92, 115, 139, 162, 185, 208, 231});
    private static final Palette OF_256 = new Palette(new int[] {0, 95, 135, 175, 215, 255}, greyRamp());

    private final int[] levels;
    private final int[] greys;
    private final int firstGrey;

    private Palette(int[] levels, int[] greys) {
        this.levels = levels;
        this.greys = greys;
        firstGrey = NAMED.length + levels.length * levels.length * levels.length;
    }

    private static int[] greyRamp() {
        int[] greys = new int[24];
        for (int i = 0; i < greys.length; i++) {
            greys[i] = 8 + 10 * i;
        }
        return greys;
    }

    /** The value of an entry of the 256-colour palette. */
    static int rgb(int index) {
        return OF_256.value(index);
    }

    /** The entry nearest to a colour. The larger palettes avoid the named colours, which users redefine. */
    static int nearest(int rgb, ColorDepth depth) {
        if (depth.colors() > NAMED.length) {
            return (depth == ColorDepth.PALETTE_88 ? OF_88 : OF_256).nearestEntry(rgb);
        }
        int best = 0;
        for (int i = 1; i < depth.colors(); i++) {
            best = distance(rgb, NAMED[i]) < distance(rgb, NAMED[best]) ? i : best;
        }
        return best;
    }

    private int value(int index) {
        if (index < NAMED.length) {
            return NAMED[index];
        }
        if (index >= firstGrey) {
            return greys[index - firstGrey] * 0x010101;
        }
        int side = levels.length;
        int cell = index - NAMED.length;
        return (levels[cell / side / side] << 16) | (levels[cell / side % side] << 8) | levels[cell % side];
    }

    private int nearestEntry(int rgb) {
        int red = rgb >> 16;
        int green = (rgb >> 8) & 0xff;
        int blue = rgb & 0xff;
        int side = levels.length;
        int cube = NAMED.length + (closest(levels, red) * side + closest(levels, green)) * side + closest(levels, blue);
        int grey = firstGrey + closest(greys, (red + green + blue) / 3);
        return distance(rgb, value(grey)) < distance(rgb, value(cube)) ? grey : cube;
    }

    private static int closest(int[] ascending, int level) {
        int i = 0;
        while (i + 1 < ascending.length && ascending[i + 1] - level < level - ascending[i]) {
            i++;
        }
        return i;
    }

    private static int distance(int one, int other) {
        int red = (one >> 16) - (other >> 16);
        int green = ((one >> 8) & 0xff) - ((other >> 8) & 0xff);
        int blue = (one & 0xff) - (other & 0xff);
        return red * red + green * green + blue * blue;
    }
}
