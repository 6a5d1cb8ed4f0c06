package org.tinfo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** A reply belongs to the query that asked for it, and never reaches the program or the shell as input. */
@Timeout(30)
class QueryTest {
    private static final Duration SHORT = Duration.ofMillis(5);
    private static final Duration LONG = Duration.ofSeconds(20);
    private static final String FIRST_QUESTIONS = "^[>0q^[>c^[c^[6n";

    private final FakeDevice device = new FakeDevice();
    private final Terminal terminal = device.local(MODERN + ", kf15=^[1;2R").open();

    @AfterEach
    void close() {
        device.endInput();
        terminal.close();
    }

    /** Sets the replies to the two steps of asking for features. */
    private void answer(String first, String second) {
        device.onWrite = question -> device.type(question.contains("[>c") ? first + "^[1;2R" : second);
    }

    @Test
    void asksInCbreakModeAndKeepsTheKeysTypedMeanwhile() {
        device.onWrite = question -> device.type(device.modeNames().charAt(1) + "^[1;2R^[1;2R");
        assertEquals(Optional.of(new Position(0, 1)), terminal.queryCursorPosition(LONG));
        assertEquals(List.of("^[6n", "cooked echo"), List.of(device.take(), device.modeNames()));
        assertEquals("b shift+f3", terminal.read() + " " + terminal.read());
        terminal.rawMode();
        device.onWrite = question -> device.type(device.modeNames().charAt(1) + "^]11;rgb:f/80/0000\007^[?1c");
        assertEquals(Optional.of(Color.rgb(0xff8000)), terminal.queryBackground(LONG));
        assertEquals("a", terminal.read().toString());
    }

