package org.tinfo4j.backend.termios;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** What {@code System.in} has taken from descriptor 0 and not yet given to the application. It is older than the rest. */
final class ReadAhead {
    private static final long LOCK_MILLIS = 50;

    private final boolean isTty;
    private @Nullable FutureTask<Integer> counting;
    private boolean hasLooked;

    ReadAhead(boolean isTty) {
        this.isTty = isTty;
    }

    /** Returns the count, which is 0 if there is nothing. */
    int take(byte[] buffer, long timeoutMillis) throws IOException {
        InputStream in = System.in;
        if (in.getClass() != BufferedInputStream.class || (isTty && hasLooked && timeoutMillis == 0)) {
            return 0;
        }
        hasLooked = true;
        int held = isTty ? countWithoutWaiting(in) : new Count(in).call();
        return held > 0 ? in.read(buffer, 0, Math.min(held, buffer.length)) : 0;
    }

    /** A thread of the application that waits in the stream for a key holds its lock, so another thread asks. */
    private int countWithoutWaiting(InputStream in) {
        if (counting != null && !counting.isDone()) {
            return 0;
        }
        FutureTask<Integer> task = new FutureTask<>(new Count(in));
        counting = task;
        Thread thread = new Thread(task, "tinfo4j-read");
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        try {
            thread.join(LOCK_MILLIS);
            return task.isDone() ? task.get() : 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        } catch (ExecutionException e) {
            return 0;
        }
    }

    private record Count(InputStream in) implements Callable<Integer> {
        private static final InputStream DESCRIPTOR = new FileInputStream(FileDescriptor.in);

        @Override
        public Integer call() {
            try {
                // The stream counts what waits in the descriptor too.
                return in.available() - DESCRIPTOR.available();
            } catch (IOException e) {
                return 0;
            }
        }
    }
}
