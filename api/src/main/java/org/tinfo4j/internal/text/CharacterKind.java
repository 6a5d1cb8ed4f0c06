package org.tinfo4j.internal.text;

/** How a character joins its neighbours into a grapheme cluster, by Unicode's annex 29. */
public enum CharacterKind {
    OTHER,
    CONTROL,
    EXTEND,
    /** An extender that ends a conjunct, where the others let it go on. */
    NON_JOINER,
    JOINER,
    REGIONAL_INDICATOR,
    PREPEND,
    SPACING_MARK,
    LEADING_JAMO,
    VOWEL_JAMO,
    TRAILING_JAMO,
    /** A precomposed Hangul syllable. */
    SYLLABLE,
    PICTOGRAPH,
    CONSONANT,
    /** An extender that joins the next consonant to its cluster. */
    LINKER,
    /** A letter that does so too, but starts a cluster of its own. */
    LINKING_LETTER
}
