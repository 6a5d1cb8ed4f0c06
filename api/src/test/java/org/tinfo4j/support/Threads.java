package org.tinfo4j.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Other threads in tests. */
public final class Threads {
    private static final long PATIENCE_SECONDS = 20;

    private Threads() {}

    /** A task on a daemon thread of its own. */
    public record Task<T>(Thread thread, FutureTask<T> result) {
        public T get() throws Exception {
            return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        }

        public Task<T> awaitWaiting() {
            await(() -> thread.getState() != Thread.State.RUNNABLE && thread.getState() != Thread.State.NEW);
            return this;
        }
    }

    public static <T> Task<T> start(Callable<T> task) {
        FutureTask<T> result = new FutureTask<>(task);
        Thread thread = new Thread(result);
        thread.setDaemon(true);
        thread.start();
        return new Task<>(thread, result);
    }

    public static void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS), "it never happened");
            LockSupport.parkNanos(200_000);
        }
    }
}
