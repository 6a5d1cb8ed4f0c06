package org.tinfo4j.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WidthRangeTest {
    @Test
    void aCharacterHasAMostWidthAndADoubt() {
        int[][] cases = {
            {'a', 1, 0},
            {0x2ff, 1, 0},
            {0x300, 0, 0}, // A combining accent.
            {0x6f22, 2, 0}, // An ideograph.
            {0x20000, 2, 0},
            {0x2764, 1, 0}, // A heart, which is text unless a selector follows.
            {0x231a, 2, 1}, // A watch, which older terminals draw narrow.
            {0x1f600, 2, 1},
            {0x1f321, 2, 1}, // A thermometer, which is narrow by the standard.
            {0x1d400, 1, 1},
            {0x1f3fa, 2, 1},
            {0x1f3fb, 2, 2}, // Skin tones join the emoji before them, or stand alone.
            {0x1f3ff, 2, 2},
            {0x1f400, 2, 1},
            {0xfe0e, 0, 1},
            {0xfe0f, 1, 1},
            {0x200d, 0, 2}, // A joiner takes the next emoji's columns away.
            {0x8ff, 0, 0},
            {0x900, 0, 1}, // The scripts from Devanagari to Myanmar.
            {0x93e, 1, 1},
            {0x9be, 1, 1},
            {0x109f, 1, 1},
            {0x10a0, 1, 0},
            {0x1161, 1, 1} // A Hangul vowel.
        };
        for (int[] each : cases) {
            assertEquals(
                    List.of(each[1], each[2]),
                    List.of(WidthRange.most(each[0]), WidthRange.doubt(each[0])),
                    Integer.toHexString(each[0]));
        }
    }

    @Test
    void partOfATextAddsUpItsCharacters() {
        String text = "😀a😀漢😀b😀";
        assertEquals(8, WidthRange.most(text, 2, 9));
        assertEquals(2, WidthRange.doubt(text, 2, 9));
    }

    @Test
    void onlyWholeClustersFit() {
        String text = "-a漢👍🏽b";
        int[] ends = {1, 2, 2, 3, 3, 3, 3, 7, 8, 8};
        for (int columns = 0; columns < ends.length; columns++) {
            assertEquals(ends[columns], WidthRange.fit(text, 1, text.length(), columns), "columns " + columns);
        }
    }
}
