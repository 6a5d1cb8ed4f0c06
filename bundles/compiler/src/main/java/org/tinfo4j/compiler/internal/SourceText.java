package org.tinfo4j.compiler.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.DescriptionException;

/** A source file as one char per byte with plain newlines, however an editor saved it. */
final class SourceText {
    private static final int MAX_SIZE = 64 << 20;

    final String name;
    final String text;
    private int @Nullable [] lineStarts;

    SourceText(String name, InputStream in) throws IOException {
        this.name = name;
        byte[] bytes = in.readNBytes(MAX_SIZE + 1);
        if (bytes.length > MAX_SIZE) {
            throw new DescriptionException(name + ": the source is larger than the limit of 64 MiB");
        }
        Charset wide = wideEncoding(bytes);
        String raw = new String(wide == null ? bytes : new String(bytes, wide).getBytes(UTF_8), ISO_8859_1);
        // Byte-order marks also turn up inside files that were joined; the last is DOS's end of file.
        raw = ("\n" + raw.replace("\r\n", "\n").replace('\r', '\n'))
                .replace("\n\357\273\277", "\n")
                .substring(1);
        text = raw.endsWith("\032") ? raw.substring(0, raw.length() - 1) : raw;
        if (text.indexOf(0) >= 0) {
            throw error(text.indexOf(0), "a NUL byte: this is not source text");
        }
    }

    /** By the byte-order mark, or else by where the zero bytes of the first character are. */
    private static @Nullable Charset wideEncoding(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        if ((bytes[0] == 0 && bytes[1] == 0) || (bytes[2] == 0 && bytes[3] == 0)) {
            return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[2] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean little = (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[1] == 0 && bytes[3] == 0);
        return little ? StandardCharsets.UTF_16LE : null;
    }

    DescriptionException error(int offset, String cause) {
        return new DescriptionException(describe(offset, cause));
    }

    String describe(int offset, String cause) {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
        }
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return "\"" + name + "\", line " + (line + 1) + ", col " + (offset - lineStarts[line] + 1) + ": " + cause;
    }
}
