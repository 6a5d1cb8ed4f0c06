package org.tinfo4j.internal.input;

import org.tinfo4j.input.Event;

/** An event, and the index after its bytes. */
record Match(Event event, int end) {
    static Match unknown(InputBuffer pending, int start, int end) {
        return new Match(new Event.Unknown(pending.text(start, end)), end);
    }
}
