package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** A reply belongs to the query that asked for it, and never reaches the program or the shell as input. */
@Timeout(30)
class QueryTest {
    private static final Duration SHORT = Duration.ofMillis(5);
    private static final Duration LONG = Duration.ofSeconds(20);

    private final FakeDevice device = new FakeDevice();
    private final Terminal terminal = device.local(MODERN + ", kf15=^[1;2R").open();

    @AfterEach
    void close() {
        device.endInput();
        terminal.close();
    }

    @Test
    void asksInCbreakModeAndKeepsTheKeysTypedMeanwhile() {
        device.onWrite = question -> device.type(device.modeNames().charAt(1) + "^[1;2R^[1;2R");
        assertEquals(Optional.of(new Position(0, 1)), terminal.queryCursorPosition(LONG));
        assertEquals(List.of("^[6n", "cooked echo"), List.of(device.take(), device.modeNames()));
        assertEquals("b shift+f3", terminal.read() + " " + terminal.read());
        terminal.rawMode();
        device.onWrite = question -> device.type(device.modeNames().charAt(1) + "^]11;rgb:f/80/0000\007");
        assertEquals(Optional.of(Color.rgb(0xff8000)), terminal.queryBackground(LONG));
        assertEquals("a", terminal.read().toString());
    }

    @Test
    void aLateReplyIsNeitherTheNextAnswerNorAKey() {
        terminal.rawMode();
        assertEquals(Optional.empty(), terminal.queryCursorPosition(SHORT));
        device.type("^[1;2R^[?1c^[3;4R");
        assertEquals(Optional.of(new Position(2, 3)), terminal.queryCursorPosition(LONG));
        assertEquals(Optional.empty(), terminal.queryCursorPosition(SHORT));
        device.type("^[1;2Rx");
        assertEquals(List.of("x", "^[6n^[c^[6n^[6n"), List.of(terminal.read().toString(), device.take()));
    }

    @Test
    void aReplyThatNeverCameDoesNotCostTheNext() {
        terminal.rawMode();
        assertEquals(Optional.empty(), terminal.queryCursorPosition(SHORT));
        device.type("^[?1c^[3;4R");
        assertEquals(Optional.of(new Position(2, 3)), terminal.queryCursorPosition(LONG));
    }

    @Test
    void twoThreadsGetTheirOwnAnswers() throws Exception {
        terminal.rawMode();
        Threads.Task<Optional<Color.Rgb>> background = Threads.start(() -> terminal.queryBackground(LONG));
        Threads.await(device::isBeingRead);
        device.onWrite = question -> device.type("^[1;1R^]11;rgb:0/0/f^\\");
        assertEquals(Optional.of(new Position(0, 0)), terminal.queryCursorPosition(LONG));
        assertEquals(Optional.of(Color.rgb(0xff)), background.get());
    }

    @Test
    void aFloodDuringAQueryIsLeftUnread() {
        terminal.rawMode();
        device.type("^[200~" + "x".repeat(1 << 20));
        assertEquals(Optional.empty(), terminal.queryCursorPosition(LONG));
        assertTrue(device.hasUnreadInput());
        Stream.generate(terminal::read).limit(256).forEach(event -> assertInstanceOf(Event.Paste.class, event));
        device.type("^[201~^[1;1R^[2;2R");
        assertEquals(Optional.of(new Position(1, 1)), terminal.queryCursorPosition(LONG));
    }

    @Test
    void nothingIsAskedWhereNoAnswerCanCome() {
        try (Terminal mute = new FakeDevice().remote("am").open();
                Scope shell = terminal.shellMode()) {
            assertEquals(Optional.empty(), mute.queryCursorPosition(LONG));
            assertEquals(Optional.empty(), mute.queryBackground(LONG));
            assertEquals(Optional.empty(), terminal.queryCursorPosition(LONG));
        }
        device.terminal = false;
        assertEquals(List.of(Optional.empty(), ""), List.of(terminal.queryCursorPosition(LONG), device.take()));
    }

    @Test
    void aReadEndsOnAnInterruptAResizeOrClose() throws Exception {
        Threads.Task<Event> interrupted = Threads.start(terminal::read);
        Threads.await(device::isBeingRead);
        Threads.Task<Event> second = Threads.start(terminal::read).awaitWaiting();
        interrupted.thread().interrupt();
        assertInstanceOf(
                InterruptedIOException.class,
                assertThrows(ExecutionException.class, interrupted::get)
                        .getCause()
                        .getCause());
        Threads.await(device::isBeingRead);
        terminal.resize(new Size(1, 2));
        assertEquals("resize 1x2", second.get().toString());
        Threads.Task<Event> third = Threads.start(terminal::read);
        Threads.await(device::isBeingRead);
        terminal.close();
        assertEquals(List.of(new Event.EndOfInput(), false), List.of(third.get(), device.isBeingRead()));
    }

    @Test
    void nothingIsReadInShellModeAndOnlyTheNewestSizeIsKept() {
        try (Scope shell = terminal.shellMode()) {
            device.type("x");
            assertEquals(Optional.empty(), terminal.read(SHORT));
            terminal.resize(new Size(1, 2));
            terminal.resize(new Size(3, 4));
        }
        assertEquals("resize 3x4 x", terminal.read() + " " + terminal.read());
    }
}
