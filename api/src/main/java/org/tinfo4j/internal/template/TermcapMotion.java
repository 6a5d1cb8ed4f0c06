package org.tinfo4j.internal.template;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The older % language of termcap(5), in which each conversion takes the next of two coordinates. */
public final class TermcapMotion {
    private TermcapMotion() {}

    /** Whether a string has conversions and nothing that only terminfo has. */
    public static boolean isTermcapStyle(String motion) {
        return motion.contains("%")
                && !motion.contains("%p")
                && !motion.contains("$<")
                && !motion.contains("%{")
                && !motion.contains("%'");
    }

    /**
     * Expands a motion; null if it is malformed. Where {@code %.} would send a byte that ttys mangle, the cursor goes one
     * further and comes back by {@code up} or {@code left}, if those are known.
     */
    public static @Nullable String expand(
            String motion, int column, int row, @Nullable String up, @Nullable String left) {
        int[] values = {row, column};
        int current = 0;
        StringBuilder out = new StringBuilder();
        StringBuilder correction = new StringBuilder();
        for (int at = 0; at < motion.length(); ) {
            char c = motion.charAt(at++);
            if (c != '%') {
                out.append(c);
                continue;
            }
            char type = at < motion.length() ? motion.charAt(at++) : 0;
            int operands = type == '>' ? 2 : type == '+' ? 1 : 0;
            if (at + operands > motion.length()) {
                return null;
            }
            int value = values[current];
            switch (type) {
                case '%' -> out.append('%');
                case 'd' -> out.append(value);
                case '2', '3' -> out.append(String.format(Locale.ROOT, "%0" + type + "d", value));
                case '.', '+' -> {
                    int sent = (value + (type == '+' ? motion.charAt(at) : 0)) & 0xff;
                    String back = current == 0 ? up : left;
                    if (back != null && (sent == 0 || sent == 4 || sent == '\n')) {
                        sent++;
                        correction.append(back);
                    }
                    out.append((char) (sent == 0 ? 0x80 : sent));
                }
                case '>' -> values[current] += value > motion.charAt(at) ? motion.charAt(at + 1) : 0;
                case 'r' -> current ^= 1;
                case 'i' -> values = new int[] {values[0] + 1, values[1] + 1};
                case 'n' -> values = new int[] {values[0] ^ 0x60, values[1] ^ 0x60};
                case 'B' -> values[current] = 16 * (value / 10) + value % 10;
                case 'D' -> values[current] = value - 2 * (value % 16);
                default -> {
                    return null;
                }
            }
            current ^= "d23.+".indexOf(type) >= 0 ? 1 : 0;
            at += operands;
        }
        return out.append(correction).toString();
    }
}
