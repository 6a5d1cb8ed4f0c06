package org.tinfo4j.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.output.padding.Batch;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.internal.time.HelperThread;
import org.tinfo4j.spi.Device;

/**
 * A terminal's one lock, and the buffer that it guards.
 *
 * <p>The lock is never held during a write. One thread at a time is the writer: it takes the buffer as a numbered batch
 * and writes that with the lock released, while other threads fill the next. A thread that must not wait for long gives
 * that role to the one helper thread.
 */
public final class Output {
    private static final int MOST_BUFFERED = 1 << 20;

    /** How long a thread waits for the writer before it considers that the writer may be waiting for it. */
    private static final long PATIENCE_MILLIS = 5;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition progress = lock.newCondition();
    private final SequenceBuffer buffer;
    private final Losses losses = new Losses();
    private final List<Runnable> whenWritten = new ArrayList<>(0);
    private final SystemStream systemStream = new SystemStream();
    private volatile Device device;

    /** The number of the batch that the buffer will become. */
    private long filling = 1;
    /** Batches up to this one are written or lost. */
    private long finished;
    /** Batches up to this one are awaited by nobody, so whoever is the writer sends them. */
    private long requested;

    private @Nullable Batch halfWritten;
    private @Nullable Thread writer;
    private boolean writerIsHelper;
    private @Nullable HelperThread helper;
    /** Where the text starts that the writer is printing from inside its own write, or -1. */
    private int fedBackFrom = -1;

    private boolean reentered;
    private boolean abandoned;

    public Output(SequenceBuffer buffer, Device device) {
        this.buffer = buffer;
        this.device = device;
    }

    public SystemStream systemStream() {
        return systemStream;
    }

    public void lock() {
        lock.lock();
        if (writer != null
                && systemStream.mayFeedBack()
                && !reentered
                && writer.equals(Thread.currentThread())
                && fedBackFrom < 0) {
            fedBackFrom = buffer.buffer().length();
        }
    }

    public void unlock() {
        try {
            if (fedBackFrom >= 0 && lock.getHoldCount() == 1) {
                writeWhatWasFedBack();
            }
        } finally {
            lock.unlock();
        }
    }

    /** For assertions. */
    public boolean isLocked() {
        return lock.isHeldByCurrentThread();
    }

    public Device device() {
        return device;
    }

    public void moveTo(Device next) {
        device = next;
    }

    /** Call with the lock. */
    public SequenceBuffer buffer() {
        return buffer;
    }

    /** The number of the batch that the buffer will become. Call with the lock. */
    long batch() {
        return filling;
    }

    /** The first batch that was lost since the last call, or {@link Long#MAX_VALUE}. Call with the lock. */
    long takeLoss() {
        return losses.takeFirstUnrepaired();
    }

    /** Whether a write has failed since the terminal's state was last repaired. Call with the lock. */
    public boolean needsRepair() {
        return losses.needRepair();
    }

    /** Whether the buffer should not wait for the application's flush. Call with the lock. */
    public boolean isDue() {
        return buffer.buffer().length() > MOST_BUFFERED || buffer.hasPauses();
    }

    /** Whether any output has yet to be written, or reported as lost. Call with the lock. */
    public boolean isPending() {
        return lastBatch() > finished || losses.isUnreported();
    }

    /** Sends the buffer on this thread, however long that takes. */
    public void flush() {
        flushWhenFree(Deadline.NEVER);
    }

    /** Like {@link #flush()}, but if another thread is still writing at the deadline, that thread sends the buffer. */
    public void flushWhenFree(Deadline deadline) {
        systemStream.flush();
        lock.lock();
        try {
            long first = finished + 1;
            long last = lastBatch();
            if (writer != null && !awaitWriter(last, deadline)) {
                return;
            }
            if (finished < last) {
                write(last, Deadline.NEVER);
            }
            losses.report(first);
        } finally {
            unlockAndNotify();
        }
    }

    /** Waits until the batches up to {@code last} are out or nobody is writing. Returns false if they are left to the writer. */
    private boolean awaitWriter(long last, Deadline deadline) {
        boolean hasWaited = false;
        while (finished < last && writer != null) {
            if (writer.equals(Thread.currentThread())) {
                return false; // It is flushing from inside its own write.
            } else if (abandoned) {
                throw new UncheckedIOException(
                        "cannot write to the terminal: it was closed while its reader stalled",
                        new ClosedChannelException());
            } else if (deadline.hasPassed() || (hasWaited && systemStream.mayBlockTheWriter())) {
                requested = Math.max(requested, last);
                return false;
            }
            Deadline check = hasWaited ? deadline : deadline.earlier(Deadline.afterMillis(PATIENCE_MILLIS));
            check.awaitUninterruptibly(progress);
            hasWaited = check.hasPassed();
        }
        return true;
    }

    /** Sends the buffer, and returns false if it is still on its way at the deadline. */
    public boolean flush(Deadline deadline) {
        return flush(deadline, false);
    }

    /** The same, but an interrupt ends the wait too, and stays set. */
    public void flushUnlessInterrupted(Deadline deadline) {
        flush(deadline, true);
    }

    private boolean flush(Deadline deadline, boolean isInterruptible) {
        if (deadline.isNever() || systemStream.isHeldByCurrentThread()) {
            flushWhenFree(deadline); // A helper would wait for this thread's hold on the stream.
            return true;
        }
        lock.lock();
        try {
            long first = finished + 1;
            long last = lastBatch();
            send(deadline);
            while (finished < last
                    && !deadline.hasPassed()
                    && !Thread.currentThread().equals(writer)) {
                if (!isInterruptible) {
                    deadline.awaitUninterruptibly(progress);
                } else if (!deadline.await(progress)) {
                    break;
                }
            }
            losses.report(first);
            return finished >= last;
        } finally {
            unlockAndNotify();
        }
    }

