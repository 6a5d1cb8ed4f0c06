package org.tinfo4j.display;

/** A colour as a program wants it. A terminal shows the nearest one that it has. */
public sealed interface Color {
    /** The terminal's own foreground or background. */
    Color DEFAULT = new Default();
    /** The terminal's black. */
    Color BLACK = new Palette(0);
    /** The terminal's red. */
    Color RED = new Palette(1);
    /** The terminal's green. */
    Color GREEN = new Palette(2);
    /** The terminal's yellow. */
    Color YELLOW = new Palette(3);
    /** The terminal's blue. */
    Color BLUE = new Palette(4);
    /** The terminal's magenta. */
    Color MAGENTA = new Palette(5);
    /** The terminal's cyan. */
    Color CYAN = new Palette(6);
    /** The terminal's white. */
    Color WHITE = new Palette(7);
    /** The terminal's bright black. */
    Color BRIGHT_BLACK = new Palette(8);
    /** The terminal's bright red. */
    Color BRIGHT_RED = new Palette(9);
    /** The terminal's bright green. */
    Color BRIGHT_GREEN = new Palette(10);
    /** The terminal's bright yellow. */
    Color BRIGHT_YELLOW = new Palette(11);
    /** The terminal's bright blue. */
    Color BRIGHT_BLUE = new Palette(12);
    /** The terminal's bright magenta. */
    Color BRIGHT_MAGENTA = new Palette(13);
    /** The terminal's bright cyan. */
    Color BRIGHT_CYAN = new Palette(14);
    /** The terminal's bright white. */
    Color BRIGHT_WHITE = new Palette(15);

    /** Returns an entry of xterm's 256-colour palette; the first 16 are the named colours. */
    static Color palette(int index) {
        return new Palette(index);
    }

    /** Returns a colour from components of 0 to 255. */
    static Color rgb(int red, int green, int blue) {
        return new Rgb(red, green, blue);
    }

    /** Returns a colour written as {@code 0xRRGGBB}. */
    static Color rgb(int rgb) {
        return new Rgb(rgb >>> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** The type of {@link #DEFAULT}. */
    record Default() implements Color {}

    /**
     * An entry of xterm's 256-colour palette.
     *
     * @param index 0 to 255
     */
    record Palette(int index) implements Color {
        /** Checks the range. */
        public Palette {
            if ((index & ~0xff) != 0) {
                throw new IllegalArgumentException("a palette index is 0 to 255: " + index);
            }
        }
    }

    /**
     * A 24-bit colour.
     *
     * @param red 0 to 255
     * @param green 0 to 255
     * @param blue 0 to 255
     */
    record Rgb(int red, int green, int blue) implements Color {
        /** Checks the ranges. */
        public Rgb {
            if (((red | green | blue) & ~0xff) != 0) {
                throw new IllegalArgumentException(
                        "a colour component is 0 to 255: " + red + ", " + green + ", " + blue);
            }
        }
    }
}
