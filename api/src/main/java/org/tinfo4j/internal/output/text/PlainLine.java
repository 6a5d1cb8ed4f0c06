package org.tinfo4j.internal.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Encodes the usual log line in bulk. The JDK does that faster than a loop can, and the result is checked eight bytes at a time. */
final class PlainLine {
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long HIGH_BITS = EACH_BYTE << 7;

    private PlainLine() {}

    /** Returns the line as UTF-8, or null if it is short or some character of it may need care. */
    static byte @Nullable [] encode(String line) {
        if (line.length() < Long.BYTES) {
            return null;
        }
        byte[] bytes = line.getBytes(UTF_8);
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        int last = bytes.length - Long.BYTES;
        long suspects = suspectsIn(words.getLong(last));
        for (int at = 0; at < last; at += Long.BYTES) {
            suspects |= suspectsIn(words.getLong(at));
        }
        return (suspects & HIGH_BITS) == 0 ? bytes : null;
    }

    /** Looks for a control, Delete, the question mark that half a character turns into, and the first byte of a C1 control. */
    private static long suspectsIn(long word) {
        long deleteOrQuestionMark = (word | (0x40 * EACH_BYTE)) ^ (0x7f * EACH_BYTE);
        return below(' ', word) | below(1, deleteOrQuestionMark) | below(1, word ^ 0xc2c2c2c2c2c2c2c2L);
    }

    /** Some byte of the result has its high bit set if some byte of the word is below the limit. */
    private static long below(int limit, long word) {
        return (word - limit * EACH_BYTE) & ~word;
    }
}
