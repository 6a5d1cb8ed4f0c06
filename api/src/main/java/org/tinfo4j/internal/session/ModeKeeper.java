package org.tinfo4j.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** The modes that one terminal wants. It has a lock of its own, so that they come back even while output is stalled. */
final class ModeKeeper {

    private final List<Modes.Discipline> scopes = new ArrayList<>(0);
    private final Map<ModeSlot, Modes> slots = new HashMap<>(0);
    private Device device;
    /** What the C interface set outside any scope. */
    private @Nullable Modes base;

    private @Nullable Modes wanted;
    private boolean yielded;
    private boolean claimed;
    private volatile String alteredControls = "";
    private volatile boolean known;

    ModeKeeper(Device device) {
        this.device = device;
        attach(device);
    }

    static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("cannot set the terminal's modes: " + cause.getMessage(), cause);
    }

    /** The control characters that may not reach the terminal as they were written. */
    String alteredControls() {
        return alteredControls;
    }

    /** Whether the device has modes. */
    boolean areKnown() {
        return known;
    }

    synchronized Optional<Modes> current() {
        try {
            return device.modes();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    synchronized void enter(Modes.Discipline discipline) throws IOException {
        if (!yielded) {
            device.awaitControl();
        }
        scopes.add(discipline);
        try {
            applyScopes();
        } catch (IOException e) {
            scopes.remove(scopes.size() - 1);
            throw e;
        }
    }

    synchronized void leave(Modes.Discipline discipline) throws IOException {
        scopes.remove(scopes.lastIndexOf(discipline));
        applyScopes();
    }

    synchronized boolean hasScope() {
        return !scopes.isEmpty();
    }

    synchronized boolean set(@Nullable Modes modes) {
        if (modes == null) {
            return false;
        }
        base = scopes.isEmpty() ? modes : base;
        try {
            want(modes);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    synchronized boolean save(ModeSlot slot) {
        Modes modes = current().orElse(null);
        if (modes != null) {
            slots.put(slot, modes);
        }
        return modes != null;
    }

    synchronized boolean restore(ModeSlot slot) {
        return set(slots.get(slot));
    }

    /** Takes over the modes that another terminal holds on the same tty; true if it held any. */
    boolean adopt(ModeKeeper previous) {
        Object tty = identity();
        Modes held;
        Map<ModeSlot, Modes> saved;
        synchronized (previous) {
            if (previous.equals(this) || !previous.identity().equals(tty)) {
                return false;
            }
            held = previous.wanted;
            saved = Map.copyOf(previous.slots);
        }
        synchronized (this) {
            slots.putAll(saved);
            set(held);
        }
        previous.drop();
        return held != null;
    }

    private synchronized Object identity() {
        return device.identity();
    }

    private synchronized void drop() {
        base = null;
        wanted = null;
        releaseQuietly();
    }

    /** Makes the device fit for a shell, for good. */
    synchronized void repair() throws IOException {
        Modes modes = device.modes().orElse(null);
        if (modes != null) {
            drop();
            device.setModes(modes.repaired());
        }
    }

    synchronized void yieldToShell() {
        yielded = true;
        releaseQuietly();
    }

    synchronized void reclaim() throws IOException {
        yielded = false;
        want(wanted);
    }

    /** Restores the old device, forgets its snapshots, and puts the open scopes into force on the new one. */
    synchronized void moveTo(Device next) {
        drop();
        slots.clear();
        attach(next);
        try {
            applyScopes();
        } catch (IOException e) {
            wanted = null; // The terminal carries on as one whose device has no modes.
        }
    }

    private void attach(Device next) {
        device = next;
        Modes modes = current().orElse(null);
        known = modes != null;
        if (modes != null) {
            slots.put(ModeSlot.PROGRAM, modes);
            slots.put(ModeSlot.SHELL, modes);
            observe(modes);
        }
    }

    private void applyScopes() throws IOException {
        Modes from = base != null || scopes.isEmpty() || !known
                ? base
                : ModeClaims.unclaimed(device).orElse(null);
        want(
                from == null || scopes.isEmpty()
                        ? from
                        : from.with(scopes.get(scopes.size() - 1)).withEcho(false));
    }

    private void want(@Nullable Modes modes) throws IOException {
        wanted = modes;
        if (modes == null) {
            release();
        } else if (!yielded) {
            claimed = true;
            ModeClaims.hold(this, device, modes);
            observe(modes);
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

    private void release() throws IOException {
        if (claimed) {
            claimed = false;
            ModeClaims.release(this, device);
        }
    }

    private void releaseQuietly() {
        try {
            release();
        } catch (IOException | RuntimeException e) {
            // A tty that has hung up has no modes left to restore.
        }
    }
}
