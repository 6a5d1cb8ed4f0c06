package org.tinfo4j.internal.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimersTest {
    @Test
    void theLoopIsWokenForEachTaskAndRunsThoseThatAreDueOnce() {
        List<String> log = new ArrayList<>();
        Timers timers = new Timers(() -> log.add("wake"));
        Deadline now = Deadline.afterMillis(0);
        Deadline later = Deadline.after(Duration.ofHours(1));
        assertTrue(timers.next().isNever());
        timers.add(later, () -> log.add("later"));
        timers.add(now, () -> log.add("now"));
        assertSame(now, timers.next());
        timers.runDue();
        timers.runDue();
        assertEquals(List.of("wake", "wake", "now"), log);
        assertSame(later, timers.next());
    }
}
