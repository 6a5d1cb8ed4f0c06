package org.tinfo4j.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.support.Threads;

/** Threads that are waited for, also by a thread that is interrupted. */
@Timeout(30)
class BriefThreadsTest {
    private final BriefThreads threads = new BriefThreads("brief");

    @Test
    void theEndWakesEveryThreadAndWaitsThroughAnInterrupt() throws Exception {
        AtomicBoolean done = new AtomicBoolean();
        Runnable parked = () -> {
            while (!done.get()) {
                LockSupport.park(this);
            }
        };
        for (Deadline deadline : List.of(Deadline.NEVER, Deadline.afterMillis(20_000))) {
            done.set(false);
            List<Thread> started = List.of(threads.start(parked), threads.start(parked));
            for (Thread thread : started) {
                assertEquals("brief", thread.getName());
                assertTrue(thread.isDaemon());
                assertNull(thread.getContextClassLoader());
                Threads.await(() -> LockSupport.getBlocker(thread) != null);
            }
            done.set(true);
            Thread.currentThread().interrupt();
            threads.awaitEnd(deadline);
            assertTrue(Thread.interrupted());
            assertTrue(started.stream().noneMatch(Thread::isAlive));
        }
    }

    @Test
    void aThreadDoesNotWaitForItself() {
        Thread thread = threads.start(() -> threads.awaitEnd(Deadline.NEVER));
        threads.awaitEnd(Deadline.afterMillis(20_000));
        assertFalse(Thread.interrupted());
        assertFalse(thread.isAlive());
    }
}
