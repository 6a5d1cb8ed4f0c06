package org.tinfo4j;

import java.util.Objects;
import java.util.Optional;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.KeyReport;

/**
 * A report for which {@link Event} has no type. It is read as an {@link Event.Unknown}, in order with the other events,
 * and {@link #of} gives its meaning. Later releases may add kinds of notice.
 *
 * @since 0.3.0
 */
public interface Notice {
    /** Returns the notice that an event carries, or nothing if it carries none. */
    static Optional<Notice> of(Event event) {
        String sequence = event instanceof Event.Unknown unknown ? unknown.sequence() : "";
        if (sequence.equals("\033[?997;1n") || sequence.equals("\033[?997;2n")) {
            return Optional.of(new ColorScheme(sequence.endsWith("1n")));
        }
        KeyReport report = KeyReport.parse(sequence);
        if (report != null && report.phase() == KeyReport.RELEASE) {
            return Optional.of(new KeyRelease(report.key()));
        }
        return report != null && report.phase() == KeyReport.REPEAT
                ? Optional.of(new KeyRepeat(report.key()))
                : Optional.empty();
    }

    /**
     * A key was let go. See {@link Terminal#keyReleaseReports()}.
     *
     * @param key the event that was read when the key was pressed, even if the modifiers have changed since
     */
    record KeyRelease(Event.KeyPress key) implements Notice {
        /** Requires a key. */
        public KeyRelease {
            Objects.requireNonNull(key, "key");
        }

        @Override
        public String toString() {
            return "release " + key;
        }
    }

    /**
     * The next event is a key that repeats because it is held down. See {@link Terminal#keyReleaseReports()}.
     *
     * @param key the key that repeats, which equals the next event
     */
    record KeyRepeat(Event.KeyPress key) implements Notice {
        /** Requires a key. */
        public KeyRepeat {
            Objects.requireNonNull(key, "key");
        }

        @Override
        public String toString() {
            return "repeat " + key;
        }
    }

    /**
     * The terminal's colours have changed. See {@link Terminal#colorSchemeReports()}.
     *
     * @param dark whether the new scheme is dark, rather than light
     */
    record ColorScheme(boolean dark) implements Notice {
        @Override
        public String toString() {
            return dark ? "dark scheme" : "light scheme";
        }
    }
}
