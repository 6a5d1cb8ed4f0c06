package org.tinfo4j.backend.win32con;

/** Collects one escape sequence a character at a time, by the syntax of ECMA-48. */
final class SequenceCollector {
    private static final int LONGEST = 1 << 20;
    private static final char ESC = '\033';
    private static final char BEL = 7;
    private static final char CAN = 0x18;

    private final StringBuilder sequence = new StringBuilder();

    boolean isCollecting() {
        return sequence.length() > 0;
    }

    /** Adds a character, and returns the sequence that it ends, or an empty string. */
    String add(char c) {
        int length = sequence.length();
        boolean isString = length > 1 && "]P_^X".indexOf(sequence.charAt(1)) >= 0;
        boolean afterEscape = isString && sequence.charAt(length - 1) == ESC;
        if (afterEscape && c != '\\') {
            // An Escape ends an unfinished string, and starts a sequence of its own.
            sequence.setLength(0);
            sequence.append(ESC);
            return add(c);
        }
        if (!isString && c == ESC) {
            sequence.setLength(0);
        }
        sequence.append(c);
        boolean ends = isString
                ? afterEscape || c == BEL
                : length == 1
                        ? c >= '0' && "[]P_^X".indexOf(c) < 0
                        : length > 1 && c >= (sequence.charAt(1) == '[' ? '@' : '0');
        return ends || c == CAN || length > LONGEST ? take() : "";
    }

    /** Returns what has been collected, finished or not. */
    String take() {
        String whole = sequence.toString();
        sequence.setLength(0);
        return whole;
    }
}
