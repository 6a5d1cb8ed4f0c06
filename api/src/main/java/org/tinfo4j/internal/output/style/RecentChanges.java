package org.tinfo4j.internal.output.style;

import org.jspecify.annotations.Nullable;

/** The bytes of recent changes from one style to another. A screen repeats a few of them on every row. */
final class RecentChanges {
    private static final int SLOT_BITS = 7;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final long[] starts = new long[1 << SLOT_BITS];
    private final long[] ends = new long[1 << SLOT_BITS];
    private final byte[] @Nullable [] sequences = new byte[1 << SLOT_BITS][];

    /** Packs eight bits of attributes and two reduced colours into a number that no other style has. */
    static long code(int attributes, int foreground, int background) {
        return ((long) attributes << 52) | ((foreground + 1L) << 26) | (background + 1L);
    }

    byte @Nullable [] find(long start, long end) {
        int slot = slot(start, end);
        return starts[slot] == start && ends[slot] == end ? sequences[slot] : null;
    }

    void remember(long start, long end, byte[] sequence) {
        int slot = slot(start, end);
        starts[slot] = start;
        ends[slot] = end;
        sequences[slot] = sequence;
    }

    private static int slot(long start, long end) {
        return (int) (((31 * start + end) * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    }
}
