package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event;

/** The events that nobody has read yet, with the bytes that each was made from, so that either can be given out. */
final class Unread {
    private static final int MOST_BYTES = 1 << 18;
    private static final byte[] NO_BYTES = {};

    private final EventQueue events = new EventQueue();
    /** One for each event but resizes and the end of input, which the queue may merge. */
    private final Deque<byte[]> sources = new ArrayDeque<>(2);

    private final Charset charset;
    private int bytes;

    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Entry(Event event, byte[] source) {}

    Unread(Charset charset) {
        this.charset = charset;
    }

    /** Adds an event that did not come from the input. */
    void add(Event event) {
        add(event, NO_BYTES);
    }

    void add(Event event, byte[] source) {
        events.add(event);
        if (hasSource(event)) {
            sources.add(source);
            bytes += source.length;
        }
    }

    /** Adds the second byte of a line end to its Enter, unless that has been read. */
    void extendLineEnd(byte second) {
        byte[] last = sources.peekLast();
        if (last != null && last.length > 0 && last[last.length - 1] == '\r') {
            byte[] longer = Arrays.copyOf(sources.removeLast(), last.length + 1);
            longer[last.length] = second;
            sources.add(longer);
            bytes++;
        }
    }

    /** Makes an event the next one again. Of its bytes only the text of a paste is still known. */
    void addFirst(Event event) {
        addFirst(new Entry(
                event, event instanceof Event.Paste paste ? paste.text().getBytes(charset) : NO_BYTES));
    }

    @Nullable
    Event poll() {
        return events.isEmpty() ? null : remove().event();
    }

    /** Backspace does not say which of two bytes it was, so it is given as an unknown sequence of that byte. Call unless empty. */
    Event pollKeepingErasers() {
        Entry entry = remove();
        byte[] source = entry.source();
        boolean erases = source.length == 1 && (source[0] == '\b' || source[0] == 0x7f);
        return erases ? new Event.Unknown(new String(source, ISO_8859_1)) : entry.event();
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    boolean isFull() {
        return events.isFull() || bytes >= MOST_BYTES;
    }

    boolean endsInput() {
        return events.endsInput();
    }

    /** Takes bytes in place of their events, and leaves events that have none. Returns -1 at the end of input. */
    int takeBytes(byte[] buffer) {
        Deque<Entry> kept = new ArrayDeque<>(0);
        int count = 0;
        while (count < buffer.length && (bytes > 0 || (count == 0 && events.endsInput()))) {
            Entry entry = remove();
            byte[] source = entry.source();
            if (entry.event() instanceof Event.EndOfInput && count == 0) {
                count = -1;
                break;
            }
            int taken = Math.min(source.length, buffer.length - count);
            System.arraycopy(source, 0, buffer, count, taken);
            count += taken;
            if (source.length == 0) {
                kept.push(entry);
            } else if (taken < source.length) {
                byte[] rest = Arrays.copyOfRange(source, taken, source.length);
                kept.push(new Entry(new Event.Unknown(new String(rest, ISO_8859_1)), rest));
            }
            if (entry.event() instanceof Event.EndOfInput) {
                break;
            }
        }
        for (Entry entry : kept) {
            addFirst(entry);
        }
        return count;
    }

    /**
     * Takes the keys and pastes, as a reader that knows nothing of this terminal's modes should get them. Reports are
     * dropped, and what the application posted stays.
     */
    byte[] takeText(boolean isTyped) {
        Deque<Entry> kept = new ArrayDeque<>(0);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (bytes > 0) {
            Entry entry = remove();
            if (entry.source().length == 0) {
                kept.push(entry);
            } else if (!isTyped || entry.event() instanceof Event.KeyPress) {
                text.writeBytes(entry.source());
            } else if (entry.event() instanceof Event.Paste paste) {
                text.writeBytes(paste.text().getBytes(charset));
            }
        }
        for (Entry entry : kept) {
            addFirst(entry);
        }
        // A tty in cooked mode would have turned each return into a newline.
        return isTyped
                ? text.toString(ISO_8859_1)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .getBytes(ISO_8859_1)
                : text.toByteArray();
    }

    boolean hasBytes() {
        return bytes > 0;
    }

    private Entry remove() {
        Event event = Objects.requireNonNull(events.poll());
        byte[] source = hasSource(event) ? sources.remove() : NO_BYTES;
        bytes -= source.length;
        return new Entry(event, source);
    }

    private void addFirst(Entry entry) {
        events.addFirst(entry.event());
        if (hasSource(entry.event())) {
            sources.addFirst(entry.source());
            bytes += entry.source().length;
        }
    }

    private static boolean hasSource(Event event) {
        return !(event instanceof Event.Resize || event instanceof Event.EndOfInput);
    }
}
