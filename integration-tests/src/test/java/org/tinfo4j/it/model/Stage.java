package org.tinfo4j.it.model;

import org.tinfo4j.Terminal;

/** Where a random program runs: a terminal, and the independent view of what becomes of it. */
public interface Stage extends AutoCloseable {
    Terminal terminal();

    /** All that the terminal emulator has been sent since the last call. */
    String takeOutput();

    /** The tty's modes: {@code raw}, {@code cbreak}, or {@code found} if they are as they were at the start. */
    String modes();

    /** Makes the next write fail with nothing sent, where that can be done. */
    default void failNextWrite(boolean fail) {}

    default void changeBackend() {}

    /** Whether the emulator is told of a scope's mode, rather than the device dealing with it. */
    default boolean passesOn(String mode) {
        return true;
    }

    @Override
    void close();
}
