package org.tinfo4j.internal.session;

import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.output.Toggle;

/** Something that is done to a terminal, and lasts as long as its entry is in the {@link Ledger}. */
public sealed interface Change {
    /** Switches a feature of the screen, over any older change to the same one. */
    record Screen(Toggle toggle) implements Change {}

    /** Sets the tty's modes, over any older setting. */
    record Mode(ModeSetting setting) implements Change {}

    /** Sets other changes aside. */
    enum Pause implements Change {
        /** The shell or a child has the terminal: everything is undone, nothing is read, and only text is sent. */
        SHELL,
        /** Nothing is read, because the device is being replaced. */
        READING
    }
}
