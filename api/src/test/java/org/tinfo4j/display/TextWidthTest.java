package org.tinfo4j.display;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.internal.text.Clusters;

class TextWidthTest {
    @ParameterizedTest
    @CsvSource({
        "abc,3,3",
        "漢字,4,2",
        "e\u0301x,2,2",
        "😀,2,1",
        "❤,1,1",
        "❤\ufe0f,2,1",
        "a\ufe0f,1,1",
        "1\ufe0f\u20e3,2,1",
        "🇩🇪🇫🇷🇩,6,3",
        "👩\u200d👩\u200d👧,2,1",
        "👩\u200d\u200d👧,4,2",
        "a\u200d👧,3,2",
        "👍🏽,2,1",
        "\u1100\u1161\u11a8,2,1",
        "\u1100\u1100가\u1161\u11a8\u11a8,2,1",
        "각\u1161,2,2",
        "a\u11a8가가,5,4",
        "क\u094dष,2,1",
        "क\u094d\u200cष,2,2",
        "कष,2,2",
        "क\u093f,2,1",
        "\u0600a,2,1",
        "'\u0600\n',1,2",
        "'a\r\n\tb\r',2,5",
        "'\033\u0301',2,2",
        "\u200b,0,1",
        "\ud840\udc00\udb40\udc20,2,1",
        "a\ud83d,2,2",
        "'~\177 ',4,3"
    })
    void measuresByCluster(String text, int width, int count) {
        int found = 0;
        for (Clusters clusters = new Clusters(text, 0, text.length()); clusters.next(); ) {
            found++;
        }
        assertEquals(List.of(width, count), List.of(TextWidth.of(text), found));
    }

    @ParameterizedTest
    @CsvSource({"a漢字,0,''", "a漢字,2,a", "a漢字,3,a漢", "a漢字,9,a漢字", "e\u0301x,1,e\u0301", "🇩🇪🇫🇷,3,🇩🇪"})
    void truncatesBetweenClusters(String text, int columns, String expected) {
        assertEquals(expected, TextWidth.truncate(text, columns).toString());
        assertThrows(IllegalArgumentException.class, () -> TextWidth.truncate(text, -1));
    }
}
