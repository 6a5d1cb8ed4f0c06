package org.tinfo4j.it.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The code blocks of the README and the docs. */
public final class DocExamples {
    private static final Pattern CLASS_NAME = Pattern.compile("public (?:final )?class (\\w+)");

    private static final String BACKENDS_PAGE = "docs/backends.md";

    private DocExamples() {}

    public static List<String> blocks(String page, String language) {
        try {
            return Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                    .matcher(Files.readString(Project.ROOT.resolve(page)))
                    .results()
                    .map(block -> block.group(1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String className(String source) {
        return CLASS_NAME
                .matcher(source)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError("not a whole class: " + source))
                .group(1);
    }

    /** Compiles sources against this test's class path into a new directory. */
    public static Path compile(List<String> sources) throws IOException {
        Path classes = Files.createTempDirectory(Project.TARGET, "classes");
        Path directory = Files.createTempDirectory(Project.TARGET, "sources");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
        for (String source : sources) {
            arguments.add(Files.writeString(directory.resolve(className(source) + ".java"), source)
                    .toString());
        }
        Project.tool("javac", arguments.toArray(String[]::new));
        return classes;
    }

    /** The backend in docs/backends.md, packed as that page says. */
    public static Path backendBundle() throws IOException {
        return pack(compile(blocks(BACKENDS_PAGE, "java")), "example-backend.jar");
    }

    /** The same, less its device's class, so that it registers and then cannot open. */
    public static Path brokenBundle() throws IOException {
        Path classes = compile(blocks(BACKENDS_PAGE, "java"));
        Files.delete(classes.resolve("example/WriteOnlyBackend$Output.class"));
        return pack(classes, "broken-backend.jar");
    }

    private static Path pack(Path classes, String name) throws IOException {
        Files.writeString(
                Files.createDirectories(classes.resolve("OSGI-INF")).resolve("backend.xml"),
                blocks(BACKENDS_PAGE, "xml").get(0));
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.tinfo4j.spi.Backend"),
                blocks(BACKENDS_PAGE, "text").get(0));
        Path manifest = Files.writeString(
                Project.TARGET.resolve("example.mf"),
                blocks(BACKENDS_PAGE, "manifest").get(0));
        Path jar = Project.TARGET.resolve(name);
        Files.deleteIfExists(jar);
        Project.tool(
                "jar",
                "--create",
                "--file",
                jar.toString(),
                "--manifest",
                manifest.toString(),
                "-C",
                classes.toString(),
                ".");
        return jar;
    }
}
