package org.tinfo4j.internal.output.style;

import org.tinfo4j.description.Description;
import org.tinfo4j.internal.template.Capabilities;

/** Plain ECMA-48 styles, for logs and for colour that the user forces beyond the description. */
final class Ecma48 {
    static final Capabilities STYLES = Capabilities.of(Description.builder("ecma-48")
            .flag("AX")
            .number("colors", 256)
            .string("sgr0", "\033[0m")
            .string("bold", "\033[1m")
            .string("dim", "\033[2m")
            .string("sitm", "\033[3m")
            .string("smul", "\033[4m")
            .string("blink", "\033[5m")
            .string("rev", "\033[7m")
            .string("invis", "\033[8m")
            .string("smxx", "\033[9m")
            .string("setaf", indexed(3, 9))
            .string("setab", indexed(4, 10))
            .build());

    private Ecma48() {}

    private static String indexed(int normal, int bright) {
        return "\033[%?%p1%{16}%<%t%?%p1%{8}%<%t" + normal + "%p1%e" + bright + "%p1%{8}%-%;%d%e" + normal
                + "8;5;%p1%d%;m";
    }
}