    /** Sets the buffer on its way and returns at once. A later flush waits for it, and reports a failure. */
    public void startFlush() {
        lock.lock();
        try {
            send(Deadline.afterMillis(0));
        } finally {
            unlockAndNotify();
        }
    }

    /** Waits for the write that is under way, if any, and leaves its failure for a flush to report. */
    public void awaitWrite(Deadline deadline) {
        lock.lock();
        try {
            long underWay = filling - 1;
            while (finished < underWay && !deadline.hasPassed()) {
                deadline.awaitUninterruptibly(progress);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Has the helper end, and waits for that unless something is still on its way. Call without the lock. */
    public void dismissHelper(Deadline deadline) {
        HelperThread ending;
        boolean waits;
        lock.lock();
        try {
            ending = helper;
            waits = isIdle();
        } finally {
            lock.unlock();
        }
        if (ending != null) {
            ending.dismiss(waits ? deadline : Deadline.afterMillis(0));
        }
    }

    /** Runs a task once nothing is on its way: now, or else on the last writer's thread. */
    public void whenWritten(Runnable task) {
        lock.lock();
        whenWritten.add(task);
        unlockAndNotify();
    }

    /** Fails the threads that wait behind a stalled write. What they printed still follows if the write ever ends. */
    public void abandon() {
        lock.lock();
        try {
            abandoned = true;
            progress.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /**
     * Stops calling {@code System.out}, whose lock the thread that ends the JVM may hold for good. Call with the lock.
     *
     * @return whether the next write may need that lock all the same
     */
    public boolean leaveSystemStream() {

        helper = writerIsHelper ? helper : null; // It may be waiting for that lock.
        return systemStream.leave() && writer == null;
    }

    /** Whether the write under way is an application thread's own, which the JVM's exit would cut short anyway. */
    public boolean isWrittenByApplication() {
        lock.lock();
        try {
            return writer != null && !writerIsHelper;
        } finally {
            lock.unlock();
        }
    }

    /** Whether nothing is on its way. */
    private boolean isIdle() {
        return writer == null && finished >= requested;
    }

    private long lastBatch() {
        return buffer.isEmpty() ? filling - 1 : filling;
    }

    /** Writes what the device takes by the deadline, and leaves the rest to the helper. */
    private void send(Deadline deadline) {
        requested = lastBatch();
        if (writer == null && finished < requested && !systemStream.needsFlush()) {
            write(requested, deadline);
        }
        if (writer == null && finished < requested) {
            helper = helper != null ? helper : new HelperThread("tinfo4j-write");
            helper.request(new HelpersTurn());
        }
    }

    /** Makes this thread the writer until the batches up to {@code last} are out, or the device has timed out. */
    private void write(long last, Deadline deadline) {
        writer = Thread.currentThread();
        try {
            while (finished < Math.max(last, requested)) {
                Batch batch = halfWritten;
                halfWritten = null;
                if (batch == null) {
                    filling++;
                    batch = buffer.take();
                }
                if (!writeUnlocked(batch, deadline)) {
                    halfWritten = batch;
                    return;
                }
                buffer.recycle(batch);
                finished = filling - 1;
                progress.signalAll();
            }
        } finally {
            // After an Error too, lest anyone wait for a batch that no longer exists.
            finished = halfWritten == null ? filling - 1 : finished;
            writer = null;
            progress.signalAll();
        }
    }

    /** Returns false if the deadline passed with some of the batch unwritten. */
    private boolean writeUnlocked(Batch batch, Deadline deadline) {
        RuntimeException failed = null;
        lock.unlock();
        try {
            if (!deadline.isNever()) {
                return batch.writeWithin(device, deadline.remainingMillis());
            }
            batch.writeTo(device);
        } catch (IOException e) {
            failed = new UncheckedIOException("cannot write to the terminal: " + e.getMessage(), e);
        } catch (RuntimeException e) {
            failed = e;
        } finally {
            lock.lock();
        }
        if (failed != null) {
            losses.add(filling - 1, failed);
        }
        return true;
    }

    /**
     * The device wrote to a {@code System.out} that prints to this terminal. That text is older than the rest of the
     * buffer, so it goes straight back to the device, which takes another way when it is entered twice.
     */
    private void writeWhatWasFedBack() {
        byte[] bytes = buffer.buffer().copy(fedBackFrom);
        buffer.buffer().truncate(fedBackFrom);
        fedBackFrom = -1;
        reentered = true;
        try {
            writeUnlocked(Batch.of(bytes), Deadline.NEVER);
        } finally {
            reentered = false;
        }
    }

    private void unlockAndNotify() {
        if (whenWritten.isEmpty() || !isIdle()) {
            lock.unlock();
            return;
        }
        List<Runnable> tasks = List.copyOf(whenWritten);
        whenWritten.clear();
        lock.unlock();
        for (Runnable task : tasks) {
            task.run();
        }
    }

    /** The helper's turn: it writes the requested batches for threads that cannot wait. */
    private final class HelpersTurn implements Runnable {
        @Override
        public void run() {
            try {
                systemStream.flush();
            } finally {
                lock.lock();
                try {
                    if (writer == null) {
                        writerIsHelper = true;
                        write(requested, Deadline.NEVER);
                    }
                } finally {
                    writerIsHelper &= writer != null;
                    unlockAndNotify();
                }
            }
        }
    }
}
