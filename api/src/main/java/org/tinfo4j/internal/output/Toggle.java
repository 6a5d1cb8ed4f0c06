package org.tinfo4j.internal.output;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.output.padding.SequenceBuffer;

/**
 * The expanded strings that switch a feature on and off.
 *
 * @param padded whether they are from the description, so that a {@code $<} in them is a delay
 */
public record Toggle(Feature feature, String on, String off, boolean padded) {
    /** The feature switched off, which is also all that a terminal without it can do. */
    public static Toggle off(Feature feature) {
        return new Toggle(feature, "", "", false);
    }

    public boolean isOff() {
        return on.isEmpty() && off.isEmpty();
    }

    /** Spelled out, because the first call of a record's {@code equals} costs a short program tens of milliseconds. */
    static boolean same(@Nullable Toggle one, @Nullable Toggle other) {
        return (one == null || other == null)
                ? (one == null && other == null)
                : (one.on.equals(other.on) && one.off.equals(other.off));
    }

    void send(boolean switchOn, SequenceBuffer out) {
        if (padded) {
            out.putPadded(switchOn ? on : off, 1, false);
        } else {
            out.buffer().add(switchOn ? on : off);
        }
    }
}
