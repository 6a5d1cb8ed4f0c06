package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.it.support.Project;

/** Holds the one-way dependencies of docs/architecture.md, as the compiled classes have them. */
class ArchitectureIT {
    private static final Set<String> VALUES = Set.of("description", "display", "input", "spi");
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry("description", Set.of()),
            Map.entry("display", Set.of()),
            Map.entry("internal.template", Set.of()),
            Map.entry("input", Set.of("display")),
            Map.entry("spi", Set.of("description", "display")),
            Map.entry("internal.providers", Set.of("spi")),
            Map.entry("internal.lookup", Set.of("description", "spi", "internal.providers")),
            Map.entry("internal.output", Set.of("description", "display", "internal.template")),
            Map.entry("internal.input", VALUES));

    private static List<String[]> edges(String jar, String level) {
        return Project.tool(
                        "jdeps",
                        "-verbose:" + level,
                        "-filter:none",
                        "--multi-release",
                        "17",
                        "--module-path",
                        Project.DIST.resolve("lib").toString(),
                        Project.jar(jar).toString())
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(words -> words.length == 4
                        && words[1].equals("->")
                        && words[2].startsWith("org.tinfo4j")
                        && !words[0].equals(words[2]))
                .toList();
    }

    @Test
    void packagesOfTheApiDependOneWay() {
        List<String[]> edges = edges("tinfo4j-api", "package");
        assertTrue(edges.size() > 20);
        for (String[] edge : edges) {
            String from = edge[0].replaceFirst("org.tinfo4j\\.?", "");
            String to = edge[2].replaceFirst("org.tinfo4j\\.?", "");
            boolean allowed = from.isEmpty()
                    || (from.equals("internal.session")
                            ? !to.isEmpty()
                            : MAY_USE.get(from).contains(to));
            assertTrue(allowed, edge[0] + " -> " + edge[2]);
        }
    }

    @Test
    void onlyTheCFaceKnowsTheCFace() {
        Set<String> cFace = Set.of("org.tinfo4j.Term", "org.tinfo4j.Termcap", "org.tinfo4j.CurrentTerminal");
        Set<String> users = edges("tinfo4j-api", "class").stream()
                .filter(edge -> cFace.contains(edge[2]))
                .map(edge -> edge[0])
                .collect(Collectors.toSet());
        assertEquals(Set.of("org.tinfo4j.Term", "org.tinfo4j.Termcap"), users);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dumb", "termios", "win32con"})
    void aBackendKnowsDevicesAndNothingOfStyles(String backend) {
        List<String[]> edges = edges("tinfo4j-backend-" + backend, "class");
        assertFalse(edges.isEmpty());
        for (String[] edge : edges) {
            assertTrue(
                    edge[2].matches(
                            "org.tinfo4j.(backend." + backend + "\\..*|spi\\..*|description\\..*|display.Size)"),
                    edge[0] + " -> " + edge[2]);
        }
    }
}
