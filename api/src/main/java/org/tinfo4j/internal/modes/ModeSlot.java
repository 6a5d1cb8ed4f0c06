package org.tinfo4j.internal.modes;

/** The snapshots of modes that the C interface can save and return to. */
public enum ModeSlot {
    PROGRAM,
    SHELL,
    SAVED
}
