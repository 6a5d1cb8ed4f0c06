package org.tinfo4j.internal.output;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/** Termcap's {@code me}: {@code sgr0}, less the part that leaves the alternate character set where {@code sgr} shows it. */
final class AttributeReset {
    private static final int ALTERNATE_CHARSET = 1 << 8;

    private AttributeReset() {}

    static @Nullable String withoutCharsetExit(Repertoire repertoire) {
        String reset = repertoire
                .description()
                .string(StringCapability.EXIT_ATTRIBUTE_MODE)
                .orElse(null);
        Template set = repertoire.template(StringCapability.SET_ATTRIBUTES);
        if (reset == null || set == null) {
            return reset;
        }
        String exit = repertoire.text(StringCapability.EXIT_ALT_CHARSET_MODE);
        String off = movedLast(expand(set, 0), exit);
        String on = movedLast(expand(set, ALTERNATE_CHARSET), repertoire.text(StringCapability.ENTER_ALT_CHARSET_MODE));
        if (!alike(off, movedLast(reset, exit)) || alike(off, on)) {
            return reset;
        }
        String bareExit = exit.replaceAll("\\$<[0-9.*/]+>", "");
        if (!bareExit.isEmpty() && off.length() > bareExit.length() && off.contains(bareExit)) {
            return off.replace(exit, "").replace(bareExit, "");
        }
        // On PC consoles the exit is SGR 10, a parameter of the reset itself.
        return off.replaceFirst("^((?:\033\\[|\233)0?);10m$", "$1m");
    }

    private static String expand(Template set, int flags) {
        ByteSink expanded = new ByteSink();
        new Evaluator().expandFlags(set, flags, expanded);
        return expanded.text(0);
    }

    private static String movedLast(String sequence, String part) {
        return sequence.startsWith(part) ? sequence.substring(part.length()) + part : sequence;
    }

    /** Whether one starts with the other, counting {@code CSI 0 m} and {@code CSI m} as the same. */
    private static boolean alike(String one, String other) {
        String a = withoutLeadingZero(one);
        String b = withoutLeadingZero(other);
        return !a.isEmpty() && !b.isEmpty() && (a.startsWith(b) || b.startsWith(a));
    }

    private static String withoutLeadingZero(String sequence) {
        return sequence.replaceFirst("^(\033\\[|\233)0(;|(?=[a-zA-Z]))", "$1");
    }
}
