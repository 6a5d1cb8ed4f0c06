package org.tinfo4j.internal.input;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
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
    /** Any key, mouse report or character is shorter. */
    private static final int LONGEST_KEY = 64;

    private static final long HANDOVER_MILLIS = 1000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Supplier<Decoder> newDecoder;
    private final Duration escapeDelay;
    private final @Nullable Duration lineEndDelay;
    private final byte[] buffer = new byte[READ_SIZE];
    private final byte[] oneByte = new byte[1];
    private final InputSource.Taker oneEvent = new OneEvent();
    private final boolean isUtf8;
    private final boolean isLocal;
    private final Unread events;
    private final Replies replies = new Replies();
    private final SizeReports sizes = new SizeReports();
    private volatile InputSource source;
    private @Nullable Decoder decoder;
    private Deadline settleAt = Deadline.NEVER;
    private volatile boolean reading;
    private volatile boolean paused;
    private boolean ended;
    private boolean released;
    private boolean afterReturn;
    /** The fence up to which reports are being discarded, even while reading is paused. */
    private @Nullable Fence draining;

    /** A newline that follows a carriage return within {@code lineEndDelay}, or at any time if that is null, is part of it. */
    public EventReader(
            Device device,
            boolean isLocal,
            Supplier<Decoder> newDecoder,
            Charset charset,
            Duration escapeDelay,
            @Nullable Duration lineEndDelay) {
        source = new InputSource(device, isLocal);
        this.isLocal = isLocal;
        Charset widened = TextDecoder.widened(charset);
        isUtf8 = widened.equals(StandardCharsets.UTF_8);
        events = new Unread(widened);
        this.newDecoder = newDecoder;
        this.escapeDelay = escapeDelay;
        this.lineEndDelay = lineEndDelay;
    }

    /** Returns the next event, or null when the time is up. */
    public @Nullable Event read(Deadline deadline) throws IOException {
        return read(deadline, false);
    }

    /** Waits for an event of a line that is not edited here. A backspace or a delete in it is data, and comes as its byte. */
    public Event readUnedited() throws IOException {
        return Objects.requireNonNull(read(Deadline.NEVER, true));
    }

    private @Nullable Event read(Deadline deadline, boolean keepsErasers) throws IOException {
        lock.lock();
        try {
            for (boolean first = true; events.isEmpty() && !ended; first = false) {
                if (!first && deadline.hasPassed()) {
                    return null;
                }
                advance(deadline, null);
            }
            return events.isEmpty()
                    ? new Event.EndOfInput()
                    : keepsErasers ? events.pollKeepingErasers() : events.poll();
        } finally {
            lock.unlock();
        }
    }

    /**
     * Reads input as it was sent, less the replies to queries. Keys that a query kept come first, and events that were
     * never bytes stay for {@link #read}. Returns 0 when the time is up, and -1 at the end of input.
     */
    public int readBytes(byte[] target, Deadline deadline) throws IOException {
        lock.lock();
        try {
            for (boolean first = true; target.length > 0; first = false) {
                int count = events.takeBytes(target);
                count = count == 0 && !mustDecode() ? takeUndecoded(target) : count;
                if (count != 0 || ended) {
                    return count != 0 ? count : -1;
                }
                if (!first && deadline.hasPassed()) {
                    break;
                }
                advanceUndecoded(deadline, target.length);
            }
            return 0;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Takes the plain text that a pipe or file holds now, up to the end of its line, much faster than as events. It takes
     * nothing if what comes next needs {@link #read}.
     */
    public PlainText takeText() throws IOException {
        PlainText plain = new PlainText(isUtf8);
        lock.lock();
        try {
            boolean isAtRest =
                    events.isEmpty() && awaited() == Decoder.Awaited.NOTHING && !ended && !reading && !paused;
            if (isAtRest && !source.isLocalKeyboard() && takeTurn(Deadline.NEVER, false)) {
                lock.unlock();
                try {
                    source.offerLine(buffer, plain);
                } finally {
                    lock.lock();
                    endTurn();
                }
            }
            return plain;
        } finally {
            lock.unlock();
        }
    }

    /** Whether more input has arrived, as far as can be told without taking it. */
    public boolean hasInput() {
        try {
            return nextEvent().hasPassed() || source.device.hasInput();
        } catch (IOException e) {
            return false; // The next read reports it.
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
                advance(deadline, query);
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

    /** Like {@link #expect}. Its own type spares a program that never reads the loading of the queries' classes. */
    public String expectFence(Fence fence) {
        return expect(fence);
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

    /** Gives each size that the terminal reports in band to a listener, on the thread that reads it and without the lock. */
    public void openSizeReports(Consumer<Size> listener) {
        lock.lock();
        try {
            sizes.open(listener);
        } finally {
            lock.unlock();
        }
    }

    /** Call once for each {@link #openSizeReports}. */
    public void closeSizeReports() {
        lock.lock();
        try {
            sizes.close();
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
            if (released && !reading) {
                handOn();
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

    /** Goes on with another device. After {@link #end()} it hands on the unused input instead, and ends its helper. */
    public void moveTo(Device next) {
        InputSource old = source;
        InputSource fresh = new InputSource(next, isLocal);
        lock.lock();
        try {
            released = ended;
            if (released) {
                handOn();
                fresh.succeed(old);
            }
            source = fresh;
        } finally {
            lock.unlock();
        }
        old.release();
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

    /** It is made when first needed, which spares a filter of plain lines the table of keys. */
    private Decoder decoder() {
        decoder = decoder != null ? decoder : newDecoder.get();
        return decoder;
    }

    private Decoder.Awaited awaited() {
        return decoder == null ? Decoder.Awaited.NOTHING : decoder.awaited();
    }

    private int pendingLength() {
        return decoder == null ? 0 : decoder.pending().length();
    }

    private void wakeDevice() {
        if (reading) {
            source.device.wake();
        }
    }

    /** Reads what has come, or waits for the thread that does. With a query it reads on until that is answered. */
    private void advance(Deadline deadline, @Nullable Query<?> query) throws IOException {
        if (!takeTurn(deadline, query != null && query.equals(draining))) {
            return;
        }
        try {
            long timeoutMillis = deadline.earlier(settleAt).remainingMillis();
            for (int steps = 0; steps < READ_SIZE && step(timeoutMillis); steps++) {
                timeoutMillis = 0;
                boolean isDone = query != null ? query.isFinished() || events.isFull() : !events.isEmpty();
                if (isDone || (paused && draining == null)) {
                    break;
                }
            }
            // Some senders follow a return with a newline, which the next reader would take for an empty line.
            if (awaited() == Decoder.Awaited.LINE_END && source.isShared()) {
                offerHeld(new LineEnd(), 1);
            }
        } finally {
            endTurn();
        }
        sizes.deliver(lock);
    }

    /** Returns false after waiting for the thread that has the turn, or for a pause to end. */
    private boolean takeTurn(Deadline deadline, boolean evenIfPaused) throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("interrupted while waiting for input");
        }
        if (reading || (paused && !evenIfPaused)) {
            deadline.await(changed);
            return false;
        }
        reading = true;
        return true;
    }

    private void endTurn() {
        reading = false;
        changed.signalAll();
        if (released) {
            handOn();
        }
    }

    /** Decodes a little more input. Returns whether it was held back from reading all that may be there. */
    private boolean step(long timeoutMillis) throws IOException {
        // Nobody can want the middle of a paste or of a long sequence, and small steps through it would be slow.
        boolean isShort = pendingLength() < LONGEST_KEY;
        if (draining == null && offerHeld(oneEvent, isShort ? LONGEST_KEY : READ_SIZE) > 0) {
            return true;
        }
        boolean isSparing = draining != null || (source.isShared() && isShort);
        byte[] target = isSparing ? oneByte : buffer;
        int count = readDevice(target, timeoutMillis);
        decode(target, count, false);
        return isSparing && count > 0;
    }

    /** Reads for {@link #readBytes}, and decodes only if a reply or the rest of a line end must be kept out. */
    private void advanceUndecoded(Deadline deadline, int most) throws IOException {
        if (!takeTurn(deadline, false)) {
            return;
        }
        try {
            if (offerHeld(new Undecoded(), Math.min(most, READ_SIZE)) == 0) {
                byte[] target = most < READ_SIZE ? new byte[most] : buffer;
                feedUndecoded(
                        target, readDevice(target, deadline.earlier(settleAt).remainingMillis()));
            }
        } finally {
            endTurn();
        }
        sizes.deliver(lock);
    }

    private boolean mustDecode() {
        return replies.areDue() || sizes.areOn();
    }

    private void feedUndecoded(byte[] bytes, int count) {
        if (count <= 0 || mustDecode() || awaited() == Decoder.Awaited.LINE_END) {
            decoder().keepToFirstEvents(true);
            decode(bytes, count, false);
            decoder().keepToFirstEvents(false);
        } else {
            decoder().feed(bytes, count);
            settleAt = Deadline.afterMillis(0); // If a read of events comes first after all, it decodes them.
        }
    }

    /** Takes bytes that are not yet an event, and makes the decoder start afresh once it has none left. */
    private int takeUndecoded(byte[] target) {
        int count = decoder().pending().moveTo(target);
        if (count > 0 && pendingLength() == 0) {
            Event unused = decoder().next(true);
            afterReturn = false;
            settleAt = Deadline.NEVER;
        }
        return count;
    }

    private int offerHeld(InputSource.Taker taker, int most) throws IOException {
        lock.unlock();
        try {
            return source.offerHeld(buffer, most, taker);
        } finally {
            lock.lock();
        }
    }

    private int readDevice(byte[] target, long timeoutMillis) throws IOException {
        lock.unlock();
        try {
            return source.read(target, timeoutMillis);
        } finally {
            lock.lock();
        }
    }

    /** Returns how many of the bytes it used, which is all of them unless it is to stop after an event. */
    private int decode(byte[] bytes, int count, boolean stopsAfterEvent) {
        boolean settle = count < 0 || (count == 0 && settleAt.hasPassed());
        if (count == 0 && !settle) {
            return 0;
        }
        if (count < 0 && decoder == null) {
            events.add(new Event.EndOfInput());
            return 0;
        }
        int used = Math.max(0, count);
        decoder().feed(bytes, used);
        replies.areDue();
        InputBuffer pending = decoder().pending();
        for (Event event = next(settle); event != null; event = next(settle)) {
            byte[] bytesOfEvent = takeSource();
            afterReturn = event instanceof Event.KeyPress
                    && bytesOfEvent.length > 0
                    && bytesOfEvent[bytesOfEvent.length - 1] == '\r';
            boolean isReply = event instanceof Event.Unknown unknown
                    && (sizes.accept(unknown.sequence()) || replies.accept(unknown.sequence()));
            if (!isReply && (draining == null || !(event instanceof Event.Mouse || event instanceof Event.Focus))) {
                events.add(event, bytesOfEvent);
            }
            if (stopsAfterEvent) {
                int surplus = Math.min(used, pending.length());
                pending.dropLast(surplus);
                used -= surplus;
            }
        }
        if (afterReturn && awaited() == Decoder.Awaited.NOTHING) {
            byte[] second = pending.takeConsumed();
            if (second.length == 1) {
                events.extendLineEnd(second[0]);
            }
            afterReturn = false;
        }
        if (count < 0) {
            events.add(new Event.EndOfInput());
        }
        settleAt = switch (awaited()) {
            case NOTHING -> Deadline.NEVER;
            case NEXT_KEY -> Deadline.after(escapeDelay);
            case REST -> Deadline.after(escapeDelay).later(Deadline.after(PATIENCE));
            case LINE_END -> lineEndDelay == null ? Deadline.NEVER : Deadline.after(lineEndDelay);
        };
        changed.signalAll();
        return used;
    }

    private @Nullable Event next(boolean settle) {
        decoder().expectCursorReport(replies.expectCursorReport());
        return decoder().next(settle);
    }

    /** The bytes of the event just decoded. A newline that was swallowed on the way belongs to the Enter before it. */
    private byte[] takeSource() {
        byte[] consumed = decoder().pending().takeConsumed();
        if (afterReturn && consumed.length > 1 && endsLine(consumed[0])) {
            events.extendLineEnd(consumed[0]);
            return Arrays.copyOfRange(consumed, 1, consumed.length);
        }
        return consumed;
    }

    private static boolean endsLine(byte afterReturn) {
        return afterReturn == '\n' || afterReturn == 0;
    }

    /** Gives what was read and not used to the process's next reader. */
    private void handOn() {
        if (pendingLength() > 0 && !replies.areDue()) {
            settleAt = Deadline.afterMillis(0);
            decode(buffer, 0, false);
        }
        byte[] unused = events.hasBytes() ? events.takeText(source.isLocalKeyboard()) : new byte[0];
        if (unused.length > 0) {
            source.handOn(unused);
        }
    }

    /** Is shown a shared stream's bytes without the lock, and so takes it. */
    private abstract class LockingTaker implements InputSource.Taker {
        abstract int takeLocked(byte[] bytes, int count);

        @Override
        public final int take(byte[] bytes, int count) {
            lock.lock();
            try {
                return takeLocked(bytes, count);
            } finally {
                lock.unlock();
            }
        }
    }

    private final class OneEvent extends LockingTaker {
        @Override
        int takeLocked(byte[] bytes, int count) {
            return decode(bytes, count, true);
        }
    }

    private final class LineEnd extends LockingTaker {
        @Override
        int takeLocked(byte[] bytes, int count) {
            return endsLine(bytes[0]) ? decode(bytes, 1, false) : 0;
        }
    }

    private final class Undecoded extends LockingTaker {
        @Override
        int takeLocked(byte[] bytes, int count) {
            feedUndecoded(bytes, count);
            return count;
        }
    }
}
