package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;
import org.tinfo4j.support.Types;

/** A backend that leaves under open terminals. */
@Timeout(30)
class BackendChangeTest {
    private final FakeDevice first = new FakeDevice();
    private final FakeDevice second = new FakeDevice("second", first.tty);
    private final Scope firstOffer = Providers.add(first, 2);
    private final Scope secondOffer = Providers.add(second, 1);

    private static Terminal open() {
        return Terminal.builder()
                .description(Types.parse(MODERN))
                .streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .open();
    }

    @AfterEach
    void withdraw() {
        firstOffer.close();
        secondOffer.close();
    }

    @Test
    void theTerminalCarriesOnInTheSameState() throws Exception {
        first.size = new Size(10, 20);
        try (Terminal terminal = open()) {
            terminal.rawMode();
            terminal.alternateScreen();
            Threads.Task<Event> read = Threads.start(terminal::read);
            Threads.await(first::isBeingRead);
            firstOffer.close();
            assertEquals("resize 10x20", read.get().toString());
            second.type("k");
            assertEquals("k", terminal.print("a").read().toString());
            assertEquals(
                    List.of("second", "raw"), List.of(terminal.diagnostics().backend(), second.modeNames()));
            assertTrue(first.closed);
            second.size = new Size(5, 6);
            second.listener.resized();
            assertEquals("resize 5x6", terminal.read().toString());
        }
        assertEquals(
                List.of("<alt>", "a</alt>", "cooked echo"), List.of(first.take(), second.take(), first.modeNames()));
    }

    @Test
    void aWriteUnderWayEndsBeforeItsDeviceIsClosed() throws Exception {
        try (Terminal terminal = open()) {
            first.stall();
            first.onWrite = text -> first.calls.add(text + (first.closed ? " too late" : " in time"));
            Threads.Task<Terminal> write =
                    Threads.start(() -> terminal.print("a").flush());
            first.awaitStalledWriter();
            Threads.Task<Scope> leave = Threads.start(() -> {
                firstOffer.close();
                return firstOffer;
            });
            Threads.await(() -> first.closed || leave.thread().getState() == Thread.State.TIMED_WAITING);
            first.unstall();
            write.get();
            leave.get();
            assertTrue(first.calls.contains("a in time") && first.closed, first.calls.toString());
        }
    }

    @Test
    void modesFromTheCFaceOutlastTheBackend() {
        try (Terminal terminal = open()) {
            Term.set_curterm(terminal);
            Term.raw();
            Term.noecho();
            Term.def_prog_mode();
            firstOffer.close();
            assertEquals("raw", second.modeNames());
            Term.reset_shell_mode();
            assertEquals("cooked echo", second.modeNames());
            Term.reset_prog_mode();
            assertEquals("raw", second.modeNames());
        }
    }

    @Test
    void aDeviceThatKeepsTheScreensStateGivesItUpFirst() {
        first.emulated = true;
        second.emulated = true;
        try (Terminal terminal = open()) {
            terminal.hiddenCursor();
            firstOffer.close();
            assertEquals(List.of("<hide></hide>", "<hide>"), List.of(first.take(), second.take()));
        }
    }

    @Test
    void withNoFittingBackendLeftItIsRestoredAndSaysWhy() {
        second.emulated = true;
        try (Terminal terminal = open()) {
            terminal.rawMode();
            terminal.hiddenCursor();
            firstOffer.close();
            assertEquals(List.of("<hide></hide>", "cooked echo"), List.of(first.take(), first.modeNames()));
            assertEquals(List.of(true, true), List.of(first.closed, second.closed));
            assertEquals(
                    "the fake backend left, and second cannot drive the same console",
                    assertThrows(IllegalStateException.class, terminal::read).getMessage());
        }
    }
}
