package org.tinfo4j.internal.time;

import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Tasks that an event loop runs when their time has come. Any thread may add one. */
public final class Timers {
    private record Timer(Deadline due, Runnable task) {}

    private final Queue<Timer> timers = new ConcurrentLinkedQueue<>();
    private final Runnable onChange;

    /** {@code onChange} tells the loop to look again. */
    public Timers(Runnable onChange) {
        this.onChange = onChange;
    }

    /** Call without the terminal's lock. */
    public void add(Deadline due, Runnable task) {
        timers.add(new Timer(due, task));
        wakeLoop();
    }

    public void wakeLoop() {
        onChange.run();
    }

    public Deadline next() {
        Deadline next = Deadline.NEVER;
        for (Timer timer : timers) {
            next = next.earlier(timer.due());
        }
        return next;
    }

    public void runDue() {
        for (Iterator<Timer> each = timers.iterator(); each.hasNext(); ) {
            Timer timer = each.next();
            if (timer.due().hasPassed()) {
                each.remove();
                timer.task().run();
            }
        }
    }
}
