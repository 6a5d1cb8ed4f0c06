package org.tinfo4j.compiler.internal;

import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/** An entry that can switch character sets, and does not say what is in the other, is taken to have the VT100's. */
final class LineDrawingDefault {
    static final String VT100 = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

    private LineDrawingDefault() {}

    static Description apply(Description description) {
        boolean unsaid = description.setting(Kind.STRING, "acsc").orElseThrow().state() == Setting.State.ABSENT;
        return unsaid && description.has("smacs") && description.has("rmacs")
                ? description.toBuilder().string("acsc", VT100).build()
                : description;
    }
}
