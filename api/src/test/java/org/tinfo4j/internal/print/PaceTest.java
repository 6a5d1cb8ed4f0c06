package org.tinfo4j.internal.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.support.Stage;
import org.tinfo4j.support.Threads;

class PaceTest {
    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void requestsPastTheLimitBecomeOneThatRunsLater() {
        AtomicInteger runs = new AtomicInteger();
        Pace pace = new Pace(stage.open("").printer.scheduler(), 3, runs::incrementAndGet);
        int requests = 0;
        // On a busy machine an interval may end between two requests, so they go on until one is put off.
        while (runs.get() == requests && requests < 10_000) {
            pace.request();
            requests++;
        }
        assertTrue(requests > 3, "the first three run at once");
        assertFalse(stage.timers.next().isNever());
        pace.request();
        assertEquals(requests - 1, runs.get());
        Threads.await(() -> stage.timers.next().hasPassed());
        stage.timers.runDue();
        assertEquals(requests, runs.get());
        assertTrue(stage.timers.next().isNever());
    }
}
