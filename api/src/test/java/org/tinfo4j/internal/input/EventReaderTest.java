package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.ScriptedDevice.rest;
import static org.tinfo4j.support.ScriptedDevice.stream;
import static org.tinfo4j.support.ScriptedDevice.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.ScriptedDevice;
import org.tinfo4j.support.Threads;
import org.tinfo4j.support.Types;

@Timeout(30)
class EventReaderTest {
    private static final Description TYPE = Types.parse(Types.MODERN);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Event POSTED = new Event.Focus(false);

    private final InputStream systemIn = System.in;
    private final ScriptedDevice device = new ScriptedDevice();
    private EventReader reader = newReader(false, HOUR);

    @AfterEach
    void restoreSystemIn() {
        System.setIn(systemIn);
    }

    private EventReader newReader(boolean isLocal, Duration escapeDelay) {
        return new EventReader(device, isLocal, () -> new Decoder(TYPE, UTF_8), UTF_8, escapeDelay, null);
    }

    private static Deadline now() {
        return Deadline.afterMillis(0);
    }

    private String next() throws IOException {
        return String.valueOf(reader.read(now()));
    }

    /** The events that are there without waiting. */
    private String events() throws IOException {
        List<String> events = new ArrayList<>();
        for (Event event = reader.read(now()); event != null; event = reader.read(now())) {
            events.add(event.toString());
            if (event instanceof Event.EndOfInput || events.size() > 99) {
                break;
            }
        }
        return String.join(", ", events);
    }

    private String readBytes(int most) throws IOException {
        byte[] buffer = new byte[most];
        int count = reader.readBytes(buffer, now());
        return count < 0 ? "<end>" : text(buffer, count);
    }

    /** Has the input decoded and kept, as it is while a query waits. */
    private void keep(String... pieces) throws IOException {
        Fence fence = new Fence();
        reader.expect(fence);
        device.type(pieces);
        device.type("^[?1c");
        reader.await(fence, Deadline.NEVER);
        assertTrue(fence.isFinished());
    }

    private void shareSystemIn(boolean interactive) {
        device.interactive = interactive;
        device.shared = stream("");
        System.setIn(device.shared);
        reader = newReader(true, HOUR);
    }

    private void close() {
        reader.end();
        reader.moveTo(new ScriptedDevice());
    }

    @Test
    void aSharedStreamGivesUpOnlyTheBytesOfOneEvent() throws IOException {
        String[][] cases = {
            {"ab", "a", "b"},
            {"^[Ab", "up", "b"},
            {"\303\251b", "é", "b"},
            {"\r\nb", "enter", "b"},
            {"\r\0b", "enter", "b"},
            {"\rb", "enter", "b"},
            {"\r\n\n", "enter", "\n"},
            {"^[200~" + "x".repeat(700) + "^[201~b", "paste " + "x".repeat(700), "b"}
        };
        for (String[] each : cases) {
            device.shared = stream(each[0]);
            reader = newReader(false, HOUR);
            assertEquals(List.of(each[1], each[2]), List.of(next(), rest(device.shared)), each[0]);
        }
    }

    @Test
    void aSharedDeviceIsReadNoFurtherThanTheEvent() throws IOException {
        device.shared = stream("");
        device.type("^[Abc");
        assertEquals(Event.KeyPress.of(Key.UP), reader.read(Deadline.NEVER));
        assertEquals("bc", device.unread());
        assertEquals(List.of(Device.FOREVER, 0L, 0L), device.timeouts);
    }

    @Test
    void aLongPasteOnASharedDeviceIsReadInLargeSteps() throws IOException {
        device.shared = stream("");
        device.type("^[200~" + "x".repeat(1000) + "^[201~");
        assertEquals(new Event.Paste("x".repeat(1000), true), reader.read(Deadline.NEVER));
        assertTrue(device.timeouts.size() < 100);
    }

    @Test
    void aDeviceOfItsOwnIsReadOnceForManyEvents() throws IOException {
        device.type("abc", "d");
        assertEquals(List.of("a", "d"), List.of(next(), device.unread()));
        assertEquals("b, c, d", events());
    }

    @Test
    void aQueryTakesNothingFromASharedStreamAfterItsReply() throws IOException {
        device.shared = stream("a^[?1cb");
        Fence fence = new Fence();
        assertEquals("\033[c", reader.expectFence(fence));
        assertTrue(reader.awaitsReplies());
        reader.await(fence, now());
        assertFalse(reader.awaitsReplies());
        assertEquals(List.of("b", "a"), List.of(rest(device.shared), events()));
    }

