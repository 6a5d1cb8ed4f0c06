package org.tinfo4j.spi;

/** A backend cannot serve an endpoint. The message is shown to users as the reason. */
public final class DeclinedException extends Exception {
    private static final long serialVersionUID = 1;

    /** Declines for a reason such as {@code no stream is a terminal}. */
    public DeclinedException(String reason) {
        super(reason, null, false, false);
    }
}
