package org.tinfo4j.backend.dumb;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One blocking read on a thread that ends with it. */
final class BackgroundRead implements Runnable {
    /** The read. */
    interface Source {
        int read(byte[] buffer) throws IOException;
    }

    private final StreamInput owner;
    private final Source source;
    private final byte[] bytes;
    private final Thread thread = new Thread(this, "tinfo4j-read");
    private int count;
    private @Nullable IOException failure;
    private volatile boolean done;

    BackgroundRead(StreamInput owner, int size, Source source) {
        this.owner = owner;
        this.source = source;
        bytes = new byte[size];
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
    }

    @Override
    public void run() {
        try {
            count = source.read(bytes);
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException e) {
            failure = new IOException(e);
        }
        synchronized (owner) {
            done = true;
            owner.notifyAll();
        }
    }

    boolean isDone() {
        return done;
    }

    /** Waits for the thread to end, which it must be about to, and gives the read's result. */
    int finish(byte[] buffer) throws IOException {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) {
            throw failure;
        }
        System.arraycopy(bytes, 0, buffer, 0, Math.max(0, count));
        return count;
    }
}
