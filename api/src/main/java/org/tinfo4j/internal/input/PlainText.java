package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Takes the start of a line in one step, as far as its bytes could only be decoded to the characters that they spell. */
public final class PlainText implements InputSource.Taker {
    /** By byte: printable ASCII and the tab. */
    private static final boolean[] IS_PRINTING = new boolean[256];

    static {
        Arrays.fill(IS_PRINTING, ' ', 0x7f, true);
        IS_PRINTING['\t'] = true;
    }

    private final boolean isUtf8;
    private String text = "";
    private boolean endsLine;

    PlainText(boolean isUtf8) {
        this.isUtf8 = isUtf8;
    }

    /** What was taken, without the line's end. */
    public String text() {
        return text;
    }

    /** Whether the line's end was taken too. */
    public boolean endsLine() {
        return endsLine;
    }

    @Override
    @SuppressWarnings("deprecation") // The constructor suits ASCII, and gives the JIT far less to do than the others.
    public int take(byte[] bytes, int count) {
        int end = 0;
        while (end < count && IS_PRINTING[bytes[end] & 0xff]) {
            end++;
        }
        text = new String(bytes, 0, 0, end);
        if (isUtf8 && end < count && bytes[end] < 0) {
            end = takeBeyondAscii(bytes, end, count);
        }
        int newline = end < count && bytes[end] == '\r' ? end + 1 : end;
        endsLine = newline < count && bytes[newline] == '\n';
        return endsLine ? newline + 1 : end;
    }

    /** Extends the text past its first {@code ascii} bytes if it can, and returns where it ends. */
    private int takeBeyondAscii(byte[] bytes, int ascii, int count) {
        int end = ascii;
        while (end < count && (bytes[end] < 0 || IS_PRINTING[bytes[end]])) {
            end++;
        }
        if (end == count && bytes[end - 1] < 0) {
            // The last character may be cut off, so it is left.
            do {
                end--;
            } while (end > ascii && (bytes[end] & 0xc0) == 0x80);
        }
        String decoded = new String(bytes, 0, end, UTF_8);
        if (!isFaithful(decoded)) {
            return ascii;
        }
        text = decoded;
        return end;
    }

    /** Malformed bytes and controls above ASCII are the decoder's to judge. */
    private static boolean isFaithful(String decoded) {
        for (int i = 0; i < decoded.length(); i++) {
            char c = decoded.charAt(i);
            if (c == 0xfffd || (c >= 0x80 && c < 0xa0)) {
                return false;
            }
        }
        return true;
    }
}