    @Test
    void aQueryGivesUpAtItsTimeAtTheEndOfInputAndAtTheClose() throws IOException {
        Fence fence = new Fence();
        reader.expect(fence);
        reader.await(fence, now());
        assertEquals(List.of(0L), device.timeouts);
        device.ended = true;
        reader.await(fence, Deadline.NEVER);
        assertEquals("end of input", next());
        reader.end();
        reader.await(fence, Deadline.NEVER);
        assertEquals(2, device.timeouts.size());
        assertFalse(fence.isFinished());
        reader.forgetReplies();
        assertFalse(reader.awaitsReplies());
    }

    @Test
    void aQueryStopsReadingWhenTooMuchIsKept() throws IOException {
        device.type("x".repeat(20_000));
        reader.await(new Fence(), Deadline.NEVER);
        assertEquals(20_000 - 8192, device.unread().length());
    }

    @Test
    void aDrainDropsReportsKeepsKeysAndStopsAtTheFenceEvenWhilePausedAndClosed() throws IOException {
        Fence fence = new Fence();
        reader.expectFence(fence);
        reader.setPaused(true);
        reader.end();
        device.shared = stream("s");
        device.type("a^[I^[<0;1;1Mb^[?1crest");
        reader.drain(fence, now());
        assertEquals(
                List.of("a, b, end of input", "rest", "s"), List.of(events(), device.unread(), rest(device.shared)));
    }

    @Test
    void reportsAreEventsAgainAfterADrain() throws IOException {
        reader.drain(new Fence(), now());
        device.type("^[I");
        assertEquals("focus in", events());
    }

    @Test
    void plainTextIsTakenFromAPipeUpToItsLinesEnd() throws IOException {
        device.shared = stream("a\303\251\nb^[Ac");
        PlainText line = reader.takeText();
        assertEquals(List.of("aé", true), List.of(line.text(), line.endsLine()));
        assertEquals("b", reader.takeText().text());
        assertEquals("", reader.takeText().text());
        assertEquals("up, c", events());
    }

    @Test
    void plainTextNeverOvertakesOtherInputAndIsNotTakenFromAKeyboard() throws IOException {
        device.type("^[");
        assertEquals("", events());
        device.shared = stream("Ax\n");
        assertEquals("", reader.takeText().text());
        assertEquals("up", next());
        reader.post(POSTED);
        assertEquals("", reader.takeText().text());
        assertEquals("focus out", next());
        reader.setPaused(true);
        assertEquals("", reader.takeText().text());
        reader.setPaused(false);
        reader.end();
        assertEquals("", reader.takeText().text());
        assertEquals("", newReader(true, HOUR).takeText().text());
        assertEquals("x\n", rest(device.shared));
    }

    @Test
    void inputIsThereIfTheQueueOrTheDeviceHasAny() throws IOException {
        assertFalse(reader.hasInput());
        device.type("ab");
        assertTrue(reader.hasInput());
        assertEquals("a", next());
        assertTrue(reader.hasInput());
        assertEquals("b", next());
        device.failure = new IOException();
        assertFalse(reader.hasInput());
    }

    @Test
    void anUnfinishedKeyIsDueAfterTheEscapeDelayAndAnUnfinishedSequenceLater() throws IOException {
        reader = newReader(false, Duration.ZERO);
        device.type("^");
        assertEquals(Event.KeyPress.of(Key.ESCAPE), reader.read(Deadline.NEVER));
        assertTrue(reader.nextEvent().isNever());
        device.type("\r");
        assertEquals("enter", next());
        assertTrue(reader.nextEvent().isNever());
        Deadline earliest = Deadline.afterMillis(1999);
        device.type("^[1;");
        assertNull(reader.read(now()));
        assertSame(earliest, earliest.earlier(reader.nextEvent()));
        assertTrue(reader.nextEvent().remainingMillis() <= 2000);
    }

    @Test
    void theEndOfInputSettlesWhatIsUnfinished() throws IOException {
        device.ended = true;
        assertEquals("end of input", events());
        device.type("^");
        assertEquals(Event.KeyPress.of(Key.ESCAPE), reader.read(Deadline.NEVER));
        device.ended = false;
        assertEquals("end of input", events());
    }

