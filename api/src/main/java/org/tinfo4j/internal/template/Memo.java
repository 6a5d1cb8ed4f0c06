package org.tinfo4j.internal.template;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Earlier expansions of a template whose result depends only on a few small parameters: a colour, a count, the flags of
 * {@code sgr}, or none. Unsynchronised: an entry's fields are final, so a race costs a second expansion at worst.
 */
final class Memo {
    static final int NO_KEY = -1;
    private static final int ONE_PARAMETER_KEYS = 256;
    private static final int LONGEST_REMEMBERED = 64;

    /** The first sixteen bytes are kept as two words too. Copying an array instead adds a fifth to a colour's cost. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array never leaves this class.
    private record Entry(byte[] bytes, int length, long first, long second) {
        static Entry of(byte[] bytes) {
            ByteBuffer words = ByteBuffer.wrap(Arrays.copyOf(bytes, ByteSink.TWO_WORDS));
            return new Entry(bytes, bytes.length, words.getLong(), words.getLong());
        }

        void addTo(ByteSink out) {
            if (length <= ByteSink.TWO_WORDS) {
                out.addWords(first, second, length);
            } else {
                out.add(bytes);
            }
        }
    }

    private final int parameterCount;
    private final @Nullable Entry[] entries;

    Memo(int parameterCount) {
        this.parameterCount = parameterCount;
        entries = new Entry[parameterCount == 1 ? ONE_PARAMETER_KEYS : 1 << parameterCount];
    }

    /** The one parameter if it is small, or else the bits of parameters that are all 0 or 1. */
    int key(int[] parameters) {
        if (parameterCount == 1) {
            return parameters[0] >= 0 && parameters[0] < ONE_PARAMETER_KEYS ? parameters[0] : NO_KEY;
        }
        int key = 0;
        int all = 0;
        for (int i = 0; i < parameterCount; i++) {
            key |= parameters[i] << i;
            all |= parameters[i];
        }
        return (all & ~1) == 0 ? key : NO_KEY;
    }

    /** Adds the expansion for a key; false if it is not known. */
    boolean replay(int key, ByteSink out) {
        Entry entry = key >= 0 && key < entries.length ? entries[key] : null;
        if (entry != null) {
            entry.addTo(out);
        }
        return entry != null;
    }

    void remember(int key, ByteSink out, int start) {
        if (key != NO_KEY && out.length() - start <= LONGEST_REMEMBERED) {
            entries[key] = Entry.of(out.copy(start));
        }
    }
}
