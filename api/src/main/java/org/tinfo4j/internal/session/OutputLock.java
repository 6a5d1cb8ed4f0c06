package org.tinfo4j.internal.session;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The reentrant lock on a terminal's output. Taking and releasing a JDK lock costs two fenced operations, which is more
 * than expanding a capability; this costs one. In return a release wakes nobody: threads that must wait queue on an
 * ordinary lock, and the first of them polls. While anyone queues, nobody may pass them.
 */
final class OutputLock {
    private static final int SPINS = 200;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000;

    private final AtomicInteger held = new AtomicInteger();
    private final ReentrantLock queue = new ReentrantLock();
    // Unsynchronised: a thread can only ever see itself here if it holds the lock.
    private @Nullable Thread owner;
    private int reentries;

    void lock() {
        if (!takeAtOnce()) {
            queue.lock();
            poll(Long.MAX_VALUE);
        }
    }

    boolean tryLock(long millis) {
        if (takeAtOnce()) {
            return true;
        }
        boolean interrupted = Thread.interrupted(); // An interrupted thread must still be able to restore a terminal.
        try {
            return millis > 0
                    && queue.tryLock(millis, TimeUnit.MILLISECONDS)
                    && poll(TimeUnit.MILLISECONDS.toNanos(millis));
        } catch (InterruptedException e) {
            interrupted = true;
            return false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    void unlock() {
        if (reentries > 0) {
            reentries--;
        } else {
            owner = null;
            held.lazySet(0);
        }
    }

    private boolean takeAtOnce() {
        if (owner == Thread.currentThread()) {
            reentries++;
            return true;
        }
        return !queue.isLocked() && take();
    }

    private boolean take() {
        boolean taken = held.compareAndSet(0, 1);
        if (taken) {
            owner = Thread.currentThread();
        }
        return taken;
    }

    /** Call at the head of the queue, which it leaves. */
    private boolean poll(long timeoutNanos) {
        long start = System.nanoTime();
        boolean interrupted = false;
        try {
            for (int tries = 0; !take(); tries = Math.min(SPINS, tries + 1)) {
                long waited = System.nanoTime() - start;
                if (waited > timeoutNanos) {
                    return false;
                }
                if (tries < SPINS) {
                    Thread.onSpinWait();
                } else {
                    interrupted |= Thread.interrupted();
                    LockSupport.parkNanos(Math.min(LONGEST_PAUSE_NANOS, waited / 4));
                }
            }
            return true;
        } finally {
            queue.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
