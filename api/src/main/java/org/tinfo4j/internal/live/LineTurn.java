package org.tinfo4j.internal.live;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The right to read a line, which threads get in the order of asking. Its holder may take it again. Unlike a lock, any
 * thread may give it back, since any thread may close a scope.
 */
public final class LineTurn {
    private final Queue<Thread> waiting = new ArrayDeque<>(0);
    private @Nullable Thread holder;
    private int holds;

    /** Call without the output's lock. */
    public void take() {
        if (!takeOrQueue()) {
            while (!hasCome()) {
                LockSupport.park(this);
            }
        }
    }

    private synchronized boolean takeOrQueue() {
        Thread current = Thread.currentThread();
        if (holder != null && !holder.equals(current)) {
            waiting.add(current);
            return false;
        }
        holder = current;
        holds++;
        return true;
    }

    /** Leaves the queue, and throws, if the thread was interrupted before its turn came. */
    private synchronized boolean hasCome() {
        Thread current = Thread.currentThread();
        if (current.isInterrupted() && waiting.remove(current)) {
            throw new UncheckedIOException(new InterruptedIOException("interrupted while another line was being read"));
        }
        return current.equals(holder);
    }

    public synchronized void release() {
        if (--holds == 0) {
            holder = waiting.poll();
            if (holder != null) {
                holds = 1;
                LockSupport.unpark(holder);
            }
        }
    }
}
