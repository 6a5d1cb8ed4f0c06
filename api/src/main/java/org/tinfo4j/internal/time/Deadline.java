package org.tinfo4j.internal.time;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;

/** The moment at which a wait must end. */
public final class Deadline {
    public static final Deadline NEVER = new Deadline(0);
    /** Any longer wait is as good as endless, and would overflow. */
    private static final long LONGEST_NANOS = Long.MAX_VALUE / 4;

    private final long at;

    private Deadline(long at) {
        this.at = at;
    }

    public static Deadline after(Duration timeout) {
        return afterNanos(TimeUnit.NANOSECONDS.convert(timeout));
    }

    public static Deadline afterMillis(long millis) {
        return afterNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }

    private static Deadline afterNanos(long nanos) {
        return new Deadline(System.nanoTime() + Math.max(0, Math.min(LONGEST_NANOS, nanos)));
    }

    public boolean isNever() {
        return equals(NEVER);
    }

    public boolean hasPassed() {
        return remainingNanos() == 0;
    }

    public long remainingNanos() {
        return isNever() ? Long.MAX_VALUE : Math.max(0, at - System.nanoTime());
    }

    /** The time left, rounded up so that a wait does not end early, or -1 if there is no limit. */
    public long remainingMillis() {
        return isNever() ? -1 : (remainingNanos() + 999_999) / 1_000_000;
    }

    public Deadline earlier(Deadline other) {
        return isBefore(other) ? this : other;
    }

    public Deadline later(Deadline other) {
        return isBefore(other) ? other : this;
    }

    private boolean isBefore(Deadline other) {
        return !isNever() && (other.isNever() || at - other.at < 0);
    }

    /** Waits once for a signal, through interrupts, which stay set: an interrupted thread must still clean up. */
    public void awaitUninterruptibly(Condition condition) {
        boolean interrupted = Thread.interrupted();
        interrupted |= !await(condition);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for a thread to end, through interrupts, which stay set. */
    public void joinUninterruptibly(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive() && !hasPassed()) {
            try {
                if (isNever()) {
                    thread.join();
                } else {
                    TimeUnit.NANOSECONDS.timedJoin(thread, remainingNanos());
                }
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits once for a signal. Returns false, with the thread's flag set, if it is interrupted. */
    @SuppressWarnings("WaitNotInLoop") // The callers loop.
    public boolean await(Condition condition) {
        try {
            condition.awaitNanos(remainingNanos());
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
