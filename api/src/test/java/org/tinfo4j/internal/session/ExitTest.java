package org.tinfo4j.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.Types.MODERN;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Style;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** The exit hook's work, without an exit. */
@Timeout(30)
class ExitTest {
    private final FakeDevice device = new FakeDevice();

    @Test
    void restoresAndThenSendsTextAloneAndAtOnce() {
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.rawMode();
            terminal.alternateScreen();
            terminal.print("buffered");
            ExitHook.exit();
            assertEquals(List.of("<alt>buffered</alt>", "cooked echo"), List.of(device.take(), device.modeNames()));
            terminal.clear().print("bye", Style.PLAIN.bold());
            assertEquals("bye", device.take());
        }
    }

    @Test
    void looksAfterAStreamTerminalOnlyWhileItHasAScope() {
        FakeDevice idle = new FakeDevice();
        try (Terminal scoped = device.remote(MODERN).open();
                Terminal unscoped = idle.remote(MODERN).open()) {
            scoped.hiddenCursor();
            unscoped.hiddenCursor().close();
            unscoped.print("a");
            ExitHook.exit();
            assertEquals(List.of("<hide></hide>", "<hide></hide>"), List.of(device.take(), idle.take()));
        }
    }

    @Test
    @Tag("slow")
    void restoresModesAndThenWaitsForASlowReader() throws Exception {
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.rawMode();
            device.stall();
            terminal.print("owed");
            Threads.Task<Boolean> exit = Threads.start(() -> {
                ExitHook.exit();
                return true;
            });
            Threads.await(() -> device.modeNames().equals("cooked echo"));
            assertThrows(TimeoutException.class, () -> exit.result().get(1300, TimeUnit.MILLISECONDS));
            device.unstall();
            exit.get();
            assertEquals("owed", device.take());
        }
    }

    @Test
    @Tag("slow")
    void doesNotWaitForAThreadThatIsStuckOnAFrozenTerminal() {
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.rawMode();
            device.stall();
            Threads.start(() -> terminal.print("stuck").flush());
            device.awaitStalledWriter();
            ExitHook.exit();
            assertEquals(List.of("cooked echo", ""), List.of(device.modeNames(), device.take()));
            device.unstall();
        }
    }
}
