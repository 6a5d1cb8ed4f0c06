package org.tinfo4j.internal.input;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;

/**
 * Gives events to the threads that ask for them. One of those threads at a time reads the device, so there is no thread
 * of its own, and nothing is read while nobody asks.
 */
public final class EventReader {
    private static final long FOREVER = Long.MAX_VALUE;

    /** How long the rest of a sequence may take once it can be nothing else. */
    private static final long SEQUENCE_NANOS = 2_000_000_000L;

    private static final int MOST_QUEUED_BY_A_QUERY = 1 << 16;
    private static final int READ_SIZE = 512;
    private static final long HANDOVER_MILLIS = 1000;

    private final Decoder decoder;
    private final long escapeDelayNanos;
    private final byte[] buffer = new byte[READ_SIZE];
    private final Deque<Event> events = new ArrayDeque<>(2);
    private final List<Query> queries = new ArrayList<>(0);
    private Device device;
    private long lastInputAt;
    private boolean reading;
    private boolean paused;
    private boolean ended;

    public EventReader(Device device, Decoder decoder, Duration escapeDelay) {
        this.device = device;
        this.decoder = decoder;
        escapeDelayNanos = nanos(escapeDelay);
    }

    private static long nanos(Duration duration) {
        return Math.max(0, TimeUnit.NANOSECONDS.convert(duration));
    }

    /** The next event, or null when the time is up. */
    public @Nullable Event read(Deadline deadline) throws IOException {
        long timeoutNanos = deadline.remainingNanos();
        long start = System.nanoTime();
        for (boolean first = true; ; first = false) {
            synchronized (this) {
                if (!events.isEmpty() || ended) {
                    return events.isEmpty() ? new Event.EndOfInput() : events.remove();
                }
            }
            if (!advance(null, start, timeoutNanos, first)) {
                return null;
            }
        }
    }

    /** Call before the question is sent, since another thread may read the answer. */
    public synchronized void expect(Query query) {
        queries.removeIf(older -> older.isReplacedBy(query));
        queries.add(query);
    }

    /** Waits for the answer. Other events stay queued for {@link #read}. */
    public void await(Query query, Deadline deadline) throws IOException {
        long timeoutNanos = deadline.remainingNanos();
        long start = System.nanoTime();
        try {
            boolean first = true;
            while (!isSettled(query) && advance(query, start, timeoutNanos, first)) {
                first = false;
            }
        } finally {
            synchronized (this) {
                query.abandon();
            }
        }
    }

    /** Queues a resize in place of any that is still unread, and wakes a read. */
    public void postResize(Size size) {
        queueResize(size);
        wakeDevice();
    }

    /** Like {@link #postResize}, for a time when no thread is reading the device. */
    public synchronized void queueResize(Size size) {
        events.removeIf(event -> event instanceof Event.Resize);
        events.add(new Event.Resize(size));
        notifyAll();
    }

    /** While paused, no thread starts to read the device. */
    public synchronized void setPaused(boolean pause) {
        paused = pause;
        notifyAll();
    }

    /** If reading is paused, returns once no thread is in the device. */
    public synchronized void stopReadingIfPaused() {
        if (paused) {
            wakeDevice();
        }
        Deadline deadline = Deadline.afterMillis(HANDOVER_MILLIS);
        while (paused
                && reading
                && !deadline.hasPassed()
                && !Thread.currentThread().isInterrupted()) {
            waitUpTo(deadline.remainingNanos());
        }
    }

    public synchronized void moveTo(Device next) {
        device = next;
    }

    /** Ends the input for good. */
    public synchronized void end() {
        ended = true;
        notifyAll();
    }

    private synchronized void wakeDevice() {
        if (reading) {
            device.wake();
        }
    }

    private synchronized boolean isSettled(@Nullable Query query) {
        if (query == null) {
            return ended || !events.isEmpty();
        }
        return ended
                || query.isAnswered()
                || events.size() > MOST_QUEUED_BY_A_QUERY
                || events.peekLast() instanceof Event.EndOfInput;
    }

    /** Reads once, or waits for the thread that does. False if the time was up, which it never is the first time. */
    private boolean advance(@Nullable Query query, long start, long timeoutNanos, boolean first) throws IOException {
        long left = timeoutNanos == FOREVER ? FOREVER : timeoutNanos - (System.nanoTime() - start);
        if (left <= 0 && !first) {
            return false;
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted while waiting for input");
        }
        Device source;
        synchronized (this) {
            if (isSettled(query)) {
                return true;
            }
            if (reading || paused) {
                waitUpTo(left);
                return true;
            }
            reading = true;
            source = device;
            left = Math.min(left, patience());
        }
        int count = 0;
        try {
            count = source.read(
                    buffer, left == FOREVER ? Device.FOREVER : Math.max(0, left - 1) / 1_000_000 + (left > 0 ? 1 : 0));
        } finally {
            decode(count);
        }
        return true;
    }

    @SuppressWarnings("WaitNotInLoop") // The callers of advance loop.
    private void waitUpTo(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** How much longer the bytes that wait in the decoder may wait. */
    private long patience() {
        if (!decoder.isUnfinished()) {
            return FOREVER;
        }
        long allowed = decoder.isAmbiguous() ? escapeDelayNanos : Math.max(escapeDelayNanos, SEQUENCE_NANOS);
        return allowed - (System.nanoTime() - lastInputAt);
    }

    private synchronized void decode(int count) {
        reading = false;
        if (count > 0) {
            decoder.feed(buffer, count);
            lastInputAt = System.nanoTime();
        }

        boolean settle = count < 0 || (count == 0 && patience() <= 0);
        queries.removeIf(Query::isStale);
        while (true) {
            decoder.expectCursorReport(!queries.isEmpty() && queries.stream().anyMatch(Query::isForCursor));
            Event event = decoder.next(settle);
            if (event == null) {
                break;
            }
            if (!answersQuery(event)) {
                events.add(event);
            }
        }
        if (count < 0 && !(events.peekLast() instanceof Event.EndOfInput)) {
            events.add(new Event.EndOfInput());
        }
        notifyAll();
    }

    private boolean answersQuery(Event event) {
        for (int i = 0; i < queries.size(); i++) {
            if (event instanceof Event.Unknown unknown && queries.get(i).accept(unknown.sequence())) {
                queries.remove(i);
                return true;
            }
        }
        return false;
    }
}
