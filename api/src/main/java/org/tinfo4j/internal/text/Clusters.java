package org.tinfo4j.internal.text;

/** Walks text by grapheme cluster, which is what a terminal shows in one cell or two. */
public final class Clusters {
    /** No character below this is wide or joins another. */
    private static final char FIRST_COMBINING = 0x300;

    private static final int EMOJI_STYLE = 0xfe0f;
    private static final int FIRST_SYLLABLE = 0xac00;
    private static final int SYLLABLES_PER_VOWEL = 28;

    private final CharSequence text;
    private final int limit;
    private int end;
    private int width;

    public Clusters(CharSequence text, int from, int to) {
        this.text = text;
        end = from;
        limit = to;
    }

    /** The index after the cluster that {@link #next} found. */
    public int end() {
        return end;
    }

    public int width() {
        return width;
    }

    /** Moves to the next cluster, and returns false if there is none. */
    public boolean next() {
        if (end >= limit) {
            return false;
        }
        char c = text.charAt(end);
        if (c >= ' ' && c < 0x7f && (end + 1 == limit || text.charAt(end + 1) < FIRST_COMBINING)) {
            end++;
            width = 1;
        } else if (c == '\r' && end + 1 < limit && text.charAt(end + 1) == '\n') {
            end += 2;
            width = 0;
        } else {
            scan();
        }
        return true;
    }

    private void scan() {
        int codePoint = codePointAtEnd();
        int base = Characters.propertiesOf(codePoint);
        CharacterKind before = kindOf(codePoint, base);
        // The last character that was no extender, and whether the cluster ends in a linker and its extenders.
        CharacterKind head = before;
        boolean linked = before == CharacterKind.LINKER || before == CharacterKind.LINKING_LETTER;
        width = Characters.width(base);
        end += Character.charCount(codePoint);
        while (end < limit && before != CharacterKind.CONTROL) {
            codePoint = codePointAtEnd();
            int properties = Characters.propertiesOf(codePoint);
            CharacterKind kind = Characters.kind(properties);
            if (!joins(before, kind, head, linked)) {
                break;
            }
            boolean makesEmoji = codePoint == EMOJI_STYLE && Characters.isEmoji(base);
            width = makesEmoji ? 2 : Math.min(2, width + Characters.width(properties));
            end += Character.charCount(codePoint);
            switch (kind) {
                case EXTEND, JOINER -> {}
                case LINKER, NON_JOINER -> linked = kind == CharacterKind.LINKER;
                default -> {
                    linked = kind == CharacterKind.LINKING_LETTER;
                    // A flag has two letters, and a third starts the next.
                    head = kind == CharacterKind.REGIONAL_INDICATOR && before == kind ? CharacterKind.OTHER : kind;
                }
            }
            // Only one joiner may stand between a pictograph's extenders and the next pictograph.
            if (before == CharacterKind.JOINER && head == CharacterKind.PICTOGRAPH && kind != head) {
                head = CharacterKind.OTHER;
            }
            before = kindOf(codePoint, properties);
        }
    }

    private int codePointAtEnd() {
        char c = text.charAt(end);
        return Character.isHighSurrogate(c) && end + 1 < limit ? Character.codePointAt(text, end) : c;
    }

    /** To what follows it, a syllable is its own last jamo. */
    private static CharacterKind kindOf(int codePoint, int properties) {
        CharacterKind kind = Characters.kind(properties);
        if (kind != CharacterKind.SYLLABLE) {
            return kind;
        }
        return (codePoint - FIRST_SYLLABLE) % SYLLABLES_PER_VOWEL == 0
                ? CharacterKind.VOWEL_JAMO
                : CharacterKind.TRAILING_JAMO;
    }

    private static boolean joins(CharacterKind before, CharacterKind kind, CharacterKind head, boolean linked) {
        if (before == CharacterKind.PREPEND) {
            return kind != CharacterKind.CONTROL;
        }
        return switch (kind) {
            case OTHER, CONTROL, PREPEND, LINKING_LETTER -> false;
            case EXTEND, NON_JOINER, JOINER, LINKER, SPACING_MARK -> true;
            case LEADING_JAMO, SYLLABLE -> before == CharacterKind.LEADING_JAMO;
            case VOWEL_JAMO -> before == CharacterKind.LEADING_JAMO || before == CharacterKind.VOWEL_JAMO;
            case TRAILING_JAMO -> before == CharacterKind.VOWEL_JAMO || before == CharacterKind.TRAILING_JAMO;
            case REGIONAL_INDICATOR -> before == kind && head == kind;
            case PICTOGRAPH -> before == CharacterKind.JOINER && head == kind;
            case CONSONANT -> linked;
        };
    }
}
