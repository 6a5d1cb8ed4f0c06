package org.tinfo4j.internal.modes;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Modes;

/**
 * Modes that a terminal wants. The discipline and the echo say it in a way that outlasts a change of backend; the
 * snapshot, where there is one, also holds whatever else the tty had when it was taken. A null leaves that part alone.
 */
public record ModeSetting(
        @Nullable Modes snapshot,
        Modes.@Nullable Discipline discipline,
        @Nullable Boolean echo) {
    /** The tty as it is when no terminal has changed it. */
    public static final ModeSetting UNCHANGED = new ModeSetting(null, null, null);

    public ModeSetting with(Modes.Discipline next) {
        return new ModeSetting(snapshot == null ? null : snapshot.with(next), next, echo);
    }

    public ModeSetting withEcho(boolean on) {
        return new ModeSetting(snapshot == null ? null : snapshot.withEcho(on), discipline, on);
    }

    public ModeSetting withSnapshot(@Nullable Modes modes) {
        return new ModeSetting(modes, discipline, echo);
    }

    Modes applyTo(Modes original) {
        if (snapshot != null) {
            return snapshot;
        }
        Modes modes = discipline == null ? original : original.with(discipline);
        return echo == null ? modes : modes.withEcho(echo);
    }
}
