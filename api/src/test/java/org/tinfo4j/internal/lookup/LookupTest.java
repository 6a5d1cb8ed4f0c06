package org.tinfo4j.internal.lookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.description.Description;

class LookupTest {
    @TempDir
    Path root;

    private static byte[] entry(int columns) {
        return Description.builder("probe|alias|A probe")
                .number("cols", columns)
                .build()
                .toBytes();
    }

    private Path store(String path, byte[] bytes) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.write(root.resolve(path), bytes);
    }

    private static int columns(Map<String, String> environment) {
        return new Lookup(SearchPath.of(environment), false)
                .find("probe")
                .description()
                .number("cols")
                .orElseThrow();
    }

    @Test
    void searchesInOrder() throws IOException {
        store("own/p/probe", entry(1));
        store("home/.terminfo/p/probe", entry(2));
        store("listed/70/probe", entry(3));
        Map<String, String> environment = new HashMap<>(Map.of(
                "TERMINFO",
                root.resolve("own").toString(),
                "HOME",
                root.resolve("home").toString(),
                "TERMINFO_DIRS",
                root.resolve("none") + File.pathSeparator + root.resolve("listed")));
        assertEquals(1, columns(environment));
        environment.remove("TERMINFO");
        assertEquals(2, columns(environment));
        environment.remove("HOME");
        assertEquals(3, columns(environment));
    }

    @Test
    void anEmptyElementStandsForTheSystem() {
        List<String> expected = new ArrayList<>(List.of("first"));
        expected.addAll(SearchPath.of(Map.of()));
        expected.add("last");
        assertEquals(
                expected, SearchPath.of(Map.of("TERMINFO_DIRS", String.join(File.pathSeparator, "first", "", "last"))));
    }

    @Test
    void readsAnEntryFromTheVariableItself() {
        assertEquals(4, columns(Map.of("TERMINFO", "hex:" + HexFormat.of().formatHex(entry(4)))));
        assertEquals(
                5, columns(Map.of("TERMINFO", "b64:" + Base64.getUrlEncoder().encodeToString(entry(5)))));
    }

    @Test
    void readsAnEntryOver4KiB() throws IOException {
        store(
                "p/probe",
                Description.fromBytes(entry(6)).toBuilder()
                        .string("is2", "x".repeat(9000))
                        .build()
                        .toBytes());
        assertEquals(6, columns(Map.of("TERMINFO", root.toString())));
    }

    @Test
    void passesOverACorruptEntryAndNamesIt() throws IOException {
        Path corrupt = store("a/p/probe", Arrays.copyOf(entry(1), 20));
        Files.createDirectories(root.resolve("b/p/probe"));
        Path good = store("c/p/probe", entry(2));
        Lookup lookup = new Lookup(
                Stream.of("a", "b", "c")
                        .map(name -> root.resolve(name).toString())
                        .toList(),
                false);
        assertEquals(good.toString(), lookup.find("probe").origin());
        assertTrue(
                lookup.problems().get(0).startsWith(corrupt + ": truncated"),
                lookup.problems().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "..", "../p/probe", "p/probe", "p\\probe", "c:probe", "pro\033be", "a..b"})
    void refusesNamesThatCouldBePaths(String name) {
        Lookup lookup = new Lookup(List.of(root.toString()), false);
        assertNull(lookup.find(name));
        assertEquals(1, lookup.problems().size());
    }

    @Test
    void namesAnEmptyFile() throws IOException {
        Path empty = store("p/probe", new byte[0]);
        Lookup lookup = new Lookup(List.of(root.toString()), false);
        assertNull(lookup.find("probe"));
        assertEquals(List.of(empty + ": truncated: the file is empty"), lookup.problems());
    }

    @Test
    void namesStopAtTheirLimit() {
        assertNull(TypeName.problem("x".repeat(512)));
        assertTrue(TypeName.problem("x".repeat(513)).contains("512"));
    }
}
