package org.tinfo4j.internal.output.padding;

import org.jspecify.annotations.Nullable;

/**
 * A {@code $<n.m*>} mark in a capability string.
 *
 * @param millis its length for the affected lines, within the cap
 * @param mandatory whether it applies even under flow control
 * @param end the index after it
 */
record Delay(int millis, boolean mandatory, int end) {
    static final int MAX_MILLIS = 30_000;
    private static final long MAX_TENTHS = 10L * MAX_MILLIS;

    /** The delay that starts at {@code start}, or null if the text there is none. */
    static @Nullable Delay at(String text, int start, int lastBracket, int affectedLines) {
        int at = start + 2;
        if (!text.startsWith("$<", start) || !(isDigit(text, at) || text.startsWith(".", at))) {
            return null;
        }
        long tenths = 0;
        while (isDigit(text, at)) {
            tenths = Math.min(MAX_TENTHS, 10 * tenths + 10L * (text.charAt(at++) - '0'));
        }
        if (text.startsWith(".", at)) {
            at++;
            tenths += isDigit(text, at) ? text.charAt(at) - '0' : 0;
            while (isDigit(text, at)) {
                at++;
            }
        }
        boolean mandatory = false;
        for (; text.startsWith("*", at) || text.startsWith("/", at); at++) {
            mandatory |= text.charAt(at) == '/';
            tenths = text.charAt(at) == '*' ? Math.min(MAX_TENTHS, tenths * Math.max(0, affectedLines)) : tenths;
        }
        // As in ncurses, a stray character stands in for the closing bracket if one comes later.
        return at > lastBracket ? null : new Delay((int) (Math.min(MAX_TENTHS, tenths) / 10), mandatory, at + 1);
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
