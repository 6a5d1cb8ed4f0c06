package org.tinfo4j.spi;

/** An immutable snapshot of a device's modes. Each change keeps every setting that it is not about. */
public interface Modes {
    /** How a device treats what is typed. */
    enum Discipline {
        /** A line at a time, with editing and signals. */
        COOKED,
        /** A key at a time, with signals. */
        CBREAK,
        /** A key at a time, with Ctrl-C and its kin as keys. */
        RAW
    }

    /** These modes with another discipline. */
    Modes with(Discipline discipline);

    /** These modes with echo on or off. */
    Modes withEcho(boolean echo);

    /**
     * Returns these modes with XON/XOFF flow control set as it is in {@code other}. The default changes nothing.
     *
     * @since 0.3.0
     */
    default Modes withFlowControlOf(Modes other) {
        return this;
    }

    /**
     * Returns these modes, changed so that a typed return is read as a newline, as it is in cooked mode. The default
     * changes nothing.
     *
     * @since 0.3.0
     */
    default Modes withReturnAsNewline() {
        return this;
    }

    /** These modes made fit for a shell, whatever a crashed program left. */
    default Modes repaired() {
        return with(Discipline.COOKED).withEcho(true);
    }

    /** These modes with the change from {@code original} to {@code applied} undone, and others' changes kept. */
    default Modes reverted(Modes applied, Modes original) {
        return original;
    }

    /** Returns whether a control character in the output reaches the terminal as it is. */
    default boolean sendsUnchanged(char control) {
        return true;
    }

    /**
     * Returns whether the device shows what is typed. The default is true, because the library takes false to mean that
     * a password is hidden already.
     *
     * @since 0.3.0
     */
    default boolean echoes() {
        return true;
    }

    /** Returns the output speed in bits a second, or 0. */
    default int baudRate() {
        return 0;
    }

    /** Returns the character that erases one typed character, or -1. */
    default int eraseCharacter() {
        return -1;
    }

    /** Returns the character that erases a typed line, or -1. */
    default int killCharacter() {
        return -1;
    }
}
