package org.tinfo4j.display;

/** A way to draw text. A terminal that lacks one draws the text without it. */
public enum Attribute {
    /** Heavier or brighter. */
    BOLD,
    /** Fainter. */
    DIM,
    /** Slanted. */
    ITALIC,
    /** Blinking. */
    BLINK,
    /** Foreground and background swapped. */
    REVERSE,
    /** Hidden, but taking up its cells. */
    INVISIBLE,
    /** Crossed out. */
    STRIKETHROUGH
}
