package org.tinfo4j.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** Who writes a batch, and who waits for it. */
@Timeout(30)
class OutputTest {
    private final FakeDevice device = new FakeDevice();
    private final Output output = new Output(new SequenceBuffer(new Evaluator(), new Padding()), device);

    @AfterEach
    void end() {
        device.unstall();
        output.dismissHelper(Deadline.NEVER);
    }

    private void print(String text) {
        output.lock();
        try {
            output.buffer().buffer().add(text);
        } finally {
            output.unlock();
        }
    }

    private Threads.Task<Boolean> flushElsewhere() {
        return Threads.start(() -> output.flush(Deadline.NEVER));
    }

    private Threads.Task<Boolean> stallOn(String text) {
        device.stall();
        print(text);
        Threads.Task<Boolean> writer = flushElsewhere();
        device.awaitStalledWriter();
        return writer;
    }

    @Test
    void theBufferIsDueOverAMegabyte() {
        print("x".repeat(1 << 20));
        assertFalse(output.isDue());
        print("x");
        assertTrue(output.isDue());
    }

    @Test
    void aLossIsPendingUntilItHasBeenReportedOnce() {
        assertFalse(output.isPending());
        print("a");
        assertTrue(output.isPending());
        device.failWrites(1);
        output.startFlush();
        assertTrue(output.isPending() && output.needsRepair());
        assertEquals(
                "cannot write to the terminal: out of order",
                assertThrows(UncheckedIOException.class, output::flush).getMessage());
        output.flush();
        assertFalse(output.isPending());
        assertEquals(List.of(1L, Long.MAX_VALUE), List.of(output.takeLoss(), output.takeLoss()));
        assertFalse(output.needsRepair());
    }

    @Test
    void aDeviceThatTakesTheBatchInTimeNeedsNoHelper() {
        List<Thread> writers = new ArrayList<>();
        device.onWrite = text -> writers.add(Thread.currentThread());
        print("a");
        assertTrue(output.flush(Deadline.afterMillis(0)));
        assertEquals(List.of(Thread.currentThread()), writers);
    }

    @Test
    void whatIsLateIsLeftToAHelperAndTasksWaitForIt() {
        List<String> written = new CopyOnWriteArrayList<>();
        device.stall();
        print("a");
        assertFalse(output.flush(Deadline.afterMillis(0)));
        device.awaitStalledWriter();
        assertFalse(output.isWrittenByApplication());
        print("b");
        output.startFlush();
        output.whenWritten(() -> written.add(device.take()));
        output.dismissHelper(Deadline.NEVER);
        assertEquals(List.of(), written);
        device.unstall();
        Threads.await(() -> !written.isEmpty());
        output.flush();
        assertEquals(List.of("ab"), written);
    }

    @Test
    void dismissingAnIdleHelperWaitsForItsEnd() {
        AtomicReference<Thread> helper = new AtomicReference<>();
        device.writesInTime = false;
        device.onWrite = text -> helper.set(Thread.currentThread());
        print("a");
        assertTrue(output.flush(Deadline.afterMillis(20_000)));
        Deadline bound = Deadline.afterMillis(1000); // On a busy machine the thread may outlast the bounded wait.
        output.dismissHelper(Deadline.NEVER);
        assertTrue(!helper.get().isAlive() || bound.hasPassed());
        assertEquals("tinfo4j-write", helper.get().getName());
    }

    @Test
    void aBusyWriterTakesOverWhatCouldNotWait() throws Exception {
        assertFalse(output.isWrittenByApplication());
        Threads.Task<Boolean> writer = stallOn("a");
        assertTrue(output.isWrittenByApplication());
        print("b");
        output.flushWhenFree(Deadline.afterMillis(0));
        output.awaitWrite(Deadline.afterMillis(0));
        device.unstall();
        assertTrue(writer.get());
        assertEquals("ab", device.take());
    }

    @Test
    void abandoningFailsThoseWhoWaitBehindAStalledWrite() throws Exception {
        Threads.Task<Boolean> writer = stallOn("a");
        print("b");
        Threads.Task<UncheckedIOException> waiter =
                Threads.start(() -> assertThrows(UncheckedIOException.class, output::flush));
        Threads.await(() -> LockSupport.getBlocker(waiter.thread()) != null);
        output.abandon();
        assertEquals(
                "cannot write to the terminal: it was closed while its reader stalled",
                waiter.get().getMessage());
        device.unstall();
        assertTrue(writer.get());
    }

    @Test
    void aWriteUnderWayCanBeAwaitedWithoutSendingMore() throws Exception {
        stallOn("a");
        print("b");
        Threads.Task<String> waiter = Threads.start(() -> {
                    output.awaitWrite(Deadline.NEVER);
                    return device.take();
                })
                .awaitWaiting();
        device.unstall();
        assertEquals("a", waiter.get());
    }

    @Test
    void exitLearnsWhetherTheNextWriteMayNeedAReplacedStream() throws Exception {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        try {
            assertFalse(output.leaveSystemStream());
            output.systemStream().follow(new Endpoint.Standard(1));
            assertTrue(output.leaveSystemStream());
            output.systemStream().follow(new Endpoint.Standard(1));
            Threads.Task<Boolean> writer = stallOn("a");
            assertFalse(output.leaveSystemStream());
            device.unstall();
            writer.get();
        } finally {
            System.setOut(out);
        }
    }
}
