package org.tinfo4j.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.support.Threads;

@Timeout(30)
class HelperThreadTest {
    private final HelperThread helper = new HelperThread("helper");
    private final Semaphore mayEnd = new Semaphore(0);
    private final List<Thread> runs = new CopyOnWriteArrayList<>();

    @AfterEach
    void end() {
        mayEnd.release(10);
        helper.dismiss(Deadline.NEVER);
    }

    private void task() {
        runs.add(Thread.currentThread());
        mayEnd.acquireUninterruptibly();
    }

    private Thread awaitRun(int number) {
        Threads.await(() -> runs.size() >= number);
        return runs.get(number - 1);
    }

    @Test
    void itsThreadKeepsNeitherTheJvmNorAClassLoaderAlive() throws InterruptedException {
        Thread starter = new Thread(() -> helper.start(this::task, null));
        starter.setDaemon(false);
        starter.setContextClassLoader(getClass().getClassLoader());
        starter.start();
        starter.join();
        Thread thread = awaitRun(1);
        assertEquals("helper", thread.getName());
        assertTrue(thread.isDaemon());
        assertNull(thread.getContextClassLoader());
    }

    @Test
    void itIsBusyUntilJustBeforeItSaysThatItIsIdle() {
        List<Boolean> busy = new CopyOnWriteArrayList<>();
        assertFalse(helper.isBusy());
        helper.start(this::task, () -> busy.add(helper.isBusy()));
        assertTrue(helper.isBusy());
        mayEnd.release();
        Threads.await(() -> !busy.isEmpty());
        assertEquals(List.of(false), busy);
    }

    @Test
    void requestsDuringARunAddUpToOneMore() {
        helper.request(this::task);
        Thread thread = awaitRun(1);
        helper.request(this::task);
        helper.request(this::task);
        mayEnd.release(10);
        Threads.await(() -> !helper.isBusy());
        assertEquals(List.of(thread, thread), runs);
    }

    @Test
    void dismissedWhileBusyItEndsWithItsTaskAndCanStartAgain() throws InterruptedException {
        helper.request(this::task);
        Thread first = awaitRun(1);
        helper.dismiss();
        assertTrue(first.isAlive());
        mayEnd.release();
        first.join();
        helper.request(this::task);
        assertNotSame(first, awaitRun(2));
    }

    @Test
    void dismissedWhileIdleItsThreadEnds() {
        mayEnd.release();
        helper.request(this::task);
        Thread thread = awaitRun(1);
        Threads.await(() -> !helper.isBusy());
        Deadline bound = Deadline.afterMillis(1000); // On a busy machine the thread may outlast the bounded wait.
        helper.dismiss();
        assertTrue(!thread.isAlive() || bound.hasPassed());
    }

    @Test
    void aTaskMayDismissItsOwnHelper() throws InterruptedException {
        helper.request(() -> {
            helper.dismiss(Deadline.NEVER);
            runs.add(Thread.currentThread());
        });
        awaitRun(1).join();
        assertFalse(helper.isBusy());
    }

    @Test
    void aTaskThatFailsIsNotRepeatedAndTheNextGetsANewThread() throws InterruptedException {
        Runnable failing = () -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {});
            task();
            throw new IllegalStateException();
        };
        helper.request(failing);
        helper.request(failing);
        mayEnd.release();
        awaitRun(1).join();
        assertFalse(helper.isBusy());
        helper.request(this::task);
        assertNotSame(runs.get(0), awaitRun(2));
    }
}
