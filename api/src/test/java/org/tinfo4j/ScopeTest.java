package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.input.Event;
import org.tinfo4j.spi.Modes;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** The terminal's state follows from the scopes that are open, in whatever order they end. */
@Timeout(30)
class ScopeTest {
    private static final Style RED = Style.PLAIN.foreground(Color.RED);
    private static final String PUSH_TITLE = "^[22;2t^]2;";
    private static final String POP_TITLE = "^[23;2t";

    private final FakeDevice device = new FakeDevice();
    private final Terminal terminal = device.remote(MODERN).open();

    @AfterEach
    void close() {
        terminal.close();
    }

    @Test
    void closeUndoesEverythingOnce() {
        List<Scope> scopes = List.of(
                terminal.rawMode(),
                terminal.alternateScreen(),
                terminal.hiddenCursor(),
                terminal.applicationKeypad(),
                terminal.mouseReports(),
                terminal.focusReports(),
                terminal.bracketedPaste(),
                terminal.kittyKeyboard(),
                terminal.title("t"));
        assertEquals(
                "<alt><hide><keypad>^[?1000h^[?1002h^[?1006h^[?1004h^[?2004h^[>5u" + PUSH_TITLE + "t\007",
                device.take());
        terminal.setStyle(RED).print("x").close();
        assertEquals(
                "^[31mx^[39m" + POP_TITLE + "^[<u^[?2004l^[?1004l^[?1006l^[?1002l^[?1000l</keypad></hide></alt>",
                device.take());
        scopes.forEach(Scope::close);
        terminal.close();
        assertEquals(List.of("", "cooked echo", true), List.of(device.take(), device.modeNames(), device.closed));
        assertThrows(IllegalStateException.class, terminal::hiddenCursor);
        assertThrows(IllegalStateException.class, terminal::rawMode);
        assertThrows(IllegalStateException.class, () -> terminal.print("x"));
        assertThrows(IllegalStateException.class, () -> terminal.resize(new Size(1, 1)));
    }

    @Test
    void closeResetsTheStyle() {
        terminal.setStyle(RED.bold()).flush().close();
        assertEquals("^[1m^[31m^[m", device.take());
    }

    @Test
    void theAlternateScreenNeverSavesAStyle() {
        terminal.print("a", RED).alternateScreen().close();
        terminal.print("b").setStyle(RED).alternateScreen();
        assertEquals("^[31ma^[39m<alt></alt>b<alt>^[31m", device.take());
    }

    @Test
    void theKeyboardAndTheTitleMoveFromScreenToScreen() {
        Scope keys = terminal.kittyKeyboard();
        Scope screen = terminal.alternateScreen();
        keys.close();
        terminal.title("t");
        screen.close();
        String title = PUSH_TITLE + "t\007";
        assertEquals("^[>5u^[<u<alt>^[>5u^[<u" + title + POP_TITLE + "</alt>" + title, device.take());
    }

    @Test
    void equalModeScopesAreStillTwo() {
        Scope first = terminal.rawMode();
        Scope second = terminal.cbreakMode();
        Scope third = terminal.rawMode();
        first.close();
        assertEquals("raw", device.modeNames());
        third.close();
        assertEquals("cbreak", device.modeNames());
        second.close();
        assertEquals("cooked echo", device.modeNames());
    }

    @Test
    void equalTitlesAreStillTwo() {
        Scope first = terminal.title("a");
        Scope second = terminal.title("b");
        Scope third = terminal.title("a");
        device.take();
        first.close();
        assertEquals("", device.take());
        third.close();
        assertEquals(POP_TITLE + PUSH_TITLE + "b\007", device.take());
        second.close();
        assertEquals(POP_TITLE, device.take());
    }

    @Test
    void aModeScopeFlushes() {
        Scope raw = terminal.print("a").rawMode();
        assertEquals("a", device.take());
        terminal.print("b");
        raw.close();
        assertEquals(List.of("b", List.of("awaitControl")), List.of(device.take(), device.calls));
    }

    @Test
    void reportsAreNeverOnWhileTheTtyEchoes() {
        terminal.rawMode();
        terminal.mouseReports();
        List<String> modesAtWrites = new ArrayList<>();
        device.onWrite = text -> modesAtWrites.add(device.modeNames());
        terminal.shellMode().close();
        terminal.close();
        assertEquals(List.of("raw", "raw", "raw"), modesAtWrites);
    }

    @Test
    void aFrameIsSentWhenItEnds() {
        Scope frame = terminal.synchronizedUpdate();
        terminal.print("a");
        assertEquals("", device.take());
        frame.close();
        assertEquals("<sync>a</sync>", device.take());
    }

    @Test
    void shellModeNestsAndSendsTextAlone() {
        terminal.rawMode();
        terminal.setStyle(RED).hiddenCursor();
        device.take();
        Scope outer = terminal.shellMode();
        Scope inner = terminal.shellMode();
        terminal.cbreakMode();
        terminal.alternateScreen();
        terminal.clear().moveTo(1, 1).moveBy(1, 1).print("a", RED.bold()).printLink("b", URI.create("x:y"));
        terminal.put(StringCapability.CURSOR_ADDRESS, 1, 1).put("cuf", 1);
        outer.close();
        assertEquals(List.of("</hide>^[39mab", "cooked echo"), List.of(device.take(), device.modeNames()));
        assertEquals(List.of("awaitControl"), device.calls);
        inner.close();
        assertEquals(List.of("<alt><hide>^[31m", "cbreak"), List.of(device.take(), device.modeNames()));
        assertEquals(Optional.of(new Event.Resize(new Size(24, 80))), terminal.read(Duration.ZERO));
    }

