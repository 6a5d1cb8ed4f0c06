package org.tinfo4j.backend.win32con;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Waiting for input in a way that another thread can end. */
final class Waiter {
    private static final int PIPE_POLL_MILLIS = 10;

    private final Win32 system;
    private final long event;
    private boolean closed;

    /** A read that does not wait: 0 if there is nothing yet. */
    interface Attempt {
        int run() throws IOException;
    }

    Waiter(Win32 system) throws IOException {
        this.system = system;
        event = system.createEvent();
    }

    /** A pipe cannot be waited on, so it is polled. */
    int readStream(long handle, byte[] buffer, long timeoutMillis) throws IOException {
        return repeat(() -> system.process().readAvailable(handle, buffer), timeoutMillis, PIPE_POLL_MILLIS, event);
    }

    /** Tries again whenever the console has input, and after each slice. */
    int readConsole(long console, Attempt attempt, long timeoutMillis, int sliceMillis) throws IOException {
        return repeat(attempt, timeoutMillis, sliceMillis, event, console);
    }

    private int repeat(Attempt attempt, long timeoutMillis, int sliceMillis, long... handles) throws IOException {
        long start = System.nanoTime();
        while (!Thread.currentThread().isInterrupted()) {
            int count = attempt.run();
            long left = timeoutMillis < 0 ? sliceMillis : timeoutMillis - (System.nanoTime() - start) / 1_000_000;
            // It waits even with no time left, since Wine's console only takes keys once someone has waited for them.
            if (count != 0 || system.await((int) Math.max(0, Math.min(left, sliceMillis)), handles) == 0 || left <= 0) {
                return count;
            }
        }
        return 0;
    }

    synchronized void wake() {
        try {
            if (!closed) {
                system.setEvent(event);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized void close() throws IOException {
        if (!closed) {
            wake();
            closed = true;
            system.close(event);
        }
    }
}