    @Test
    void bytesComeAsTheyWereSentAndNoMoreAreTakenThanFit() throws IOException {
        device.type("a^[Abc");
        assertEquals("", readBytes(0));
        assertEquals(List.of(), device.timeouts);
        assertEquals(List.of("a^[", "Abc"), List.of(readBytes(3), device.unread()));
        assertEquals(List.of("Abc", ""), List.of(readBytes(600), readBytes(600)));
        assertTrue(reader.nextEvent().isNever());
        device.shared = stream("\377^xyz");
        assertEquals(List.of("\377^x", "yz"), List.of(readBytes(3), rest(device.shared)));
        reader.end();
        assertEquals("<end>", readBytes(1));
    }

    @Test
    void theStartOfASequenceCanBeTakenAsBytes() throws IOException {
        for (String start : List.of("^[1;", "^[200~abc")) {
            device.type(start);
            assertEquals("", events());
            assertEquals(start, readBytes(2) + readBytes(99));
            assertTrue(reader.nextEvent().isNever());
            device.type("A");
            assertEquals("A", events());
        }
    }

    @Test
    void keptKeysComeAsBytesAndPostedEventsKeepTheirOrder() throws IOException {
        reader.post(POSTED);
        keep("a");
        reader.post(new Event.Resize(new Size(2, 3)));
        keep("^[Ab");
        assertEquals(List.of("a^", "[A"), List.of(readBytes(2), readBytes(2)));
        assertEquals("focus out, resize 2x3, b", events());
        keep("^[A");
        assertEquals(List.of("^", "unknown [A"), List.of(readBytes(1), events()));
    }

    @Test
    void aLineEndKeepsBothOfItsBytesHoweverItArrives() throws IOException {
        String[][] cases = {
            {"\r\na"},
            {"\r", "\na"},
            {"\r", "\n", "a"},
            {"\r", "\0"},
            {"\r\n\r\n"},
            {"\r", "a", "\n"},
            {"\r^[A"},
            {"\r\n\n"}
        };
        for (String[] pieces : cases) {
            keep(pieces);
            assertEquals(String.join("", pieces), readBytes(99));
            assertEquals("", events());
        }
    }

    @Test
    void theNewlineOfAnEnterThatWasReadGoesNowhereElse() throws IOException {
        device.type("\r");
        assertEquals("enter", next());
        reader.post(POSTED);
        device.type("\na");
        assertEquals(List.of("a", "focus out"), List.of(readBytes(9), events()));
    }

    @Test
    void bytesStopAtTheEndOfInputWhichIsGivenOnce() throws IOException {
        keep("a");
        reader.post(new Event.EndOfInput());
        reader.putBack(List.of(POSTED));
        assertEquals(
                List.of("a", "<end>", "", "focus out"), List.of(readBytes(9), readBytes(9), readBytes(9), events()));
        reader.putBack(List.of(new Event.Paste("a", true), new Event.EndOfInput(), new Event.Paste("é", true)));
        assertEquals(List.of("a", "<end>", "\303\251"), List.of(readBytes(9), readBytes(9), readBytes(9)));
    }

    @Test
    void aRepeatedKeyIsTwoEventsButItsBytesComeOnce() throws IOException {
        reader.expect(new Fence());
        device.type("^[97;1:2u^[?1c");
        assertEquals(List.of("^[97;1:2u", ""), List.of(readBytes(99), events()));
        device.type("^[97;1:2u");
        assertEquals("unknown \\E[97;1:2u, a", events());
    }

    @Test
    void sizeReportsGoToTheListenerAndAreKeptOutOfBytesOnlyWhileTheyAreOn() throws IOException {
        List<Size> sizes = new ArrayList<>();
        device.type("^[48;1;1t");
        assertEquals("unknown \\E[48;1;1t", events());
        reader.openSizeReports(sizes::add);
        device.type("^[48;2;2t^[48;3;4;30;40t^[48;0;0ta");
        assertEquals("a", events());
        assertEquals(List.of(new Size(3, 4)), sizes);
        device.type("^[48;5;6tb");
        assertEquals("b", readBytes(99));
        assertEquals(List.of(new Size(3, 4), new Size(5, 6)), sizes);
        reader.closeSizeReports();
        device.type("^[48;7;8t");
        assertEquals("^[48;7;8t", readBytes(99));
    }

    @Test
    void theNextReaderOfAKeyboardGetsUnusedKeysAsCookedText() throws IOException {
        shareSystemIn(true);
        reader.post(POSTED);
        keep("a\r\n^[Ib\r^[200~\303\251^[201~");
        device.type("^");
        InterruptKey.lookAhead(reader);
        close();
        assertEquals("a\nb\n\303\251^", rest(System.in));
        assertEquals("focus out, end of input", events());
    }

