package org.tinfo4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.tinfo4j.spi.DescriptorKind;

/** Standard output for strings of one char per byte, which no encoder may touch. */
final class Bytes {
    private Bytes() {}

    static void print(String text) {
        System.out.write(text.getBytes(ISO_8859_1), 0, text.length());
        if (System.out.checkError()) {
            // A reader such as head that has seen enough is no error to speak of.
            throw new Failure(1, DescriptorKind.of(1) == DescriptorKind.PIPE ? "" : "cannot write to standard output");
        }
    }
}
