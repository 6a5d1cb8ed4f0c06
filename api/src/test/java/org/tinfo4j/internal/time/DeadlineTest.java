package org.tinfo4j.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeadlineTest {
    private final Deadline past = Deadline.afterMillis(0);
    private final Deadline soon = Deadline.after(Duration.ofMinutes(1));

    @Test
    void itTellsWhatIsLeft() {
        assertTrue(past.hasPassed() && !soon.hasPassed() && !Deadline.NEVER.hasPassed());
        assertEquals(List.of(0L, 0L), List.of(past.remainingNanos(), past.remainingMillis()));
        assertEquals(
                List.of(Long.MAX_VALUE, -1L),
                List.of(Deadline.NEVER.remainingNanos(), Deadline.NEVER.remainingMillis()));
        assertTrue(soon.remainingMillis() > 30_000 && soon.remainingMillis() <= 60_000);
        assertTrue(soon.remainingNanos() > 30_000_000_000L && soon.remainingNanos() <= 60_000_000_000L);
    }

    @Test
    void extremeTimeoutsDoNotOverflow() {
        assertTrue(Deadline.after(Duration.ofSeconds(Long.MIN_VALUE)).hasPassed());
        assertTrue(Deadline.after(Duration.ofSeconds(Long.MAX_VALUE)).remainingNanos()
                > Duration.ofDays(365).toNanos());
    }

    @Test
    void theEarlierAndTheLaterAreFoundEitherWayRound() {
        for (List<Deadline> pair : List.of(List.of(past, soon), List.of(soon, Deadline.NEVER))) {
            assertSame(pair.get(0), pair.get(0).earlier(pair.get(1)));
            assertSame(pair.get(0), pair.get(1).earlier(pair.get(0)));
            assertSame(pair.get(1), pair.get(0).later(pair.get(1)));
            assertSame(pair.get(1), pair.get(1).later(pair.get(0)));
        }
    }
}
