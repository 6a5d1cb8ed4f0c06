package org.tinfo4j.internal.time;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One daemon thread for tasks that may block, taken one at a time. It starts with a task, and ends after a second of rest
 * or when it is dismissed. It is virtual if the thread that starts it is.
 */
public final class HelperThread {
    private static final long REST_MILLIS = 1000;

    private final String name;
    private @Nullable Thread thread;
    private @Nullable Job job;
    private boolean serving;
    private boolean dismissed;
    private boolean repeats;

    private record Job(Runnable task, @Nullable Runnable whenIdle) {}

    public HelperThread(String name) {
        this.name = name;
    }

    /** Call while it is not busy. {@code whenIdle} runs once {@link #isBusy()} is false again, and must not wait. */
    public synchronized void start(Runnable task, @Nullable Runnable whenIdle) {
        dismissed = false;
        if (!serving) {
            Thread fresh = newThread(new Serving());
            fresh.setName(name);
            fresh.setDaemon(true);
            fresh.setContextClassLoader(null);
            fresh.start();
            thread = fresh;
            serving = true;
        }
        job = new Job(task, whenIdle);
        LockSupport.unpark(thread);
    }

    /** Runs the task, or if it is running, runs it once more afterwards. A helper that is used so has no other task. */
    public synchronized void request(Runnable task) {
        if (job == null) {
            start(task, null);
        } else {
            repeats = true;
        }
    }

    public synchronized boolean isBusy() {
        return job != null;
    }

    /** Returns once the thread has ended, unless it is busy. In that case it ends with its task. */
    public void dismiss() {
        dismiss(Deadline.afterMillis(0));
    }

    /** The same, but a busy thread is waited for until the deadline. */
    public void dismiss(Deadline ifBusy) {
        Thread ending;
        Deadline limit;
        synchronized (this) {
            dismissed = true;
            ending = thread;
            // Bounded even if it is idle, since another task may start meanwhile.
            limit = job == null ? Deadline.afterMillis(REST_MILLIS) : ifBusy;
        }
        if (ending != null && !ending.equals(Thread.currentThread())) {
            LockSupport.unpark(ending);
            limit.joinUninterruptibly(ending);
        }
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

    /** Returns null if the thread is to end. */
    private @Nullable Job awaitJob() {
        Deadline rest = Deadline.afterMillis(REST_MILLIS);
        while (true) {
            synchronized (this) {
                if (job != null || dismissed || rest.hasPassed() || Thread.interrupted()) {
                    serving = job != null;
                    return job;
                }
            }
            LockSupport.parkNanos(this, rest.remainingNanos());
        }
    }

    private synchronized void finishJob(boolean survives) {
        job = repeats && survives ? job : null;
        repeats = false;
        serving = survives;
    }

    private final class Serving implements Runnable {
        @Override
        public void run() {
            for (Job next = awaitJob(); next != null; next = awaitJob()) {
                boolean survives = false;
                try {
                    next.task().run();
                    survives = true;
                } finally {
                    finishJob(survives);
                    Runnable whenIdle = next.whenIdle();
                    if (whenIdle != null) {
                        whenIdle.run();
                    }
                }
            }
        }
    }
}
