package org.tinfo4j.internal.session;

import java.util.List;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.output.Toggle;

/** Something that is done to a terminal, and lasts as long as its entry is in the {@link Ledger}. */
public sealed interface Change {
    /** Switches a feature of the screen, over any older change to the same one. */
    record Screen(Toggle toggle) implements Change {}

    /** Sets the tty's modes, over any older setting. */
    record Mode(ModeSetting setting) implements Change {}

    /**
     * Shows lines below the rest of the ordinary screen, after those of older changes.
     *
     * @param cursor how the cursor is hidden meanwhile
     * @param stopsEcho whether typed keys are kept from moving the cursor
     */
    record Status(List<StyledText> lines, Toggle cursor, boolean stopsEcho) implements Change {}

    /** Sets other changes aside. */
    enum Pause implements Change {
        /** The shell or a child has the terminal: everything is undone, nothing is read, and only text is sent. */
        SHELL,
        /** No status lines are shown, because the user is typing a line. */
        STATUS,
        /** Nothing is read, because the device is being replaced. */
        READING
    }
}
