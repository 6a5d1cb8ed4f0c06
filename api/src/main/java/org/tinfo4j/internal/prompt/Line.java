package org.tinfo4j.internal.prompt;

import java.util.Arrays;
import org.tinfo4j.internal.text.Clusters;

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
        int start = 0;
        for (Clusters clusters = new Clusters(this, 0, cursor); clusters.next() && clusters.end() < cursor; ) {
            start = clusters.end();
        }
        return start;
    }

    /** The end of the grapheme cluster after the cursor. */
    int next() {
        Clusters clusters = new Clusters(this, cursor, length);
        return clusters.next() ? clusters.end() : length;
    }

    int previousWord() {
        int start = cursor;
        while (start > 0 && characters[start - 1] == ' ') {
            start--;
        }
        while (start > 0 && characters[start - 1] != ' ') {
            start--;
        }
        return start;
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
