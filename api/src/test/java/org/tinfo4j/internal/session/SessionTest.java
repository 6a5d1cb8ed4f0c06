package org.tinfo4j.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.setup.NoDevice;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;
import org.tinfo4j.support.LoggedDevice;
import org.tinfo4j.support.Types;

/** A session's entries and its end, as the layers above it see them. */
@Timeout(30)
class SessionTest {
    private static final Toggle CURSOR = new Toggle(Feature.HIDDEN_CURSOR, "<hide>", "</hide>", false);
    private static final ModeSetting RAW = ModeSetting.UNCHANGED.with(Modes.Discipline.RAW);

    private final LoggedDevice device = new LoggedDevice();
    private final Options options = new Options();
    private Session session;

    @BeforeEach
    void open() throws SetupFailure {
        options.useNoStreams();
        options.backend = device;
        options.description = Types.parse(MODERN);
        session = new Session(options);
        session.start();
    }

    @AfterEach
    void close() {
        session.close();
    }

    private String sent() {
        session.output().flush();
        return device.fake.take();
    }

    @Test
    void anEntryCanBeAmendedUntilItIsWithdrawn() {
        Ledger.Entry entry = session.enter(Change.Pause.STATUS, null);
        assertTrue(session.amend(entry, new Change.Screen(CURSOR)));
        assertEquals(List.of(), device.take());
        session.withdraw(entry);
        assertFalse(session.amend(entry, new Change.Screen(CURSOR)));
        assertEquals("<hide></hide>", sent());
    }

    @Test
    void aFeatureIsSwitchedOnlyFromItsOtherState() {
        Toggle off = Toggle.off(Feature.HIDDEN_CURSOR);
        assertEquals(
                List.of(false, true, false, true),
                List.of(off, CURSOR, CURSOR, off).stream()
                        .map(session::switchFeature)
                        .toList());
        assertEquals("<hide></hide>", sent());
    }

    @Test
    void whatTheProgramSentItselfIsUndoneAtExit() {
        session.noteSent(CURSOR);
        assertEquals("", sent());
        assertFalse(session.isExiting());
        ExitHook.exit();
        assertEquals("</hide>", device.fake.take());
        assertTrue(session.isExiting());
    }

    @Test
    void exitRestoresModesAndLeavesAnIdleStreamTerminalAlone() {
        Scopes.mode(session, Modes.Discipline.RAW).run();
        ExitHook.exit();
        assertFalse(session.isExiting());
        session.setLastingModes(RAW);
        ExitHook.exit();
        assertEquals("cooked echo", device.fake.modeNames());
    }

    @Test
    void lastingModesThatAreRefusedLeaveTheOldOnes() {
        assertTrue(session.setLastingModes(RAW));
        device.fake.failModes(1);
        assertFalse(session.setLastingModes(RAW.withEcho(false)));
        assertEquals(List.of(RAW, "raw echo"), List.of(session.heldModes(), device.fake.modeNames()));
        session.repairModes();
        assertNull(session.heldModes());
        session.close();
        assertFalse(session.setLastingModes(RAW));
        assertEquals("cooked echo", device.fake.modeNames());
    }

    @Test
    void theEndRunsItsTasksOnceAndThenHoldsNoDevice() {
        Runnable removed = () -> device.note("removed");
        session.setCompanion(() -> device.note("companion"));
        session.addEnding(() -> device.note("ending"));
        session.addEnding(removed);
        session.removeEnding(removed);
        session.close();
        session.close();
        assertEquals(List.of("companion", "lent", "ending", "closed"), device.take());
        assertSame(NoDevice.INSTANCE, session.device());
        assertSame(NoDevice.INSTANCE, session.output().device());
        assertSame(NoDevice.INSTANCE, session.withModes(TerminalModes::device));
    }

    @Test
    void aClosedSessionRefusesCallsAndIgnoresSignals() {
        session.close();
        device.take();
        for (Runnable call : List.<Runnable>of(
                session::size,
                session::repairModes,
                () -> session.resize(new Size(1, 1)),
                () -> Scopes.shell(session),
                () -> JobControl.suspend(session))) {
            assertEquals(
                    "the terminal is closed",
                    assertThrows(IllegalStateException.class, call::run).getMessage());
        }
        session.requireBackend();
        device.fake.listener.resized();
        device.fake.listener.suspending();
        device.fake.listener.resumed();
        assertEquals(List.of(), device.take());
    }

    @Test
    void aDeviceIsClosedAgainIfItsTypeIsUnfit() {
        Options unfit = options.copy();
        unfit.description = null;
        unfit.type = "../path";
        unfit.strictness = Options.Strictness.SETUPTERM;
        assertThrows(SetupFailure.class, () -> new Session(unfit));
        assertEquals(List.of("closed"), device.take());
    }

    @Test
    void aDeviceThatCannotSuspendSaysSo() {
        assertFalse(JobControl.suspend(session));
    }

    @Test
    void onlyThisProcesssInputCanBeAPipeOrFile() throws SetupFailure {
        Options own = options.copy();
        own.endpoint = new Endpoint.Standard(1);
        Session local = new Session(own);
        try {
            assertFalse(local.readsPipeOrFile());
            device.keyboard = false;
            assertTrue(local.readsPipeOrFile());
            assertFalse(session.readsPipeOrFile());
        } finally {
            local.close();
        }
    }

    @Test
    void aDeviceMayRunAChildOnTheControllingTerminalItself() throws Exception {
        Options own = options.copy();
        own.endpoint = new Endpoint.Controlling();
        own.backend = new LoggedDevice() {
            @Override
            public OptionalInt run(ProcessBuilder command) {
                return OptionalInt.of(7);
            }
        };
        Session local = new Session(own);
        try {
            assertEquals(7, JobControl.run(local, new ProcessBuilder()));
            assertFalse(local.isShells());
        } finally {
            local.close();
        }
    }
}
