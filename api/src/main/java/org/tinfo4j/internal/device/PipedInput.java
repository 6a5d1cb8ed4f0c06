package org.tinfo4j.internal.device;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;

/** A {@code PipedInputStream}, which breaks if a thread that has read it ends, and so gets no helper thread. */
final class PipedInput extends StreamInput {
    private final PipedInputStream in;

    PipedInput(PipedInputStream in) {
        this.in = in;
    }

    @Override
    int read(byte[] buffer, long timeoutMillis) throws IOException {
        return await(timeoutMillis, true, () -> readWithoutWaiting(buffer));
    }

    /** With the interrupt flag set the pipe gives its data or its end, but throws where it would have waited. */
    private int readWithoutWaiting(byte[] buffer) throws IOException {
        boolean wasInterrupted = Thread.interrupted();
        Thread.currentThread().interrupt();
        try {
            return in.read(buffer);
        } catch (InterruptedIOException e) {
            return 0;
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            } else {
                Thread.interrupted();
            }
        }
    }
}
