package org.tinfo4j.internal.device;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.time.Deadline;

/** A blocking read of one byte, on a thread that ends with it. That thread is virtual if the one that asks is. */
final class BackgroundRead implements Runnable {
    private final StreamInput owner;
    private final InputStream in;
    private final Thread thread;
    private int result;
    private @Nullable IOException failure;
    private volatile boolean done;

    BackgroundRead(StreamInput owner, InputStream in) {
        this.owner = owner;
        this.in = in;
        thread = newThread(this);
        thread.setName("tinfo4j-read");
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
    }

    /** By reflection, because the library is compiled for JDK 17. */
    private static Thread newThread(Runnable task) {
        try {
            if (Runtime.version().feature() >= 21
                    && (Boolean) Thread.class.getMethod("isVirtual").invoke(Thread.currentThread())) {
                Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
                return (Thread) Class.forName("java.lang.Thread$Builder")
                        .getMethod("unstarted", Runnable.class)
                        .invoke(builder, task);
            }
            return new Thread(task);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK lacks the virtual threads of its version", e);
        }
    }

    @Override
    public void run() {
        try {
            result = in.read();
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException e) {
            failure = new IOException(e);
        }
        done = true;
        owner.signal();
    }

    boolean isDone() {
        return done;
    }

    /** Waits for the thread to end, which it must be about to, and gives the read's result. */
    int finish(byte[] buffer) throws IOException {
        Deadline.NEVER.joinUninterruptibly(thread);
        if (failure != null) {
            throw failure;
        }
        buffer[0] = (byte) result;
        return result < 0 ? -1 : 1;
    }
}
