package org.tinfo4j.internal.output;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;

/** Recognises the capabilities that switch a feature when a program sends them itself, rather than through a scope. */
public final class WatchedCapabilities {
    private final Toggle[] watched;

    public WatchedCapabilities(Description description) {
        watched = new Toggle[] {
            Toggles.alternateScreen(description),
            Toggles.hiddenCursor(description),
            Toggles.applicationKeypad(description)
        };
    }

    /** The state that sending this string leaves a feature in, or null if it switches none. */
    public @Nullable Toggle effectOf(String sent) {
        for (Toggle toggle : watched) {
            if (!sent.isEmpty() && sent.equals(toggle.on())) {
                return toggle;
            } else if (!sent.isEmpty() && sent.equals(toggle.off())) {
                return Toggle.off(toggle.feature());
            }
        }
        return null;
    }
}
