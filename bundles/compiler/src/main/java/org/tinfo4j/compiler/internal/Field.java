package org.tinfo4j.compiler.internal;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Kind;

/**
 * One field of an entry, as written.
 *
 * @param marker {@code #}, {@code =} or {@code @} after the name, or 0 for a boolean
 * @param value the digits of a number, or a string with its escapes resolved
 * @param offset where it starts in the source
 */
record Field(String name, char marker, String value, int offset) {
    /** Null for a cancellation, which does not say. */
    @Nullable
    Kind kind() {
        return marker == '@' ? null : marker == '#' ? Kind.NUMBER : marker == '=' ? Kind.STRING : Kind.BOOLEAN;
    }
}