    @Test
    void theNextReaderOfAPipeGetsUnusedBytesUnchanged() throws IOException {
        shareSystemIn(false);
        keep("a\r\n^[Ib\r^[200~c^[201~");
        close();
        assertEquals("a\r\n^[Ib\r^[200~c^[201~", rest(System.in));
    }

    @Test
    void halfAReplyIsNotHandedOn() throws IOException {
        shareSystemIn(false);
        reader.expect(new Fence());
        device.type("^[?1");
        assertEquals("", events());
        close();
        assertSame(device.shared, System.in);
    }

    @Test
    void aReadThatEndsAfterTheCloseHandsOnItsKey() throws IOException {
        shareSystemIn(true);
        device.type("a");
        device.onRead = this::close;
        assertEquals("end of input", next());
        assertEquals("a", rest(System.in));
    }

    @Test
    void aChangeOfDeviceKeepsWhatWasRead() throws IOException {
        shareSystemIn(true);
        keep("a");
        ScriptedDevice second = new ScriptedDevice();
        second.type("b");
        reader.moveTo(second);
        assertEquals("a, b", events());
        assertSame(device.shared, System.in);
    }

    @Test
    void anInterruptedThreadReadsNothing() {
        device.type("a");
        Thread.currentThread().interrupt();
        try {
            assertThrows(InterruptedIOException.class, this::next);
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("a", device.unread());
    }

    @Test
    void aPausedReadGoesOnAtAnEventAtTheCloseOrWhenThePauseEnds() throws Exception {
        Map<String, Runnable> causes = Map.of(
                "focus out", () -> reader.queue(POSTED),
                "focus in", () -> reader.putBack(List.of(new Event.Focus(true))),
                "end of input", () -> reader.end(),
                "a", () -> reader.setPaused(false));
        device.type("a");
        for (Map.Entry<String, Runnable> cause : causes.entrySet()) {
            reader = newReader(false, HOUR);
            assertFalse(reader.isPaused());
            reader.setPaused(true);
            assertTrue(reader.isPaused());
            assertEquals("", readBytes(1));
            Threads.Task<Event> read =
                    Threads.start(() -> reader.read(Deadline.NEVER)).awaitWaiting();
            cause.getValue().run();
            assertEquals(cause.getKey(), read.get().toString());
        }
    }

    @Test
    void aPauseStopsAReadInTheMiddleOfAKey() throws IOException {
        device.shared = stream("");
        device.type("^[A");
        device.onRead = () -> reader.setPaused(true);
        assertNull(reader.read(now()));
        assertEquals("[A", device.unread());
    }

    @Test
    void theDeviceIsWokenOnlyWhileItIsRead() throws IOException {
        reader.post(POSTED);
        assertEquals(List.of("focus out", 0), List.of(next(), device.wakes.get()));
        device.onRead = () -> {
            reader.stopReadingIfPaused();
            reader.post(POSTED);
        };
        assertEquals(List.of("focus out", 1), List.of(next(), device.wakes.get()));
    }

    @Test
    void noCallKeepsAnotherThreadOut() throws Exception {
        Fence fence = new Fence();
        reader.expect(fence);
        reader.drain(fence, now());
        reader.abandon(fence);
        assertTrue(reader.awaitsReplies());
        reader.forgetReplies();
        reader.openSizeReports(size -> {});
        reader.closeSizeReports();
        reader.setPaused(true);
        reader.stopReadingIfPaused();
        reader.setPaused(false);
        reader.moveTo(device);
        device.shared = stream("a\nbc");
        assertEquals(List.of("a", "b", "c"), List.of(reader.takeText().text(), next(), readBytes(1)));
        assertFalse(reader.hasInput());
        reader.putBack(List.of(POSTED));
        reader.post(POSTED);
        reader.end();
        assertEquals(
                "focus out, focus out, end of input",
                Threads.start(this::events).get());
    }

    @Test
    void aPauseWakesTheThreadThatIsInTheDevice() throws Exception {
        FakeDevice blocking = new FakeDevice();
        reader = new EventReader(blocking, false, () -> new Decoder(TYPE, UTF_8), UTF_8, HOUR, null);
        Threads.Task<Event> read = Threads.start(() -> reader.read(Deadline.NEVER));
        Threads.await(blocking::isBeingRead);
        reader.setPaused(true);
        reader.stopReadingIfPaused();
        Threads.await(() -> !blocking.isBeingRead());
        blocking.type("a");
        reader.end();
        assertEquals(new Event.EndOfInput(), read.get());
        assertTrue(blocking.hasUnreadInput());
    }
}
