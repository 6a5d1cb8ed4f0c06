package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.input.Event;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.support.ChoosingBackend;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** What waits for a reader that has stalled, and what does not. */
@Timeout(30)
class SlowReaderTest {
    private final FakeDevice device = new FakeDevice();
    private final Terminal terminal = device.remote(MODERN).open();

    @AfterEach
    void close() {
        device.unstall();
        terminal.close();
    }

    private Threads.Task<Terminal> stuckWriter() {
        device.stall();
        Threads.Task<Terminal> writer =
                Threads.start(() -> terminal.print("first ").flush());
        device.awaitStalledWriter();
        return writer;
    }

    @Test
    void printingGoesOnBehindAStuckWriterAndKeepsItsOrder() throws Exception {
        Threads.Task<Terminal> writer = stuckWriter();
        terminal.print("second ");
        Threads.Task<Terminal> waiter =
                Threads.start(() -> terminal.print("third").flush()).awaitWaiting();
        assertFalse(waiter.result().isDone());
        device.unstall();
        waiter.get();
        assertEquals("first second third", device.take());
        writer.get();
    }

    @Test
    void aFullBufferIsSentUnasked() {
        terminal.print("x".repeat(1 << 20));
        assertEquals("", device.take());
        terminal.print("x");
        assertEquals((1 << 20) + 1, device.take().length());
    }

    @Test
    @Tag("slow")
    void closeReturnsRestoresModesFreesThoseWaitingAndLosesNothing() throws Exception {
        terminal.rawMode();
        terminal.hiddenCursor();
        stuckWriter();
        Threads.Task<Terminal> waiter =
                Threads.start(() -> terminal.print("second").flush()).awaitWaiting();
        terminal.close();
        assertEquals(List.of("cooked echo", false), List.of(device.modeNames(), device.closed));
        assertInstanceOf(
                UncheckedIOException.class,
                assertThrows(ExecutionException.class, waiter::get).getCause());
        device.unstall();
        Threads.await(() -> device.closed);
        assertEquals("<hide>first second</hide>", device.take());
    }

