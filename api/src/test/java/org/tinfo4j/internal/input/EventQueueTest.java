package org.tinfo4j.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;

class EventQueueTest {
    private final EventQueue queue = new EventQueue();

    private String drained() {
        return Stream.generate(queue::poll).takeWhile(Objects::nonNull).toList().toString();
    }

    @Test
    void resizesWithoutEndTakeNoRoomAndTheNewestWins() {
        for (int columns = 1; columns <= 9000; columns++) {
            queue.add(new Event.Resize(new Size(9000, columns)));
        }
        assertFalse(queue.isFull());
        queue.addFirst(new Event.Resize(new Size(1, 1)));
        queue.addFirst(new Event.Focus(true));
        assertEquals("[focus in, resize 9000x9000]", drained());
    }

    @Test
    void inputEndsOnce() {
        queue.add(new Event.Focus(true));
        queue.add(new Event.EndOfInput());
        queue.add(new Event.EndOfInput());
        assertEquals("[focus in, end of input]", drained());
    }

    @Test
    void whatIsPutBackCountsTowardsTheBound() {
        queue.addFirst(new Event.Paste("x".repeat(1 << 17), true));
        assertTrue(queue.isFull());
        queue.poll();
        assertFalse(queue.isFull());
    }
}
