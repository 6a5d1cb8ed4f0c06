package org.tinfo4j.spi;

/**
 * A function of a tty for which the user can choose a character with {@code stty}.
 *
 * @since 0.3.0
 */
public enum ControlCharacter {
    /** Erases one character. It is usually Delete, 127. */
    ERASE(0x7f),
    /** Erases the line. It is usually Ctrl-U. */
    KILL(0x15),
    /** Erases one word. It is usually Ctrl-W. */
    WORD_ERASE(0x17),
    /** Interrupts the program. It is usually Ctrl-C. */
    INTERRUPT(0x03),
    /** Suspends the program. It is usually Ctrl-Z. */
    SUSPEND(0x1a),
    /** Ends the input. It is usually Ctrl-D. */
    END_OF_FILE(0x04);

    final int usual;

    ControlCharacter(int usual) {
        this.usual = usual;
    }
}
