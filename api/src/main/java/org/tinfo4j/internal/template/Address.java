package org.tinfo4j.internal.template;

import org.jspecify.annotations.Nullable;

/** The commonest shape of {@code cup} and its kin: two decimal parameters amid text. It is written without interpreting. */
final class Address {
    private static final int[] SHAPE = {
        Op.LITERAL, Op.PUSH_PARAMETER, Op.PRINT_DECIMAL, Op.LITERAL, Op.PUSH_PARAMETER, Op.PRINT_DECIMAL, Op.LITERAL
    };

    private final byte[] before;
    private final byte[] between;
    private final byte[] after;
    private final int origin;

    private Address(byte[][] literals, int origin) {
        before = literals[0];
        between = literals[1];
        after = literals[2];
        this.origin = origin;
    }

    /** Null for any other shape. */
    static @Nullable Address of(int[] code, byte[][] literals) {
        int origin = 0;
        int matched = 0;
        for (int at = 0; at < code.length; at += 2) {
            if (code[at] == Op.INCREMENT && matched <= 1) {
                origin = 1;
            } else if (matched == SHAPE.length
                    || code[at] != SHAPE[matched++]
                    || (code[at] == Op.PUSH_PARAMETER && code[at + 1] != matched / 3)) {
                return null;
            }
        }
        return matched == SHAPE.length ? new Address(literals, origin) : null;
    }

    void write(int first, int second, ByteSink out) {
        out.addNumbers(before, first + origin, between, second + origin, after);
    }
}
