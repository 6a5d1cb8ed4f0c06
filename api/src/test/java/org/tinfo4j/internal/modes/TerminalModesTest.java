package org.tinfo4j.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;

/** Holds on a tty's modes, through other holders, other programs and other backends. */
class TerminalModesTest {
    private static final ModeSetting RAW =
            ModeSetting.UNCHANGED.with(Modes.Discipline.RAW).withEcho(false);
    private static final ModeSetting CBREAK = ModeSetting.UNCHANGED.with(Modes.Discipline.CBREAK);

    private final FakeDevice device = new FakeDevice();
    private final TerminalModes modes = new TerminalModes(device, false);

    @Test
    void aSettingIsAppliedOnceButAnEqualOneOverrulesOtherPrograms() throws IOException {
        modes.apply(RAW);
        assertTrue(modes.areHeld());
        device.tty.state = FakeDevice.COOKED;
        modes.apply(RAW);
        assertEquals("cooked echo", device.modeNames());
        modes.apply(RAW.withEcho(false));
        assertEquals("raw", device.modeNames());
        modes.apply(null);
        assertFalse(modes.areHeld());
    }

    @Test
    void aSettingMeansWhatItDidWhateverAChildLeftBehind() throws IOException {
        modes.apply(CBREAK);
        modes.apply(null);
        device.tty.state = new FakeDevice.State(Modes.Discipline.COOKED, false, "");
        modes.apply(CBREAK);
        assertEquals("cbreak echo", device.modeNames());
        modes.apply(null);
        assertEquals("cooked", device.modeNames());
    }

    @Test
    void theControlsThatAreAlteredFollowTheModes() throws IOException {
        device.tty.state = new FakeDevice.State(Modes.Discipline.COOKED, true, "\n\t");
        modes.start(device);
        assertEquals("\t\n", modes.alteredControls());
        modes.apply(RAW.withSnapshot(new FakeDevice.State(Modes.Discipline.RAW, false, "\r")));
        assertEquals("\r", modes.alteredControls());
        modes.apply(null);
    }

    @Test
    void aDeviceWithoutModesIsLeftAlone() throws IOException {
        device.hasModes = false;
        TerminalModes none = new TerminalModes(device, false);
        none.apply(RAW);
        none.repair();
        assertFalse(none.areKnown() || none.areHeld());
        assertEquals(Map.of(), none.slots());
    }

    @Test
    void savedModesOutlastABackendWithoutItsSnapshots() {
        assertEquals(FakeDevice.COOKED, modes.slots().get(ModeSlot.SHELL).snapshot());
        modes.slots().put(ModeSlot.SAVED, RAW.withSnapshot(FakeDevice.COOKED));
        modes.moveTo(new FakeDevice());
        assertEquals(
                Map.of(
                        ModeSlot.SHELL,
                        ModeSetting.UNCHANGED,
                        ModeSlot.PROGRAM,
                        ModeSetting.UNCHANGED,
                        ModeSlot.SAVED,
                        RAW),
                modes.slots());
    }

    @Test
    void aTtyThatHasHungUpKeepsNoClaim() throws IOException {
        modes.apply(RAW);
        device.failModes(1);
        modes.moveTo(new FakeDevice());
        assertFalse(modes.areHeld());
        device.tty.state = FakeDevice.COOKED;
        TerminalModes next = new TerminalModes(device, false);
        next.apply(CBREAK);
        next.apply(null);
        assertEquals("cooked echo", device.modeNames());
    }

    @Test
    void holdersThatChangeBackendOneByOneStillRestoreTheTrueModes() throws IOException {
        Device sameTty = new LoggedDevice() {
            @Override
            public Optional<Modes> modes() {
                return device.modes();
            }

            @Override
            public void setModes(Modes next) throws IOException {
                device.setModes(next);
            }
        };
        List<TerminalModes> holders = List.of(modes, new TerminalModes(device, false));
        for (TerminalModes holder : holders) {
            holder.apply(RAW);
        }
        for (TerminalModes holder : holders) {
            holder.moveTo(sameTty);
            holder.apply(RAW);
        }
        for (TerminalModes holder : holders) {
            assertEquals("raw", device.modeNames());
            holder.apply(null);
        }
        assertEquals("cooked echo", device.modeNames());
    }
}
