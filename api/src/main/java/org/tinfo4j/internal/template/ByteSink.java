package org.tinfo4j.internal.template;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growable run of bytes, without the locks of the JDK's streams. */
public final class ByteSink {
    static final int TWO_WORDS = 2 * Long.BYTES;

    private static final byte[] EMPTY = {};
    private static final int KEPT_WHEN_IDLE = 2048;
    private static final int LONGEST_DECIMAL = 11;

    private byte[] bytes = EMPTY;
    private int length;
    private @Nullable WeakReference<byte[]> large;

    /** A view of the array, made when first needed. */
    private @Nullable ByteBuffer words;

    public byte[] array() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public void truncate(int newLength) {
        length = newLength;
    }

    /** Empties the sink. A large array is reused while output flows, and collected once it stops. */
    public void release() {
        length = 0;
        if (bytes.length > KEPT_WHEN_IDLE) {
            if (large == null || !large.refersTo(bytes)) {
                large = new WeakReference<>(bytes);
            }
            use(EMPTY);
        }
    }

    /** Hands the array over, and starts again empty. */
    public byte[] detach() {
        byte[] detached = bytes;
        if (large != null && large.refersTo(detached)) {
            large = null; // It must not be filled again while its new owner reads it.
        }
        use(EMPTY);
        length = 0;
        return detached;
    }

    /** Takes back an array from {@link #detach}, unless another has taken its place. */
    public void recycle(byte[] array) {
        if (bytes.length == 0) {
            use(array);
            release();
        }
    }

    public void add(int b) {
        reserve(1);
        bytes[length++] = (byte) b;
    }

    public void add(byte[] source, int offset, int count) {
        reserve(count);
        System.arraycopy(source, offset, bytes, length, count);
        length += count;
    }

    public void add(byte[] source) {
        reserve(source.length);
        length = put(source, bytes, length);
    }

    private static int put(byte[] source, byte[] to, int at) {
        int count = source.length;
        // The text between two parameters is a byte or two, for which a copy's set-up costs more than the copy.
        if (count == 1) {
            to[at] = source[0];
        } else if (count == 2) {
            to[at] = source[0];
            to[at + 1] = source[1];
        } else {
            System.arraycopy(source, 0, to, at, count);
        }
        return at + count;
    }

    /** Adds the first {@code count} bytes of two big-endian words. */
    void addWords(long first, long second, int count) {
        reserve(TWO_WORDS);
        if (words == null) {
            words = ByteBuffer.wrap(bytes);
        }
        words.putLong(length, first).putLong(length + Long.BYTES, second);
        length += count;
    }

    /** Adds text up to its first character that is not printable ASCII, and returns where that is. */
    public int addPrintable(CharSequence text, int start, int end) {
        reserve(end - start);
        byte[] to = bytes;
        int shift = length - start;
        int at = start;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c < ' ' || c > '~') {
                break;
            }
            to[shift + at] = (byte) c;
        }
        length = shift + at;
        return at;
    }

    /** Adds part of a string that is known to be ASCII. */
    @SuppressWarnings("deprecation") // It keeps the low byte of each char, which is right here.
    public void addAscii(String source, int start, int end) {
        reserve(end - start);
        source.getBytes(start, end, bytes, length);
        length += end - start;
    }

    /** Adds a string of one char per byte. */
    public void add(String source) {
        reserve(source.length());
        for (int i = 0; i < source.length(); i++) {
            bytes[length++] = (byte) source.charAt(i);
        }
    }

    public void repeat(int b, int count) {
        if (count > 0) {
            reserve(count);
            Arrays.fill(bytes, length, length + count, (byte) b);
            length += count;
        }
    }

    public void addDecimal(int value) {
        reserve(LONGEST_DECIMAL);
        length = putDecimal(value, bytes, length);
    }

    /** Adds two decimal numbers amid text, with one check for room rather than five. */
    void addNumbers(byte[] before, int first, byte[] between, int second, byte[] after) {
        reserve(before.length + between.length + after.length + 2 * LONGEST_DECIMAL);
        byte[] to = bytes;
        int at = put(before, to, length);
        at = putDecimal(first, to, at);
        at = put(between, to, at);
        at = putDecimal(second, to, at);
        length = put(after, to, at);
    }

    private static int putDecimal(int value, byte[] to, int start) {
        if (value < 0 || value > 999) {
            return put(Integer.toString(value).getBytes(ISO_8859_1), to, start);
        }
        int at = start;
        int tens = value / 10;
        if (value > 99) {
            to[at++] = (byte) ('0' + tens / 10);
        }
        if (value > 9) {
            to[at++] = (byte) ('0' + tens % 10);
        }
        to[at++] = (byte) ('0' + value % 10);
        return at;
    }

    /** The bytes from {@code start} on, one char each. */
    public String text(int start) {
        return new String(bytes, start, length - start, ISO_8859_1);
    }

    public byte[] copy(int start) {
        return Arrays.copyOfRange(bytes, start, length);
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            grow(length + count);
        }
    }

    private void grow(int needed) {
        byte[] grown = large == null ? null : large.get();
        if (grown == null || grown.length < needed) {
            grown = new byte[Math.max(needed, Math.max(64, 2 * bytes.length))];
        }
        System.arraycopy(bytes, 0, grown, 0, length);
        use(grown);
    }

    private void use(byte[] array) {
        bytes = array;
        words = null;
    }
}