    @Test
    void aReportThatCountsFromZeroIsTheCorner() {
        device.onWrite = question -> device.type("^[0;0R");
        assertEquals(Optional.of(new Position(0, 0)), terminal.queryCursorPosition(LONG));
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
    void aQuestionThatIsIgnoredEndsAtTheFenceAndLeavesNothingDue() {
        device.onWrite = question -> device.type("k^[?1;2c");
        assertEquals(Optional.empty(), terminal.queryBackground(Duration.ofDays(1)));
        assertEquals("k", terminal.read().toString());
        terminal.close();
        assertEquals("^]11;?^\\^[c", device.take());
    }

    /** The replies are those of Apple's Terminal, JediTerm, st, PuTTY, Alacritty and Windows Terminal. */
    @ParameterizedTest
    @CsvSource({
        "^[>1;95;0c^[?1;2c,false",
        "^[?6c^[?6c,false",
        "^[?6c,false",
        "^[>0;136;0c^[?6c,false",
        "^[>0;2400;1c^[?6c,true",
        "^[>0;10;1c^[?61;6;7c,true"
    })
    void theFirstRepliesDecideWhatElseIsAsked(String replies, boolean asksMore) {
        answer(replies, "^[?0u^[?6c");
        assertEquals(asksMore, terminal.queryFeatures(LONG).orElseThrow().kittyKeyboard());
        assertEquals(FIRST_QUESTIONS + (asksMore ? "^[>0q^[?2026$p^[?u^[c" : ""), device.take());
        device.type("x");
        assertEquals("x", terminal.read().toString());
    }

    @Test
    void aProgramsOwnQuestionKeepsKeysAndDiscardsALateReply() {
        Pattern anyStatus = Pattern.compile("\033\\[.*");
        terminal.rawMode();
        assertEquals(Optional.empty(), terminal.query("\033[5n", anyStatus, SHORT));
        device.type("^[3n^[?1c^[?1c^[A^[0n^[?1cx");
        assertEquals(Optional.of("\033[0n"), terminal.query("\033[5n", anyStatus, LONG));
        assertEquals("up x", terminal.read() + " " + terminal.read());
        assertEquals("^[5n^[c^[c^[5n^[c", device.take());
    }

    @ParameterizedTest
    @CsvSource({"^[6n,^[1;2R", "^[c,^[?1c", "^]l,^]ltitle^\\"})
    void aReplyMayLookLikeAKeyOrLikeTheFence(String request, String reply) throws Exception {
        terminal.rawMode();
        Threads.Task<Event> reader = Threads.start(terminal::read);
        Threads.await(device::isBeingRead);
        device.onWrite = question -> device.type(reply + "^[?1cx");
        String bytes = reply.replace('^', '\033');
        assertEquals(
                Optional.of(bytes),
                terminal.query(request.replace('^', '\033'), Pattern.compile(Pattern.quote(bytes)), LONG));
        assertEquals("x", reader.get().toString());
    }

    @Test
    void aRequestMustBeBytes() {
        for (String request : List.of("", "€")) {
            assertThrows(IllegalArgumentException.class, () -> terminal.query(request, Pattern.compile(""), LONG));
        }
        assertEquals("", device.take());
    }

    @ParameterizedTest
    @CsvSource({
        "^[6;18;9t^[4;1;1t^[8;1;1t,18x9",
        "^[4;316;496t^[8;24;80t,13x6",
        "^[6;0;0t^[4;0;0t^[8;24;80t,",
        "^[4;5;5t^[8;24;80t,",
        "^[4;316;496t,"
    })
    void aCellsSizeIsToldOrWorkedOut(String replies, String expected) {
        device.onWrite = question -> device.type(replies + "^[?1cx");
        assertEquals(Optional.ofNullable(expected), terminal.queryCellSize(LONG).map(Size::toString));
        assertEquals("x", terminal.read().toString());
    }

    @Test
    void theForegroundIsNotTheBackground() {
        device.onWrite = question -> device.type("^]11;rgb:0/0/0^\\^]10;rgb:f/f/0^\\^[?1c");
        assertEquals(Optional.of(Color.rgb(0xffff00)), terminal.queryForeground(LONG));
    }

    @ParameterizedTest
    @CsvSource({
        "xterm-256color,LANG=C,false",
        "xterm-kitty,LANG=C,true",
        "xterm-kitty,STY=1,false",
        "xterm-256color,VTE_VERSION=7006,true",
        "xterm-256color,VTE_VERSION=4800,false",
        "xterm-256color,VTE_VERSION=7006 XTERM_VERSION=379,false",
        "tmux-256color,WT_SESSION=1,false"
    })
    void linksAreKnownByTheTypeOrTheEnvironment(String type, String variables, boolean expected) {
        Map<String, String> environment = Stream.of(variables.split(" ", -1))
                .collect(Collectors.toMap(each -> each.split("=", -1)[0], each -> each.split("=", -1)[1]));
        try (Terminal named = new FakeDevice()
                .remote(MODERN)
                .description(Description.builder(type).flag("XT").build())
                .environment(environment)
                .open()) {
            assertEquals(expected, named.showsLinks());
        }
    }

    @Test
    void twoThreadsGetTheirOwnAnswers() throws Exception {
        terminal.rawMode();
        Threads.Task<Optional<Color.Rgb>> background = Threads.start(() -> terminal.queryBackground(LONG));
        Threads.await(device::isBeingRead);
        device.onWrite = question -> device.type("^]11;rgb:0/0/f^\\^[?1c^[1;1R");
        assertEquals(Optional.of(new Position(0, 0)), terminal.queryCursorPosition(LONG));
        assertEquals(Optional.of(Color.rgb(0xff)), background.get());
    }

    @Test
    @Tag("slow")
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

    @ParameterizedTest
    @ValueSource(strings = {"a line\n", "half a line"})
    void whatWasTypedAheadInCookedModeIsLeftAlone(String typed) {
        device.type(typed);
        assertEquals(Optional.empty(), terminal.queryCursorPosition(LONG));
        assertEquals(
                List.of("", true, "cooked echo"), List.of(device.take(), device.hasUnreadInput(), device.modeNames()));
    }

    @Test
    void aBackgroundJobAsksNothing() {
        device.inBackground = true;
        assertEquals(Optional.empty(), terminal.queryCursorPosition(LONG));
        assertEquals(List.of("", List.of()), List.of(device.take(), device.calls));
    }

    @Test
    void aLateReplyIsTakenAtCloseAndWhatFollowsItIsNot() {
        assertEquals(Optional.empty(), terminal.queryBackground(SHORT));
        device.take();
        device.onWrite = fence -> device.type("^]11;rgb:0/0/0^\\^[?1c^[?1c" + device.modeNames());
        terminal.close();
        byte[] left = new byte[20];
        assertEquals("cbreak", new String(left, 0, device.read(left, 0), UTF_8));
        assertEquals(List.of("^[c", "cooked echo"), List.of(device.take(), device.modeNames()));
    }

    @Test
    void reportsOnTheirWayAreDiscardedBeforeTheTtyEchoesAgain() {
        Scope raw = terminal.rawMode();
        terminal.mouseReports().close();
        device.onWrite = fence -> device.type("^[<0;1;1mk^[O^[?1c");
        raw.close();
        assertTrue(device.take().endsWith("^[?1000l^[c"));
        assertEquals("k", terminal.read().toString());
        assertEquals(Optional.empty(), terminal.read(SHORT));
        terminal.rawMode().close();
        assertEquals("", device.take());
    }

    @Test
    void reportsStayOffWhereTheTtyWouldEchoThem() {
        FakeDevice dumb = new FakeDevice();
        dumb.hasModes = false;
        try (Terminal fallback = dumb.local(MODERN).open()) {
            fallback.mouseReports();
            fallback.focusReports();
            fallback.bracketedPaste();
            fallback.extendedKeys();
            fallback.hiddenCursor();
        }
        assertEquals("<hide></hide>", dumb.take());
    }

    @Test
    void whatTheTerminalSaysItCanDoIsUsedAndItsBytesAreNot() {
        Style curly = Style.PLAIN.underline(Underline.CURLY).foreground(Color.rgb(0x010203));
        terminal.print("a", curly).extendedKeys().close();
        assertEquals("^[4m^[38;5;16ma^[>4;2m^[>5u^[24m^[39m^[<u^[>4m", device.take());
        answer(
                "^P>|some\u007fthing(1)^\\^[?62c",
                "^P>|some\u007fthing(1)^\\^[?2026;2$y^[?0u^P1+r536d756c78=6576696c^\\^P0+r^\\^P1+r5463^\\x^[?62c");
        Features features = terminal.queryFeatures(LONG).orElseThrow();
        assertTrue(device.take()
                .replace(FIRST_QUESTIONS, "")
                .matches("\\^\\[>0q\\^\\[\\?2026\\$p\\^\\[\\?u(\\^P\\+q\\p{XDigit}+\\^\\\\)+\\^\\[c"));
        assertEquals(
                "version: some?thing(1)\nstyled underlines: yes\nunderline color: not said\ndirect color: yes\n"
                        + "synchronized updates: yes\nlinks: not said\nkitty keyboard: yes",
                features.toString());
        device.onWrite = text -> {};
        terminal.print("a", curly).extendedKeys();
        assertEquals("^[4:3m^[38;2;1;2;3ma^[>5u^[24m^[39m", device.take());
        assertEquals("x", terminal.read().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "^P>|tmux 3.3a^\\!true",
                "^P>|XTerm(379)^\\^P1+r524742=2D31^\\^[?2026;0$y^[?1;1$y^P0+r5463^\\!false"
            })
    void aKnownNameCountsAndARefusalDoesNot(String replies, boolean expected) {
        answer("^P>|name^\\^[?1;2c", replies + "^[?1;2c");
        Features features = terminal.queryFeatures(LONG).orElseThrow();
        assertEquals(
                List.of(expected, expected, false, false),
                List.of(
                        features.directColor(),
                        features.styledUnderlines(),
                        features.synchronizedUpdates(),
                        features.kittyKeyboard()));
    }

    @ParameterizedTest
    @CsvSource({"STY,1.x,^[>0q^[>c^[c^[6n", "TERM_PROGRAM,Apple_Terminal,^[c"})
    void nothingIsAskedThatWouldBeShown(String variable, String value, String expected) {
        try (Terminal limited =
                device.remote(MODERN).environment(Map.of(variable, value)).open()) {
            assertEquals(List.of(Optional.empty(), expected), List.of(limited.queryFeatures(SHORT), device.take()));
        }
    }
}
