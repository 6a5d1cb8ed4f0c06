package org.tinfo4j.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of Unicode's annex 29. Each case has a bar between its clusters. */
class ClustersTest {
    private static List<String> clustersOf(String text, int limit) {
        List<String> found = new ArrayList<>();
        Clusters clusters = new Clusters(text, 0, limit);
        for (int start = 0; clusters.next(); start = clusters.end()) {
            found.add(text.substring(start, clusters.end()));
        }
        return found;
    }

    private static void assertClusters(String... cases) {
        for (String expected : cases) {
            String text = expected.replace("|", "");
            assertEquals(expected, String.join("|", clustersOf(text, text.length())));
        }
    }

    @Test
    void marksJoinAnythingButControls() {
        assertClusters("a\u0300|b", "a|\r\n|\r|a|\r", "\n|\u0300", "\177|\u0300", "\u0600a|b", "\u0600|\n");
    }

    @Test
    void jamoMakeSyllables() {
        assertClusters(
                "\u1100\u1100\u1161\u1161\u11a8\u11a8|\u1100", "\u1100가\u1161", "개\u1161", "각|\u1161", "각\u11a8");
        assertClusters("가|가", "a|\u1161", "a|\u11a8", "\u1100|\u11a8");
    }

    @Test
    void flagsComeInPairsAndOneJoinerJoinsPictures() {
        assertClusters("🇩🇪|🇫🇷|🇩", "a|🇩", "👩🏽\u200d👩\u200d👧|👧", "a\u200d|👧", "👩\u200d\u200d|👧");
    }

    @Test
    void aLinkerJoinsConsonantsUnlessANonJoinerFollowsIt() {
        assertClusters("क\u094dष|क", "क\u094d\u200dष", "क\u094d\u200c|ष", "क|ष");
    }

    @Test
    void nothingBeyondTheLimitCounts() {
        assertEquals(List.of("a"), clustersOf("a\u0300", 1));
        assertEquals(List.of("\r"), clustersOf("\r\n", 1));
        assertEquals(List.of("é", "\ud83d"), clustersOf("é😀", 2));
    }
}
