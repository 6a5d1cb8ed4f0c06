package org.tinfo4j.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.session.Printer;

/** A stream of ANSI text to a terminal. As in any {@code PrintStream}, a failure only shows in {@link #checkError}. */
public final class AnsiPrintStream extends PrintStream {
    private final AnsiTarget target;
    private final Utf8Pieces bytes = new Utf8Pieces();

    /** The system stream that this one stands in for. A logger may keep this one for longer than the terminal lasts. */
    private final @Nullable PrintStream original;

    public AnsiPrintStream(Printer printer, @Nullable PrintStream original) {
        super(OutputStream.nullOutputStream(), false, UTF_8);
        this.original = original;
        target = new AnsiTarget(printer, original != null);
    }

    @Override
    public void print(@Nullable String text) {
        try {
            target.print(String.valueOf(text));
        } catch (UncheckedIOException e) {
            setError();
        } catch (IllegalStateException e) {
            if (original != null) {
                original.print(text);
            } else {
                setError();
            }
        }
    }

    @Override
    public void println(@Nullable String text) {
        print(text + System.lineSeparator());
    }

    @Override
    public void println(@Nullable Object value) {
        println(String.valueOf(value));
    }

    /** Formats first, so that the text is one write. */
    @Override
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    public PrintStream format(String format, @Nullable Object... arguments) {
        print(String.format(format, arguments));
        return this;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        String text;
        synchronized (bytes) {
            text = bytes.decode(source, offset, length);
        }
        print(text);
    }

    @Override
    public void flush() {
        try {
            target.flush();
        } catch (UncheckedIOException e) {
            setError();
        } catch (IllegalStateException e) {
            if (original != null) {
                original.flush();
            }
        }
    }

    /** The terminal has only this stream, and others may still need it. */
    @Override
    public void close() {
        flush();
    }
}
