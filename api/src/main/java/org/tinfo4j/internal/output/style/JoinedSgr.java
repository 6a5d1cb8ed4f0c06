package org.tinfo4j.internal.output.style;

import org.tinfo4j.internal.template.ByteSink;

/** Shortens the sequences of one change of style, by ECMA-48's rule that one SGR may hold the parameters of several. */
final class JoinedSgr {
    private static final byte ESC = 0x1b;
    private static final int INTRODUCER = 2;

    private JoinedSgr() {}

    /** Makes one SGR of what the buffer has from {@code start} on. Returns false, with no change, if that is anything but SGRs. */
    static boolean join(ByteSink buffer, int start) {
        byte[] bytes = buffer.array();
        int end = buffer.length();
        // xterm's sgr0 also selects ASCII, which text is in already.
        boolean selectsAscii =
                end - start > 3 && bytes[start] == ESC && bytes[start + 1] == '(' && bytes[start + 2] == 'B';
        int first = selectsAscii ? start + 3 : start;
        int count = count(bytes, first, end);
        if (count < 2) {
            return count == 1;
        }
        int to = start + INTRODUCER;
        bytes[start + 1] = '[';
        for (int from = first + INTRODUCER; from < end; from += 1 + INTRODUCER) {
            if (bytes[from] == 'm') {
                bytes[to++] = '0';
            } else {
                while (bytes[from] != 'm') {
                    bytes[to++] = bytes[from++];
                }
            }
            bytes[to++] = ';';
        }
        bytes[to - 1] = 'm';
        buffer.truncate(to);
        return true;
    }

    /** Returns 0 if there is anything else among them. */
    private static int count(byte[] bytes, int start, int end) {
        int count = 0;
        for (int at = start; at < end; at++, count++) {
            if (end - at <= INTRODUCER || bytes[at] != ESC || bytes[at + 1] != '[') {
                return 0;
            }
            at += INTRODUCER;
            while (at < end && bytes[at] >= '0' && bytes[at] <= ';') {
                at++;
            }
            if (at == end || bytes[at] != 'm') {
                return 0;
            }
        }
        return count;
    }
}
