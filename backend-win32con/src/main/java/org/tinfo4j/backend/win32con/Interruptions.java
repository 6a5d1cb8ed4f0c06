package org.tinfo4j.backend.win32con;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;

/**
 * Restores the console at Ctrl-Break and when its window closes, which may end the process without its shutdown hooks. A
 * JVM usually answers Ctrl-Break with a dump of its threads and carries on, and then the terminal is taken back.
 */
final class Interruptions implements Runnable, Closeable {
    /** Long enough for the process to end, or for its dump to reach the shell's screen. */
    private static final long PAUSE_MILLIS = 1000;

    private final Win32 system;
    private final Device.Listener listener;
    private final AtomicBoolean paused = new AtomicBoolean();
    private final CountDownLatch closed = new CountDownLatch(1);
    private @Nullable Closeable handler;
    private volatile @Nullable Thread pausing;

    Interruptions(Win32 system, Device.Listener listener) {
        this.system = system;
        this.listener = listener;
    }

    synchronized void start() throws IOException {
        if (handler == null && closed.getCount() > 0) {
            handler = system.onInterruption(this);
        }
    }

    /** Runs on the console's thread, which goes on to the next handler when this returns. */
    @Override
    public void run() {
        if (!paused.compareAndSet(false, true)) {
            return;
        }
        CompletableFuture<Boolean> restored = new CompletableFuture<>();
        Thread thread = new Thread(() -> pause(restored), "tinfo4j-signal");
        thread.setDaemon(true);
        pausing = thread;
        thread.start();
        restored.join();
    }

    private void pause(CompletableFuture<Boolean> restored) {
        try {
            listener.suspending();
            restored.complete(true);
            boolean unused = closed.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            restored.complete(false);
            listener.resumed();
            paused.set(false);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed.countDown();
        if (handler != null) {
            handler.close();
        }
        Thread thread = pausing;
        try {
            if (thread != null && !thread.equals(Thread.currentThread())) {
                thread.join(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
