package org.tinfo4j.internal.setup;

/** A terminal cannot be opened as asked. */
public final class SetupFailure extends Exception {
    public static final int NO_DATABASE = -1;
    public static final int NOT_FOUND = 0;
    public static final int UNFIT = 1;

    private static final long serialVersionUID = 1;

    private final int status;

    SetupFailure(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** The value for {@code errret}. */
    public int status() {
        return status;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
