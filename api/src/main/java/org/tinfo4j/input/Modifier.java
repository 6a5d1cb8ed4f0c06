package org.tinfo4j.input;

/** A key held down with another. Terminals report few combinations unless the kitty keyboard protocol is on. */
public enum Modifier {
    /** Control. */
    CTRL,
    /** Alt or Option. */
    ALT,
    /** Shift. A shifted character arrives as that character, without this. */
    SHIFT,
    /** Super, Windows or Command; what xterm calls Meta. */
    SUPER
}
