package org.tinfo4j.description;

/** The constants of term(5) that its reader and writer share. */
final class CompiledFormat {
    static final int MAGIC_16_BIT = 0x11a;
    static final int MAGIC_32_BIT = 0x21e;
    static final int HEADER_SIZE = 12;
    static final int EXTENDED_HEADER_SIZE = 10;
    static final int ABSENT = -1;
    static final int CANCELLED = -2;

    private CompiledFormat() {}

    static void requireWithinLimit(int size) {
        if (size > Description.MAX_COMPILED_SIZE) {
            throw new DescriptionException("the compiled entry is larger than the limit of 32,768 bytes");
        }
    }

    static void requireBytes(String what, String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == 0 || c > 0xff) {
                throw new DescriptionException(String.format(
                        "%s: U+%04X cannot be stored; use chars 1 to 255, and \\200 for NUL", what, (int) c));
            }
        }
    }
}
