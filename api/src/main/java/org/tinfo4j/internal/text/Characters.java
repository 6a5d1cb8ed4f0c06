package org.tinfo4j.internal.text;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Each character's kind and width, from {@link UnicodeData} rather than the JDK, so that they are the same on all. */
public final class Characters {
    private static final int DIRECT = 0x20000;
    private static final CharacterKind[] KINDS = CharacterKind.values();
    private static final int WIDTH_SHIFT = 4;
    private static final int EMOJI = 1 << 6;

    private static final byte[] PROPERTIES = new byte[DIRECT];
    /** The few runs beyond the first two planes, by their first code point. */
    private static final NavigableMap<Integer, Integer> HIGHER = new TreeMap<>();

    static {
        String runs = UnicodeData.RUNS;
        int start = 0;
        for (int at = 0, end; at < runs.length(); at = end + 1) {
            end = runs.indexOf(' ', at);
            int properties = Integer.parseInt(runs, at, at + 2, 16);
            int next = start + Integer.parseInt(runs, at + 2, end, Character.MAX_RADIX);
            Arrays.fill(PROPERTIES, Math.min(start, DIRECT), Math.min(next, DIRECT), (byte) properties);
            if (next > DIRECT) {
                HIGHER.put(start, properties);
            }
            start = next;
        }
    }

    private Characters() {}

    /** Packs what is known of a character into the byte that the table holds. */
    public static int pack(CharacterKind kind, int width, boolean isEmoji) {
        return kind.ordinal() | (width << WIDTH_SHIFT) | (isEmoji ? EMOJI : 0);
    }

    public static int propertiesOf(int codePoint) {
        return codePoint < DIRECT
                ? PROPERTIES[codePoint]
                : Objects.requireNonNull(HIGHER.floorEntry(codePoint)).getValue();
    }

    static CharacterKind kind(int properties) {
        return KINDS[properties & ((1 << WIDTH_SHIFT) - 1)];
    }

    public static int width(int properties) {
        return (properties >> WIDTH_SHIFT) & 3;
    }

    static boolean isEmoji(int properties) {
        return (properties & EMOJI) != 0;
    }
}
