package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Takes the start of a line in one step, as far as its bytes could only be decoded to the characters that they spell. */
public final class PlainText {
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

    /**
     * Looks at {@code most} bytes that a stream holds, takes those that it can use, and returns their count. This is one
     * long method because the JIT then compiles it once. In pieces it is compiled again into each of its callers, and the
     * benchmark's filter takes a tenth longer.
     */
    @SuppressWarnings("deprecation") // The constructor suits ASCII, and gives the JIT far less to do than the others.
    int takeFrom(InputStream in, int most, byte[] bytes) throws IOException {
        synchronized (in) {
            in.mark(most);
            int count = Math.max(0, in.read(bytes, 0, most));
            int ascii = 0;
            while (ascii < count && IS_PRINTING[bytes[ascii] & 0xff]) {
                ascii++;
            }
            int end = ascii;
            while (isUtf8 && end < count && (bytes[end] < 0 || IS_PRINTING[bytes[end]])) {
                end++;
            }
            if (end == count && end > ascii && bytes[end - 1] < 0) {
                // The last character may be cut off, so it is left.
                do {
                    end--;
                } while (end > ascii && (bytes[end] & 0xc0) == 0x80);
            }
            if (end > ascii) {
                text = new String(bytes, 0, end, UTF_8);
                for (int i = ascii; i < text.length() && end > ascii; i++) {
                    // Malformed bytes and controls above ASCII are the decoder's to judge.
                    if (text.charAt(i) == 0xfffd || (text.charAt(i) >= 0x80 && text.charAt(i) < 0xa0)) {
                        end = ascii;
                    }
                }
            }
            if (end == ascii) {
                text = new String(bytes, 0, 0, ascii);
            }
            int newline = end < count && bytes[end] == '\r' ? end + 1 : end;
            endsLine = newline < count && bytes[newline] == '\n';
            int taken = endsLine ? newline + 1 : end;
            in.reset();
            in.skipNBytes(taken);
            return taken;
        }
    }
}
