package org.tinfo4j.internal.streams;

import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.print.Printer;

/** A stream of ANSI text to a terminal. As in any {@code PrintStream}, a failure only shows in {@link #checkError}. */
public final class AnsiPrintStream extends WholeCallStream {
    private final Route route;

    /** Callers that name only the result's type do not load this class until they come here. */
    public static PrintStream on(Printer printer) {
        return new AnsiPrintStream(printer);
    }

    private AnsiPrintStream(Printer printer) {
        route = new ScreenRoute(printer, false);
    }

    @Override
    public void print(@Nullable String text) {
        try {
            route.print(String.valueOf(text));
        } catch (UncheckedIOException | IllegalStateException e) {
            setError();
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            route.write(bytes, offset, length);
        } catch (UncheckedIOException | IllegalStateException e) {
            setError();
        }
    }

    @Override
    public void flush() {
        try {
            route.flush();
        } catch (UncheckedIOException e) {
            setError();
        } catch (IllegalStateException e) {
            // Closing the terminal sent all that there was.
        }
    }
}