    @Test
    @Tag("slow")
    void closeLeavesItsOwnStalledWriteToAHelperThatThenEnds() {
        device.stall();
        terminal.print("last words").close();
        device.unstall();
        Threads.await(() -> device.closed);
        assertEquals("last words", device.take());
        Threads.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("tinfo4j")));
    }

    /** Repeated, because a helper that nobody waits for is usually gone all the same. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void closeReturnsAfterItsHelperHasEnded(boolean interrupted) {
        List<Thread> helpers = new CopyOnWriteArrayList<>();
        device.writesInTime = false;
        device.onWrite = text -> helpers.add(Thread.currentThread());
        for (int round = 0; round < 1000; round++) {
            Terminal brief = device.remote(MODERN).open().print("x");
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            brief.close();
            assertFalse(helpers.remove(0).isAlive(), "after close " + round);
            assertEquals(interrupted, Thread.interrupted());
        }
    }

    @Test
    void anInterruptedThreadStillCloses() {
        device.writesInTime = false;
        terminal.hiddenCursor();
        Thread.currentThread().interrupt();
        terminal.close();
        assertTrue(Thread.interrupted());
        assertEquals("<hide></hide>", device.take());
    }

    @Test
    void closeReportsTextThatWasLost() {
        device.writesInTime = false;
        device.failWrites(1);
        terminal.print("lost");
        assertThrows(UncheckedIOException.class, terminal::close);
        Threads.await(() -> device.closed);
    }

    @Test
    void everyoneWhoWaitedForAFailedWriteHearsOfIt() {
        Threads.Task<Terminal> writer = stuckWriter();
        Threads.Task<Terminal> waiter = Threads.start(terminal::flush).awaitWaiting();
        device.failWrites(1);
        device.unstall();
        assertThrows(ExecutionException.class, writer::get);
        assertThrows(ExecutionException.class, waiter::get);
        assertEquals("later", terminal.print("later").flush().equals(terminal) ? device.take() : "");
    }

    @Test
    void aQueryAndATimedReadKeepTheirTimeouts() {
        device.stall();
        assertEquals(Optional.empty(), terminal.queryCursorPosition(Duration.ofMillis(10)));
        assertEquals(Optional.empty(), terminal.print("prompt").read(Duration.ofMillis(10)));
    }

    @Test
    void anInterruptWhileTheOutputIsFullEndsATimedRead() throws Exception {
        try (PipedInputStream unread = new PipedInputStream(1);
                PipedOutputStream keys = new PipedOutputStream()) {
            Device streams =
                    new Endpoint.Streams(new PipedInputStream(keys), new PipedOutputStream(unread)).newDevice();
            Terminal piped = device.remote(MODERN)
                    .backend(new ChoosingBackend("streams", endpoint -> streams))
                    .open();
            AtomicReference<Thread> thread = new AtomicReference<>();
            Threads.Task<Optional<Event>> read = Threads.start(() -> {
                thread.set(Thread.currentThread());
                return piped.print("ab").read(Duration.ofSeconds(20));
            });
            read.awaitWaiting();
            Threads.await(() -> {
                thread.get().interrupt();
                return read.result().isDone();
            });
            assertInstanceOf(
                    InterruptedIOException.class,
                    assertThrows(ExecutionException.class, read::get).getCause().getCause());
            assertEquals('a', unread.read());
            Threads.await(() -> assertDoesNotThrow(unread::available) > 0);
            piped.close();
        }
    }

    @Test
    void boundedWritesShareOneHelper() {
        Set<Thread> writers = ConcurrentHashMap.newKeySet();
        device.writesInTime = false;
        device.onWrite = text -> writers.add(Thread.currentThread());
        for (int frame = 0; frame < 200; frame++) {
            terminal.print("frame").read(Duration.ZERO);
        }
        // One, unless the machine paused this thread for so long that the helper rested.
        assertTrue(writers.size() < 10, writers::toString);
    }

    @Test
    void aPromptGoesOutBeforeTheRead() throws Exception {
        device.onWrite = text -> device.type("y");
        assertEquals("y", terminal.print("name? ").read().toString());
        assertEquals(
                "y",
                terminal.print("sure? ")
                        .read(Duration.ofSeconds(9))
                        .orElseThrow()
                        .toString());
    }

    @Test
    void aPromptBehindAnotherThreadsWriteFollowsIt() throws Exception {
        Threads.Task<Terminal> writer = stuckWriter();
        Threads.Task<Event> read = Threads.start(() -> terminal.print("name? ").read());
        Threads.await(device::isBeingRead);
        device.unstall();
        writer.get();
        assertEquals("first name? ", device.take());
        device.type("y");
        assertEquals("y", read.get().toString());
    }

    @Test
    void noCodeOfTheApplicationRunsUnderTheLock() {
        List<String> seen = new ArrayList<>();
        Runnable fromAnotherThread = () -> seen.add(assertDoesNotThrow(
                () -> Threads.start(() -> terminal.print("").type()).get()));
        Object parameter = new CharSequence() {
            @Override
            public int length() {
                return 1;
            }

            @Override
            public char charAt(int index) {
                return toString().charAt(index);
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return this;
            }

            @Override
            public String toString() {
                fromAnotherThread.run();
                return "x";
            }
        };
        device.onWrite = text -> fromAnotherThread.run();
        Term.set_curterm(terminal);
        terminal.print((CharSequence) parameter).flush();
        Term.tparm("%p1%s", parameter);
        Term.tputs("a", 1, b -> fromAnotherThread.run());
        Term.mvcur(0, 1, 0, 0, b -> fromAnotherThread.run());
        assertEquals(5, seen.size());
    }

    @Test
    void whatIsBeingWrittenIsNotOverwrittenByWhatIsPrintedMeanwhile() throws Exception {
        terminal.print("x".repeat(9000)).flush().print("a".repeat(5000));
        device.take();
        Threads.Task<Terminal> writer = stuckWriter();
        terminal.print("b".repeat(5000));
        device.unstall();
        writer.get();
        terminal.flush();
        assertEquals("a".repeat(5000) + "first " + "b".repeat(5000), device.take());
    }
}
