package org.tinfo4j.internal.output.style;

import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.ColorDepth;

/** How many colours a description claims. */
public final class DescribedColors {
    private DescribedColors() {}

    /** The depth that any of its capabilities reaches. */
    public static ColorDepth depthOf(Description description) {
        ColorDepth depth = indexedDepthOf(description);
        return depth != ColorDepth.NONE
                        && (description.has("Tc") || description.has("setrgbf") || description.has("RGB"))
                ? ColorDepth.DIRECT
                : depth;
    }

    /** The depth that {@code setaf} reaches. */
    static ColorDepth indexedDepthOf(Description description) {
        boolean settable =
                description.has(StringCapability.SET_A_FOREGROUND) || description.has(StringCapability.SET_FOREGROUND);
        int colors = settable ? description.number(NumberCapability.MAX_COLORS).orElse(0) : 0;
        ColorDepth deepest = ColorDepth.NONE;
        for (ColorDepth depth : ColorDepth.values()) {
            deepest = depth.colors() <= colors ? depth : deepest;
        }
        return deepest;
    }
}
