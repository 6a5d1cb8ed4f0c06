package org.tinfo4j.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes UTF-8 that is split anywhere. A byte that is not UTF-8 is read in the JVM's default encoding, which is what an
 * older writer around a stream produces. Not thread-safe.
 */
final class Utf8Pieces {
    private static final byte[] NONE = {};

    private byte[] unfinished = NONE;

    String decode(byte[] bytes, int offset, int length) {
        if (unfinished.length == 0) {
            String text = new String(bytes, offset, length, UTF_8);
            if (text.indexOf('\ufffd') < 0) {
                return text;
            }
        }
        ByteBuffer in = ByteBuffer.allocate(unfinished.length + length)
                .put(unfinished)
                .put(bytes, offset, length)
                .flip();
        CharBuffer out = CharBuffer.allocate(in.remaining());
        CharsetDecoder decoder = UTF_8.newDecoder();
        while (decoder.decode(in, out, false).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.defaultCharset()));
        }
        unfinished = new byte[in.remaining()];
        in.get(unfinished);
        return out.flip().toString();
    }
}
