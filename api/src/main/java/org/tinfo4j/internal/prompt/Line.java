package org.tinfo4j.internal.prompt;

import java.util.Arrays;
import org.tinfo4j.internal.text.Clusters;
import org.tinfo4j.internal.text.WidthRange;

/** The characters of a line and the cursor in them. It leaves no copy behind, since it may hold a password. */
final class Line implements CharSequence {
    private char[] characters = new char[64];
    private int length;
    private int cursor;

    int cursor() {
        return cursor;
    }

    void moveTo(int index) {
        cursor = index;
    }

    void insert(int codePoint) {
        int count = Character.charCount(codePoint);
        if (length + count > characters.length) {
            char[] grown = Arrays.copyOf(characters, 2 * characters.length);
            wipe();
            characters = grown;
        }
        System.arraycopy(characters, cursor, characters, cursor + count, length - cursor);
        cursor += Character.toChars(codePoint, characters, cursor);
        length += count;
    }

    void delete(int from, int to) {
        System.arraycopy(characters, to, characters, from, length - to);
        length -= to - from;
        cursor = from;
    }

    /** The start of the grapheme cluster before the cursor. */
    int previous() {
        return boundaryBefore(cursor);
    }

    private int boundaryBefore(int index) {
        int start = 0;
        for (Clusters clusters = new Clusters(this, 0, length); clusters.next() && clusters.end() < index; ) {
            start = clusters.end();
        }
        return start;
    }

    /** The end of the grapheme cluster after the cursor. */
    int next() {
        Clusters clusters = new Clusters(this, cursor, length);
        return clusters.next() ? clusters.end() : length;
    }

    /** The place after the last blank that comes before the text before the cursor. */
    int afterBlank() {
        int start = cursor;
        while (start > 0 && isBlank(start - 1)) {
            start--;
        }
        while (start > 0 && !isBlank(start - 1)) {
            start--;
        }
        return start;
    }

    private boolean isBlank(int index) {
        return characters[index] == ' ' || characters[index] == '\t';
    }

    /** The start of the run of letters and digits that is before the cursor. */
    int wordStart() {
        int at = cursor;
        while (at > 0 && !isInWord(at - 1)) {
            at--;
        }
        while (at > 0 && isInWord(at - 1)) {
            at--;
        }
        return at < length ? boundaryBefore(at + 1) : at;
    }

    /** The end of the run of letters and digits that is after the cursor. */
    int wordEnd() {
        int at = cursor;
        while (at < length && !isInWord(at)) {
            at++;
        }
        while (at < length && isInWord(at)) {
            at++;
        }
        int end = cursor;
        for (Clusters clusters = new Clusters(this, cursor, length); end < at && clusters.next(); ) {
            end = clusters.end();
        }
        return end;
    }

    /** Marks and the halves of a character count too, so that they do not end a word. */
    private boolean isInWord(int index) {
        char c = characters[index];
        return Character.isLetterOrDigit(c)
                || Character.isSurrogate(c)
                || WidthRange.most(c) == 0
                || WidthRange.doubt(c) > 0;
    }

    char[] toArray() {
        return Arrays.copyOf(characters, length);
    }

    void wipe() {
        Arrays.fill(characters, '\0');
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return characters[index];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(characters, start, end - start);
    }

    @Override
    public String toString() {
        return subSequence(0, length);
    }
}
