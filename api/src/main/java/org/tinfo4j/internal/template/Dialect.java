package org.tinfo4j.internal.template;

import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;

/** What a description implies about sequences that it does not list. */
public final class Dialect {
    private Dialect() {}

    /** Whether the terminal reads ECMA-48's control sequences. */
    public static boolean speaksAnsi(Description description) {
        return description.string(StringCapability.CURSOR_ADDRESS).orElse("").startsWith("\033[");
    }

    /** Whether the terminal is of the family that takes xterm's private modes, or at least ignores unknown ones. */
    public static boolean followsXterm(Description description) {
        return speaksAnsi(description)
                && (description.has("XT") || description.has("BE") || description.has(StringCapability.KEY_MOUSE));
    }

    /** Whether the terminal reads xterm's operating system commands to their end, known to it or not. */
    public static boolean takesCommands(Description description) {
        return description.has("XT") || description.has("Hls") || description.has("Smulx") || description.has("Ms");
    }
}
