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
import org.tinfo4j.spi.Device;

/**
 * Gives events to the threads that ask for them. One of those threads at a time reads the device, so there is no thread
 * of its own, and nothing is read while nobody asks.
 */
public final class EventReader {
    public static final long FOREVER = Long.MAX_VALUE;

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

    public static long nanos(Duration duration) {
        return Math.max(0, TimeUnit.NANOSECONDS.convert(duration));
    }

    /** The next event, or null when the time is up. */
    public @Nullable Event read(long timeoutNanos) throws IOException {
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
    public void await(Query query, long timeoutNanos) throws IOException {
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

    /** Queues a resize in place of any that is still unread. */
    public synchronized void postResize(Size size) {
        events.removeIf(event -> event instanceof Event.Resize);
        events.add(new Event.Resize(size));
        wakeReaders();
    }

    /** Returns once no thread is reading the device; none starts to until {@link #resume}. */
    public synchronized void pause() {
        paused = true;
        wakeReaders();
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(HANDOVER_MILLIS);
        try {
            while (reading && deadline - System.nanoTime() > 0) {
                wait(HANDOVER_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public synchronized void moveTo(Device next) {
        device = next;
    }

    public synchronized void resume() {
        paused = false;
        notifyAll();
    }

    /** Ends the input for good, and lets go of the device. */
    public synchronized void end(Device placeholder) {
        ended = true;
        pause();
        device = placeholder;
    }

    private void wakeReaders() {
        notifyAll();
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
