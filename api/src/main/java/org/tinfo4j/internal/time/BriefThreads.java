package org.tinfo4j.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Daemon threads that each end with their task, remembered so that their owner can see them gone before it closes. */
public final class BriefThreads {
    private final String name;
    private final List<Thread> started = new ArrayList<>(0);

    public BriefThreads(String name) {
        this.name = name;
    }

    /** The thread inherits the caller's thread locals, by which a shell's {@code System.out} finds its session. */
    public synchronized Thread start(Runnable task) {
        for (int i = started.size() - 1; i >= 0; i--) {
            if (!started.get(i).isAlive()) {
                started.remove(i);
            }
        }
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.setContextClassLoader(null);
        thread.start();
        started.add(thread);
        return thread;
    }

    /** Unparks the threads, which must have nothing left to do, and waits for them. An interrupt stays set. */
    public void awaitEnd(Deadline deadline) {
        for (Thread thread : others()) {
            LockSupport.unpark(thread);
            deadline.joinUninterruptibly(thread);
        }
    }

    private synchronized List<Thread> others() {
        List<Thread> others = new ArrayList<>(started);
        others.remove(Thread.currentThread());
        return others;
    }
}
