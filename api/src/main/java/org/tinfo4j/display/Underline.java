package org.tinfo4j.display;

/** The line under text. A terminal with only one kind draws that for all. */
public enum Underline {
    /** No line. */
    NONE,
    /** One straight line. */
    SINGLE,
    /** Two straight lines. */
    DOUBLE,
    /** A wave. */
    CURLY,
    /** Dots. */
    DOTTED,
    /** Dashes. */
    DASHED
}