    @Test
    void suspendGivesTheShellItsTerminal() {
        terminal.rawMode();
        terminal.alternateScreen();
        assertTrue(terminal.suspend());
        assertTrue(device.calls.contains("stopped cooked echo"));
        assertEquals(List.of("<alt></alt><alt>", "raw"), List.of(device.take(), device.modeNames()));
    }

    @Test
    void capabilitiesThatSwitchAFeatureAreEntriesToo() {
        terminal.put(StringCapability.CURSOR_NORMAL).print("a", RED).setStyle(RED);
        terminal.put("smcup")
                .put(StringCapability.CURSOR_INVISIBLE)
                .put("smkx")
                .put("rmkx")
                .close();
        assertEquals("</hide>^[31ma^[39m<alt>^[31m<hide><keypad></keypad>^[39m</hide></alt>", device.take());
    }

    @Test
    void aCapabilityOverrulesAnOlderScopeAndNotANewerOne() {
        terminal.hiddenCursor();
        terminal.put(StringCapability.CURSOR_NORMAL).applicationKeypad();
        assertEquals("<hide></hide><keypad>", device.take());
        terminal.hiddenCursor().close();
        assertEquals("<hide></hide>", device.take());
    }

    @Test
    void aRefusedModeLeavesNoEntry() {
        device.failModes(1);
        assertEquals(
                "cannot set the terminal's modes: refused",
                assertThrows(UncheckedIOException.class, terminal::rawMode).getMessage());
        terminal.shellMode().close();
        assertEquals("cooked echo", device.modeNames());
    }

    @Test
    void modesComeBackAtTheSecondTry() {
        Scope raw = terminal.rawMode();
        device.failModes(1);
        raw.close();
        assertEquals("cooked echo", device.modeNames());
    }

    @Test
    void aFailedEndIsSentAgain() {
        Scope hidden = terminal.hiddenCursor();
        terminal.applicationKeypad();
        device.take();
        device.failWrites(1);
        hidden.close();
        assertEquals("</hide>", device.take());
    }

    @Test
    void aFailedEndIsAnErrorIfTextWentWithIt() {
        Scope screen = terminal.alternateScreen();
        terminal.print("lost");
        device.failWrites(1);
        assertEquals(
                "cannot write to the terminal: out of order",
                assertThrows(UncheckedIOException.class, screen::close).getMessage());
        assertEquals("<alt></alt>", device.take());
    }

    @Test
    void aFailedStartLeavesNoEntry() {
        device.failWrites(1);
        assertThrows(UncheckedIOException.class, terminal::alternateScreen);
        assertEquals("<alt></alt>", device.take());
        terminal.close();
        assertEquals("", device.take());
    }

    @Test
    void whatAFailedFlushTouchedIsRepairedByTheNextOutput() {
        terminal.alternateScreen();
        terminal.setStyle(RED).printLink("lost", URI.create("x:y"));
        device.take();
        device.failWrites(1);
        assertThrows(UncheckedIOException.class, terminal::flush);
        terminal.print("a").flush();
        assertEquals("^[m^]8;;^\\^[31ma", device.take());
    }

    @Test
    void aLabelThatThrowsOpensNoLink() {
        CharSequence label = new CharSequence() {
            @Override
            public int length() {
                return 1;
            }

            @Override
            public char charAt(int index) {
                throw new ArithmeticException();
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return this;
            }

            @Override
            public String toString() {
                throw new ArithmeticException();
            }
        };
        assertThrows(ArithmeticException.class, () -> terminal.printLink(label, URI.create("x:y")));
        terminal.printLink("a", URI.create("x:y")).flush();
        assertEquals("^]8;;x:y^\\a^]8;;^\\", device.take());
    }

    @Test
    void terminalsOnOneTtyCloseInAnyOrder() {
        try (Terminal other = new FakeDevice("other", device.tty).remote(MODERN).open()) {
            Scope raw = terminal.rawMode();
            other.cbreakMode().close();
            assertEquals("raw", device.modeNames());
            other.cbreakMode();
            raw.close();
            assertEquals("cbreak", device.modeNames());
        }
        assertEquals("cooked echo", device.modeNames());
    }

    @Test
    void repairedModesAreWhatLaterScopesReturnTo() {
        device.tty.state = new FakeDevice.State(Modes.Discipline.RAW, false, "");
        terminal.repairModes();
        terminal.cbreakMode().close();
        assertEquals("cooked echo", device.modeNames());
    }

    @Test
    void aStreamTerminalWithNoScopeCanBeCollected() {
        Terminal forgotten = new FakeDevice().remote(MODERN).open();
        forgotten.alternateScreen().close();
        WeakReference<Object> session = new WeakReference<>(forgotten.session());
        forgotten = null;
        Threads.await(() -> {
            System.gc();
            return session.get() == null;
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "am|''",
                "tsl=<%p1%d$<5>, fsl=>, dsl=<>|<0t><>",
                "tsl=<|''",
                "TS=^]0;|^[22;2t^]2;t!^[23;2t",
                "cup=^[H, kmous=^[M|^[?1000h^[?1002h^[?1006h^[?1004h^[?2004h^[?2004l^[?1004l^[?1006l^[?1002l^[?1000l",
                "cup=^Y, XT, BE=P, BD=p, fe=F, fd=f, smcup=A|^[22;2t^]2;t!FP^[23;2tpf"
            })
    void aFeatureIsSentOnlyWhereItIsDescribed(String type, String expected) {
        FakeDevice other = new FakeDevice();
        try (Terminal described = other.remote(type).open()) {
            described.title("t");
            described.alternateScreen();
            described.mouseReports();
            described.focusReports();
            described.bracketedPaste();
            described.synchronizedUpdate();
        }
        assertEquals(expected, other.take().replace('\007', '!'));
    }
}
