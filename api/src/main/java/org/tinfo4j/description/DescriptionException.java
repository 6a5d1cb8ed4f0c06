package org.tinfo4j.description;

/** A description, or its source, is malformed or past a limit. The message says where and why. */
public final class DescriptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** An exception with a message fit to show to a user. */
    public DescriptionException(String message) {
        super(message);
    }
}
