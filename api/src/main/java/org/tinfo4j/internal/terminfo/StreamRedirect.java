package org.tinfo4j.internal.terminfo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.tinfo4j.internal.session.Session;

/**
 * Sends {@code System.out} or {@code System.err} through a device that has to prepare its output. Without this,
 * {@code tputs(s, 1, System.out::write)} would put the bytes of a sequence in the cells of a Windows console.
 */
final class StreamRedirect extends OutputStream {
    private final Session session;
    private final Putc device;
    private final boolean isError;
    private final PrintStream original;
    private final PrintStream replacement;

    StreamRedirect(Session session, Putc device, boolean isError) {
        this.session = session;
        this.device = device;
        this.isError = isError;
        // Redirects replace each other rather than nest, so that they can end in any order.
        original = current() instanceof Replacement other ? other.original : current();
        replacement = new Replacement(this, original);
    }

    private static final class Replacement extends PrintStream {
        private final PrintStream original;

        Replacement(OutputStream out, PrintStream original) {
            super(out, false, UTF_8);
            this.original = original;
        }
    }

    void install() {
        current().flush();
        set(replacement);
    }

    void uninstall() {
        if (current().equals(replacement)) {
            set(original);
        }
    }

    private PrintStream current() {
        return isError ? System.err : System.out;
    }

    private void set(PrintStream stream) {
        if (isError) {
            System.setErr(stream);
        } else {
            System.setOut(stream);
        }
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (session.isOpen()) {
            device.write(bytes, offset, length);
        } else {
            original.write(bytes, offset, length);
        }
    }
}
