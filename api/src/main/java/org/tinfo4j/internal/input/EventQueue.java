package org.tinfo4j.internal.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event;

/** Events that nobody has read yet, with a count of the memory that they take. */
final class EventQueue {
    private static final int MOST_BYTES = 1 << 18;
    private static final int BYTES_PER_EVENT = 32;

    private final Deque<Event> events = new ArrayDeque<>(2);
    private int bytes;

    void add(Event event) {
        if (event instanceof Event.Resize) {
            // Only the newest size matters, so a window that is dragged for ever takes no room.
            for (Iterator<Event> each = events.iterator(); each.hasNext(); ) {
                if (each.next() instanceof Event.Resize) {
                    each.remove();
                    bytes -= BYTES_PER_EVENT;
                }
            }
        }
        if (!(event instanceof Event.EndOfInput) || !endsInput()) {
            events.add(event);
            bytes += sizeOf(event);
        }
    }

    @Nullable
    Event poll() {
        Event event = events.poll();
        bytes -= event == null ? 0 : sizeOf(event);
        return event;
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    boolean isFull() {
        return bytes >= MOST_BYTES;
    }

    boolean endsInput() {
        return events.peekLast() instanceof Event.EndOfInput;
    }

    private static int sizeOf(Event event) {
        String text = event instanceof Event.Paste paste
                ? paste.text()
                : event instanceof Event.Unknown unknown ? unknown.sequence() : "";
        return BYTES_PER_EVENT + 2 * text.length();
    }

    void addFirst(Event event) {
        if (event instanceof Event.Resize && events.stream().anyMatch(Event.Resize.class::isInstance)) {
            return;
        }
        events.addFirst(event);
        bytes += sizeOf(event);
    }
}
