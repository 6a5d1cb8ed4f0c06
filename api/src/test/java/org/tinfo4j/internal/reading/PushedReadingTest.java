package org.tinfo4j.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.Types.MODERN;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.PushTerminal;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Position;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.Types;

@Timeout(30)
class PushedReadingTest {
    private static final Duration HOUR = Duration.ofHours(1);

    private final AtomicInteger wakeUps = new AtomicInteger();
    private final PushTerminal pushed =
            Terminal.builder().description(Types.parse(MODERN)).openPushed(1000, wakeUps::incrementAndGet);

    @AfterEach
    void close() {
        pushed.close();
    }

    private void receive(String input) {
        pushed.receive(ByteBuffer.wrap(bytes(input)));
    }

    @Test
    void onePollGoesThroughAllTheInputThatAnEventNeeds() {
        receive("^[200~" + "x".repeat(2000) + "^[201~");
        assertEquals(Optional.of(new Event.Paste("x".repeat(2000), true)), pushed.poll());
    }

    @Test
    void inputWaitsWhileTheShellHasTheTerminal() {
        Scope shell = pushed.terminal().shellMode();
        receive("a");
        assertEquals(Optional.empty(), pushed.poll());
        shell.close();
        assertEquals(
                List.of("resize 24x80", "a"),
                List.of(
                        pushed.poll().orElseThrow().toString(),
                        pushed.poll().orElseThrow().toString()));
    }

    @Test
    void theEndOfInputEndsEveryQueryAndNoneIsSentAfterIt() {
        CompletableFuture<Optional<Position>> before = pushed.queryCursorPosition(HOUR);
        assertTrue(pushed.timeToNextPoll().orElseThrow().compareTo(Duration.ofMinutes(59)) > 0);
        assertEquals(4, pushed.takeOutput().length);
        pushed.endInput();
        assertEquals(Optional.of(new Event.EndOfInput()), pushed.poll());
        assertEquals(Optional.empty(), before.getNow(null));
        assertEquals(Optional.empty(), pushed.queryCursorPosition(HOUR).getNow(null));
        assertEquals(0, pushed.takeOutput().length);
    }

    @Test
    void aTerminalThatGivesNoNameIsAskedNothingMore() {
        CompletableFuture<? extends Optional<?>> features = pushed.queryFeatures(HOUR);
        assertTrue(pushed.takeOutput().length > 0);
        receive("^[?1;2c^[1;1R");
        assertEquals(Optional.empty(), pushed.poll());
        assertTrue(features.getNow(null).isPresent());
        assertEquals(0, pushed.takeOutput().length);
    }

    @Test
    void theCloseEndsEveryQueryAndRefusesNewOnes() {
        CompletableFuture<? extends Optional<?>> features = pushed.queryFeatures(HOUR);
        pushed.close();
        assertEquals(Optional.empty(), features.getNow(null));
        assertThrows(IllegalStateException.class, () -> pushed.queryCursorPosition(HOUR));
    }

    @Test
    void aLateReplyIsNotTheNextAnswer() {
        CompletableFuture<Optional<Position>> first = pushed.queryCursorPosition(Duration.ZERO);
        assertEquals(Optional.empty(), pushed.poll());
        assertEquals(Optional.empty(), first.getNow(null));
        CompletableFuture<Optional<Position>> second = pushed.queryCursorPosition(HOUR);
        receive("^[1;1R^[?1c^[2;2R");
        assertEquals(Optional.empty(), pushed.poll());
        assertEquals(Optional.of(new Position(1, 1)), second.getNow(null));
    }

    @Test
    void eachQueryWakesTheLoopSinceItChangesTheTimeOfTheNextPoll() {
        CompletableFuture<Optional<Position>> first = pushed.queryCursorPosition(HOUR);
        int before = wakeUps.get();
        CompletableFuture<Optional<Position>> second = pushed.queryCursorPosition(HOUR);
        assertEquals(List.of(before + 1, false, false), List.of(wakeUps.get(), first.isDone(), second.isDone()));
    }
}
