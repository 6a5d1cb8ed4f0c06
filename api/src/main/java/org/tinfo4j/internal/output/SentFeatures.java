package org.tinfo4j.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tinfo4j.description.Description;

/** Features that a program entered by sending the capability itself, rather than through a scope, and has not left. */
final class SentFeatures {
    private final List<Feature> watched;
    private final Set<Feature> active = new LinkedHashSet<>();

    SentFeatures(Description description) {
        watched = List.of(
                Feature.alternateScreen(description),
                Feature.hiddenCursor(description),
                Feature.applicationKeypad(description));
    }

    void notice(String sent) {
        for (int i = 0; i < watched.size() && !sent.isEmpty(); i++) {
            Feature feature = watched.get(i);
            if (sent.equals(feature.enter())) {
                active.add(feature);
            } else if (sent.equals(feature.leave())) {
                active.remove(feature);
            }
        }
    }

    void send(boolean entering, Emitter out) {
        List<Feature> ordered = new ArrayList<>(active);
        if (!entering) {
            Collections.reverse(ordered);
        }
        for (Feature feature : ordered) {
            feature.send(entering, out);
        }
    }
}
