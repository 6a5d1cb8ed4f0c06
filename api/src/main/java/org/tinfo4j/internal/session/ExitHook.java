package org.tinfo4j.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Restores the terminals that are still open when the JVM ends. The hook exists only while there are some. */
final class ExitHook implements Runnable {
    private static final long STALLED_MILLIS = 200;
    private static final long DEADLINE_NANOS = 2_000_000_000L;
    private static final Set<Session> GUARDED = new LinkedHashSet<>();
    private static @Nullable Thread hook;

    private ExitHook() {}

    static synchronized void add(Session session) {
        GUARDED.add(session);
        if (hook == null) {
            Thread thread = thread(new ExitHook());
            try {
                Runtime.getRuntime().addShutdownHook(thread);
                hook = thread;
            } catch (IllegalStateException e) {
                // Opened from another shutdown hook, whose own close is the only way out that is left.
            }
        }
    }

    static synchronized void remove(Session session) {
        if (GUARDED.remove(session) && GUARDED.isEmpty() && hook != null) {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException e) {
                // It is running already, and finds nothing to do.
            }
            hook = null;
        }
    }

    private static synchronized Deque<Session> localFirst() {
        Deque<Session> sessions = new ArrayDeque<>();
        for (Session session : GUARDED) {
            if (session.isLocal()) {
                sessions.addFirst(session);
            } else {
                sessions.addLast(session);
            }
        }
        return sessions;
    }

    /** Screens are restored on daemon threads, so that one whose reader has stalled holds up neither exit nor the rest. */
    @Override
    public void run() {
        Deque<Session> sessions = localFirst();
        Queue<Session> left = new LinkedBlockingQueue<>(sessions);
        long start = System.nanoTime();
        try {
            Thread worker = null;
            while (!left.isEmpty() && System.nanoTime() - start < DEADLINE_NANOS) {
                worker = thread(() -> restoreScreens(left));
                worker.setDaemon(true);
                worker.start();
                worker.join(STALLED_MILLIS);
            }
            if (worker != null) {
                worker.join(4 * STALLED_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            sessions.forEach(session -> session.modes().yieldToShell());
        }
    }

    private static void restoreScreens(Queue<Session> left) {
        for (Session session = left.poll(); session != null; session = left.poll()) {
            session.restoreForExit();
        }
    }

    private static Thread thread(Runnable task) {
        Thread thread = new Thread(null, task, "tinfo4j-restore", 0, false);
        thread.setContextClassLoader(null);
        return thread;
    }
}
