package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;

/** Bytes that have arrived and are not yet an event. Indexes count from the first of them. */
final class InputBuffer {
    private static final byte[] EMPTY = {};
    private static final int KEPT_WHEN_IDLE = 512;

    private byte[] bytes = EMPTY;
    private int start;
    private int end;

    void add(byte[] more, int count) {
        if (count > bytes.length - end) {
            int length = length();
            byte[] target = length + count > bytes.length ? new byte[Math.max(2 * length, length + count)] : bytes;
            System.arraycopy(bytes, start, target, 0, length);
            bytes = target;
            start = 0;
            end = length;
        }
        System.arraycopy(more, 0, bytes, end, count);
        end += count;
    }

    int length() {
        return end - start;
    }

    /** The byte at an index, from 0 to 255. */
    int at(int index) {
        return bytes[start + index] & 0xff;
    }

    void consume(int count) {
        start += count;
        if (start == end) {
            start = 0;
            end = 0;
            bytes = bytes.length > KEPT_WHEN_IDLE ? EMPTY : bytes;
        }
    }

    boolean hasAt(int index, String text) {
        if (index + text.length() > length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (at(index + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** One char for each byte. */
    String text(int from, int to) {
        return new String(bytes, start + from, to - from, ISO_8859_1);
    }

    ByteBuffer slice(int from, int to) {
        return ByteBuffer.wrap(bytes, start + from, to - from).slice();
    }
}
