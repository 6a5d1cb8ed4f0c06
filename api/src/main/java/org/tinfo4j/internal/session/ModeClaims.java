package org.tinfo4j.internal.session;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/**
 * Who has changed the modes of each tty. The newest claim is in force, and the modes from before the first claim return
 * after the last, so terminals on one tty can close in any order.
 */
final class ModeClaims {
    private static final Map<Object, ModeClaims> BY_TTY = new HashMap<>();

    private final Map<Object, Modes> claims = new LinkedHashMap<>();
    private final Modes original;
    private Modes applied;

    private ModeClaims(Modes original) {
        this.original = original;
        applied = original;
    }

    /** The modes that the device has, or would have if nobody had claimed it. */
    static synchronized Optional<Modes> unclaimed(Device device) throws IOException {
        ModeClaims tty = BY_TTY.get(device.identity());
        return tty == null ? device.modes() : Optional.of(tty.original);
    }

    static synchronized void hold(Object owner, Device device, Modes modes) throws IOException {
        ModeClaims tty = BY_TTY.get(device.identity());
        if (tty == null) {
            tty = new ModeClaims(device.modes().orElse(modes));
        }
        device.setModes(modes);
        BY_TTY.put(device.identity(), tty);
        tty.claims.remove(owner);
        tty.claims.put(owner, modes);
        tty.applied = modes;
    }

    static synchronized void release(Object owner, Device device) throws IOException {
        ModeClaims tty = BY_TTY.get(device.identity());
        if (tty == null || tty.claims.remove(owner) == null) {
            return;
        }
        if (tty.claims.isEmpty()) {
            BY_TTY.remove(device.identity());
            device.setModes(device.modes().orElse(tty.applied).reverted(tty.applied, tty.original));
            return;
        }
        for (Modes newest : tty.claims.values()) {
            tty.applied = newest;
        }
        device.setModes(tty.applied);
    }
}
