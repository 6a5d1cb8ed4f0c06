package org.tinfo4j.display;

/** How many colours an output shows, from fewest to most. */
public enum ColorDepth {
    /** No colour. */
    NONE(0),
    /** The eight ANSI colours. */
    ANSI_8(8),
    /** The ANSI colours and their bright forms. */
    ANSI_16(16),
    /** The 88-colour palette of rxvt and xterm. */
    PALETTE_88(88),
    /** The 256-colour palette of xterm. */
    PALETTE_256(256),
    /** Any 24-bit RGB value. */
    DIRECT(1 << 24);

    private final int colors;

    ColorDepth(int colors) {
        this.colors = colors;
    }

    /** Returns the number of colours. */
    public int colors() {
        return colors;
    }
}
