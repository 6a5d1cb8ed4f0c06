package org.tinfo4j.internal.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.EventReader;

/** The events that come while a line is read and are no part of it. They go back to the reader afterwards. */
final class SetAside {
    private static final int MOST = 64;

    private final List<Event> events = new ArrayList<>(0);

    void add(Event event) {
        if (event instanceof Event.Resize) {
            events.removeIf(Event.Resize.class::isInstance);
        }
        if (events.size() < MOST) {
            events.add(event);
        }
    }

    void addFirst(Event event) {
        events.add(0, event);
    }

    /** Gives out a paste's characters up to a line's end, and keeps the rest. Returns whether there was such an end. */
    boolean takeLine(Event.Paste paste, IntConsumer characters) {
        String text = paste.text();
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (c == '\r' || c == '\n') {
                String rest = text.substring(text.startsWith("\r\n", at) ? at + 2 : at + 1);
                if (!rest.isEmpty()) {
                    events.add(new Event.Paste(rest, paste.last()));
                }
                return true;
            } else if (c == '\t' || !Character.isISOControl(c)) {
                characters.accept(c);
            }
        }
        return false;
    }

    void putBack(EventReader reader) {
        if (!events.isEmpty()) {
            reader.putBack(events);
        }
    }
}
