package org.tinfo4j.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The features that are on, in the order of entry. One that is entered twice stays until both have ended. */
public final class FeatureStack {
    private final List<Feature> active = new ArrayList<>(0);

    void enter(Feature feature, @Nullable Emitter out) {
        if (out != null && !active.contains(feature)) {
            feature.send(true, out);
        }
        active.add(feature);
    }

    void leave(Feature feature, @Nullable Emitter out) {
        int index = active.lastIndexOf(feature);
        if (index >= 0) {
            active.remove(index);
            if (out != null && !active.contains(feature)) {
                feature.send(false, out);
            }
        }
    }

    void enterAll(Emitter out) {
        for (Feature feature : new LinkedHashSet<>(active)) {
            feature.send(true, out);
        }
    }

    void leaveAll(Emitter out) {
        for (int i = active.size() - 1; i >= 0; i--) {
            if (active.indexOf(active.get(i)) == i) {
                active.get(i).send(false, out);
            }
        }
    }
}
