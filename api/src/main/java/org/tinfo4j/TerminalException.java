package org.tinfo4j;

import org.tinfo4j.internal.setup.SetupFailure;

/** A terminal cannot be set up. The message is fit to show to a user. */
public final class TerminalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    TerminalException(SetupFailure failure) {
        super(failure.getMessage());
        status = failure.status();
    }

    /** Returns what {@link Term#setupterm} would have put in {@code errret}. */
    public int status() {
        return status;
    }
}
