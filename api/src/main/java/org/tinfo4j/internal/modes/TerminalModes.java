package org.tinfo4j.internal.modes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** One terminal's hold on its tty's modes, and the modes that it has saved. Call it with the terminal's lock. */
public final class TerminalModes {
    private final Map<ModeSlot, ModeSetting> slots = new HashMap<>(0);
    private final boolean keepsFlowControl;
    private volatile Device device;
    private @Nullable ModeSetting applied;
    private @Nullable ModeSetting lastHeld;
    private @Nullable Modes lastModes;
    private boolean claimed;
    private String alteredControls = "";
    private volatile boolean known;

    /** {@code keepsFlowControl} is for a terminal that sends XOFF by itself, and loses output if that is not obeyed. */
    public TerminalModes(Device device, boolean keepsFlowControl) {
        this.keepsFlowControl = keepsFlowControl;
        this.device = device;
        start(device);
    }

    /** Takes a device as the one that the terminal opened on. No modes may have been set yet. */
    public void start(Device first) {
        device = first;
        Modes modes = attach();
        if (modes != null) {
            slots.put(ModeSlot.PROGRAM, ModeSetting.UNCHANGED.withSnapshot(modes));
            slots.put(ModeSlot.SHELL, ModeSetting.UNCHANGED.withSnapshot(modes));
        }
    }

    public static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("cannot set the terminal's modes: " + cause.getMessage(), cause);
    }

    /** The terminal's own device. This needs no lock. */
    public Device device() {
        return device;
    }

    /** Whether the device has modes. This needs no lock. */
    public boolean areKnown() {
        return known;
    }

    /** Whether this terminal has modes of its own in force. */
    public boolean areHeld() {
        return claimed;
    }

    /** The control characters that may not reach the terminal as they were written. */
    public String alteredControls() {
        return alteredControls;
    }

    /** Returns null if the device has no modes, or has hung up. */
    public @Nullable Modes current() {
        try {
            return device.modes().orElse(null);
        } catch (IOException e) {
            return null;
        }
    }

    /** Puts a setting into force, or with null gives the tty back. After a failure the next call tries again. */
    @SuppressWarnings("ReferenceEquality") // An equal setting is applied anew, which overrules other programs.
    public void apply(@Nullable ModeSetting wanted) throws IOException {
        if (wanted == null) {
            release();
        } else if (wanted != applied && known) {
            applied = null;
            claimed = true;
            // Back from a child program, a setting means what it did before, whatever the child did to the tty.
            ModeSetting setting = wanted == lastHeld ? wanted.withSnapshot(lastModes) : wanted;
            Modes modes = ModeClaims.hold(this, device, setting, keepsFlowControl);
            observe(modes);
            lastHeld = wanted;
            lastModes = modes;
            applied = wanted;
        }
    }

    /** Makes the device fit for a shell, and makes that what later changes return to. */
    public void repair() throws IOException {
        ModeSetting overruled = applied;
        release();
        applied = overruled;
        Modes modes = device.modes().orElse(null);
        if (modes != null) {
            device.setModes(modes.repaired());
        }
    }

    /** The saved modes, which the caller may change. */
    public Map<ModeSlot, ModeSetting> slots() {
        return slots;
    }

    /** Restores the old device if it can, and keeps nothing of it. */
    public void moveTo(Device next) {
        try {
            boolean held = claimed;
            release();
            if (held) {
                ModeClaims.moved(device, next);
            }
        } catch (IOException | RuntimeException e) {
            ModeClaims.forget(this, device); // A tty that has hung up has no modes left to restore.
            claimed = false;
        }
        for (Map.Entry<ModeSlot, ModeSetting> slot : slots.entrySet()) {
            slot.setValue(slot.getValue().withSnapshot(null));
        }
        lastHeld = null;
        lastModes = null;
        device = next;
        attach();
    }

    private @Nullable Modes attach() {
        Modes modes = current();
        known = modes != null;
        if (modes != null) {
            observe(modes);
        }
        return modes;
    }

    private void release() throws IOException {
        applied = null;
        if (claimed) {
            ModeClaims.release(this, device);
            claimed = false;
        }
    }

    private void observe(Modes modes) {
        StringBuilder altered = new StringBuilder();
        for (char control : new char[] {'\t', '\n', '\r'}) {
            if (!modes.sendsUnchanged(control)) {
                altered.append(control);
            }
        }
        alteredControls = altered.toString();
    }
}
