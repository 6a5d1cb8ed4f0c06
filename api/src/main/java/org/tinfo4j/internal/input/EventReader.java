package org.tinfo4j.internal.input;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;

/**
 * Gives events to the threads that ask for them. One of those threads at a time reads the device, so there is no thread
 * of its own, and nothing is read while nobody asks. Its lock is never held while the device is called.
 */
public final class EventReader {
    /** How long the rest of a sequence or paste may take once it can be nothing else. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private static final int READ_SIZE = 512;
    private static final long HANDOVER_MILLIS = 1000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Decoder decoder;
    private final Duration escapeDelay;
    private final @Nullable Duration lineEndDelay;
    private final byte[] buffer = new byte[READ_SIZE];
    private final EventQueue events = new EventQueue();
    private final Replies replies = new Replies();
    private volatile Device device;
    private Deadline settleAt = Deadline.NEVER;
    private volatile boolean reading;
    private volatile boolean paused;
    private boolean ended;
    /** The fence up to which reports are being discarded, even while reading is paused. */
    private @Nullable Fence draining;

    /** A newline that follows a carriage return within {@code lineEndDelay}, or at any time if that is null, is part of it. */
    public EventReader(Device device, Decoder decoder, Duration escapeDelay, @Nullable Duration lineEndDelay) {
        this.device = device;
        this.decoder = decoder;
        this.escapeDelay = escapeDelay;
        this.lineEndDelay = lineEndDelay;
    }

    /** Returns the next event, or null when the time is up. */
    public @Nullable Event read(Deadline deadline) throws IOException {
        lock.lock();
        try {
            for (boolean first = true; events.isEmpty() && !ended; first = false) {
                if (!first && deadline.hasPassed()) {
                    return null;
                }
                advance(deadline, false);
            }
            return events.isEmpty() ? new Event.EndOfInput() : events.poll();
        } finally {
            lock.unlock();
        }
    }

    /** Call before the question is sent, since another thread may read the answer. Returns the bytes to send. */
    public String expect(Query<?> query) {
        lock.lock();
        try {
            return replies.expect(query);
        } finally {
            lock.unlock();
        }
    }

    /** Waits for the answer. Other events stay queued for {@link #read}, and it gives up if they fill the queue. */
    public void await(Query<?> query, Deadline deadline) throws IOException {
        lock.lock();
        try {
            boolean drains = query.equals(draining);
            for (boolean first = true; !query.isFinished() && (first || !deadline.hasPassed()); first = false) {
                if ((ended && !drains) || events.isFull() || events.endsInput()) {
                    break;
                }
                advance(deadline, drains);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Says that nobody waits for the answer any more. If it still comes, it is discarded. */
    public void abandon(Query<?> query) {
        lock.lock();
        try {
            replies.abandon(query);
        } finally {
            lock.unlock();
        }
    }

    /** Reads up to the fence and not a byte more, and discards the reports and replies on the way. Keys stay queued. */
    public void drain(Fence fence, Deadline deadline) throws IOException {
        setDraining(fence);
        try {
            await(fence, deadline);
        } finally {
            setDraining(null);
        }
    }

    private void setDraining(@Nullable Fence fence) {
        lock.lock();
        try {
            draining = fence;
        } finally {
            lock.unlock();
        }
    }

    /** Whether a query's reply may still be on its way. */
    public boolean awaitsReplies() {
        lock.lock();
        try {
            return replies.areDue();
        } finally {
            lock.unlock();
        }
    }

    /** Stops waiting for replies that a fence has not brought either. */
    public void forgetReplies() {
        lock.lock();
        try {
            replies.forget();
        } finally {
            lock.unlock();
        }
    }

    /** Queues an event, and wakes a read. A resize takes the place of any that is still unread. */
    public void post(Event event) {
        queue(event);
        wakeDevice();
    }

    /** Like {@link #post}, for a time when no thread is reading the device. */
    public void queue(Event event) {
        lock.lock();
        try {
            events.add(event);
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Makes events that were read, but not used, the next ones again. */
    public void putBack(List<Event> unused) {
        lock.lock();
        try {
            for (int i = unused.size() - 1; i >= 0; i--) {
                events.addFirst(unused.get(i));
            }
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** When a read would next give an event without any more input. */
    public Deadline nextEvent() {
        lock.lock();
        try {
            return events.isEmpty() ? settleAt : Deadline.afterMillis(0);
        } finally {
            lock.unlock();
        }
    }

    /** While paused, no thread starts to read the device. */
    public void setPaused(boolean pause) {
        lock.lock();
        try {
            paused = pause;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    public boolean isPaused() {
        return paused;
    }

    /** If reading is paused, returns once no thread is in the device. */
    public void stopReadingIfPaused() {
        if (!paused) {
            return;
        }
        wakeDevice();
        Deadline deadline = Deadline.afterMillis(HANDOVER_MILLIS);
        lock.lock();
        try {
            while (paused && reading && !deadline.hasPassed()) {
                deadline.awaitUninterruptibly(changed);
            }
        } finally {
            lock.unlock();
        }
    }

    public void moveTo(Device next) {
        device = next;
    }

    /** Ends the input for good. */
    public void end() {
        lock.lock();
        try {
            ended = true;
            changed.signalAll();
        } finally {
            lock.unlock();
        }
    }

    private void wakeDevice() {
        if (reading) {
            device.wake();
        }
    }

    /** Reads once, or waits for the thread that does. */
    private void advance(Deadline deadline, boolean evenIfPaused) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted while waiting for input");
        }
        if (reading || (paused && !evenIfPaused)) {
            deadline.await(changed);
            return;
        }
        reading = true;
        byte[] target = draining == null ? buffer : new byte[1];
        long timeoutMillis = deadline.earlier(settleAt).remainingMillis();
        int count = 0;
        lock.unlock();
        try {
            count = device.read(target, timeoutMillis);
        } finally {
            lock.lock();
            reading = false;
            decode(target, count);
            changed.signalAll();
        }
    }

    private void decode(byte[] bytes, int count) {
        boolean settle = count < 0 || (count == 0 && settleAt.hasPassed());
        if (count == 0 && !settle) {
            return;
        }
        decoder.feed(bytes, Math.max(0, count));
        replies.areDue();
        while (true) {
            decoder.expectCursorReport(replies.expectCursorReport());
            Event event = decoder.next(settle);
            if (event == null) {
                break;
            }
            boolean isReply = event instanceof Event.Unknown unknown && replies.accept(unknown.sequence());
            if (!isReply && (draining == null || !(event instanceof Event.Mouse || event instanceof Event.Focus))) {
                events.add(event);
            }
        }
        if (count < 0) {
            events.add(new Event.EndOfInput());
        }
        settleAt = switch (decoder.awaited()) {
            case NOTHING -> Deadline.NEVER;
            case NEXT_KEY -> Deadline.after(escapeDelay);
            case REST -> Deadline.after(escapeDelay).later(Deadline.after(PATIENCE));
            case LINE_END -> lineEndDelay == null ? Deadline.NEVER : Deadline.after(lineEndDelay);
        };
    }
}
