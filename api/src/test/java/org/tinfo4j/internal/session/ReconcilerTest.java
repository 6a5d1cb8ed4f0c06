package org.tinfo4j.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.spi.Modes;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;

/** The order in which a device hears of a change. */
@Timeout(30)
class ReconcilerTest {
    private static final String FOCUS = MODERN + ", fe=<focus>, fd=</focus>";

    private final LoggedDevice device = new LoggedDevice();

    @BeforeEach
    void answerFences() {
        device.fake.onWrite = text -> {
            device.note(text);
            if (text.contains("^[c")) {
                device.fake.type("^[I^[?1c");
            }
        };
    }

    @Test
    void theDeviceIsLentLastAndTakenBackFirst() {
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.rawMode();
            terminal.hiddenCursor();
            device.take();
            Scope shell = terminal.shellMode();
            assertEquals(List.of("</hide>", "cooked echo", "lent"), device.take());
            shell.close();
            assertEquals(List.of("back", "raw", "<hide>"), device.take());
        }
        assertEquals(List.of("</hide>", "cooked echo", "lent", "closed"), device.take());
    }

    @Test
    void reportsOnTheirWayAreReadBeforeTheTtyEchoesAgain() {
        try (Terminal terminal = device.local(FOCUS).open()) {
            Scope raw = terminal.rawMode();
            terminal.focusReports().close();
            assertEquals(List.of("raw", "<focus>", "</focus>"), device.take());
            raw.close();
            assertEquals(List.of("cbreak", "^[c", "cooked echo"), device.take());
            terminal.rawMode().close();
            assertEquals(List.of("raw", "cooked echo"), device.take());
        }
    }

    @Test
    void aLineThatWasTypedForTheShellIsNotDrained() {
        FakeDevice typed = new FakeDevice();
        try (Terminal terminal = typed.local(FOCUS).open()) {
            Scope focus = terminal.focusReports();
            typed.type("ls\n");
            focus.close();
        }
        assertEquals("<focus></focus>", typed.take());
        assertTrue(typed.hasUnreadInput());
    }

    @Test
    void noFenceGoesWhereItsAnswerWouldNotBeHeard() {
        FakeDevice background = new FakeDevice();
        background.inBackground = true;
        FakeDevice remote = new FakeDevice();
        FakeDevice mute = new FakeDevice();
        Map.of(
                        background,
                        background.local(FOCUS),
                        remote,
                        remote.remote(FOCUS),
                        mute,
                        mute.local("fe=<focus>, fd=</focus>"))
                .forEach((each, builder) -> {
                    try (Terminal terminal = builder.open()) {
                        terminal.focusReports();
                    }
                    assertEquals("<focus></focus>", each.take());
                });
    }

    @Test
    void reportsStayOffWithoutModesOrAKeyboard() {
        for (boolean hasModes : new boolean[] {true, false}) {
            device.fake.hasModes = hasModes;
            device.keyboard = !hasModes;
            try (Terminal terminal = device.local(FOCUS).open()) {
                terminal.focusReports();
            }
            assertEquals("", device.fake.take());
        }
    }

    @Test
    void aJobInTheBackgroundShowsNoStatus() {
        FakeDevice job = new FakeDevice();
        job.inBackground = true;
        try (Terminal terminal = job.local(MODERN).open()) {
            terminal.statusLines().set(List.of("status"));
            terminal.println("text");
        }
        assertEquals("text\n", job.take());
    }

    @Test
    void aBackendsBugInSettingModesIsReportedLikeARefusal() {
        LoggedDevice buggy = new LoggedDevice() {
            @Override
            public void setModes(Modes modes) {
                throw new IllegalArgumentException("bug");
            }
        };
        try (Terminal terminal = buggy.remote(MODERN).open()) {
            assertEquals(
                    "cannot set the terminal's modes: java.lang.IllegalArgumentException: bug",
                    assertThrows(UncheckedIOException.class, terminal::rawMode).getMessage());
        }
    }

    @Test
    void aRefusedRepairIsAnError() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            device.fake.failModes(1);
            assertEquals(
                    "cannot set the terminal's modes: refused",
                    assertThrows(UncheckedIOException.class, terminal::repairModes)
                            .getMessage());
        }
    }

    @Test
    void crashesAreWatchedWhileThisProcesssTerminalHasSomethingToUndo() {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        try (Terminal local = device.local(MODERN).open();
                Terminal remote = new FakeDevice().remote(MODERN).open()) {
            remote.alternateScreen();
            assertSame(before, Thread.getDefaultUncaughtExceptionHandler());
            Scope raw = local.rawMode();
            local.hiddenCursor().close();
            assertInstanceOf(CrashReporter.class, Thread.getDefaultUncaughtExceptionHandler());
            raw.close();
            assertSame(before, Thread.getDefaultUncaughtExceptionHandler());
        }
    }
}
