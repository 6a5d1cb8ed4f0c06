package org.tinfo4j.backend.dumb;

import java.io.IOException;
import org.tinfo4j.spi.Device;

/**
 * Timed and cancellable reads, which {@code InputStream} does not offer. Each subclass has the best way for one kind of
 * stream; all wait here, by polling or until a helper thread has news.
 */
abstract class StreamInput {
    private static final long LONGEST_POLL_MILLIS = 10;

    private boolean woken;

    /** With the results of {@link Device#read}. */
    abstract int read(byte[] buffer, long timeoutMillis) throws IOException;

    synchronized void wake() {
        woken = true;
        notifyAll();
    }

    synchronized boolean takeWake() {
        boolean was = woken;
        woken = false;
        return was;
    }

    /** A read that does not wait: 0 if there is nothing yet. */
    interface Attempt {
        int run() throws IOException;
    }

    /** Repeats an attempt until it gives something. Unless {@code polled}, only a notification can change its result. */
    final int await(long timeoutMillis, boolean polled, Attempt attempt) throws IOException {
        long start = System.nanoTime();
        for (long pause = 1; ; pause = Math.min(LONGEST_POLL_MILLIS, pause + 1)) {
            synchronized (this) {
                int count = attempt.run();
                long left =
                        timeoutMillis < 0 ? Long.MAX_VALUE : timeoutMillis - (System.nanoTime() - start) / 1_000_000;
                if (count != 0 || takeWake() || left <= 0) {
                    return count;
                }
                try {
                    wait(polled ? Math.min(pause, left) : left);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    return 0;
                }
            }
        }
    }
}
