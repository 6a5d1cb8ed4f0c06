package org.tinfo4j.internal.input;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;

/** Input that a closed terminal read and did not use, from a tty or console that {@code System.in} does not read for it. */
final class Leftovers {
    /** Only a tty with a name can be met again, and a name keeps no class of its backend alive. */
    private static final Map<String, ByteArrayInputStream> BY_TTY = new ConcurrentHashMap<>();

    private Leftovers() {}

    static void keep(Device device, byte[] unused) {
        if (device.isInputInteractive() && device.identity() instanceof String tty) {
            ByteArrayInputStream later = BY_TTY.get(tty);
            byte[] all = Arrays.copyOf(unused, unused.length + (later == null ? 0 : later.available()));
            if (later != null) {
                later.readNBytes(all, unused.length, all.length - unused.length);
            }
            BY_TTY.put(tty, new ByteArrayInputStream(all));
        }
    }

    /** Returns null if there are none. */
    static @Nullable InputStream of(Device device) {
        if (BY_TTY.isEmpty() || !device.isInputInteractive() || !(device.identity() instanceof String tty)) {
            return null;
        }
        ByteArrayInputStream unread = BY_TTY.get(tty);
        if (unread != null && unread.available() == 0) {
            BY_TTY.remove(tty, unread);
            return null;
        }
        return unread;
    }
}
