package org.tinfo4j.it.support;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checkout and what the build has made of it. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("project.root"));
    public static final String VERSION = System.getProperty("project.version");

    /** Whether the slow tests run too. */
    public static final boolean RIGS = !System.getProperty("left.out", "rig").equals("rig");

    public static final Path DIST = ROOT.resolve("bundles/dist/target/tinfo4j");
    public static final Path TARGET = ROOT.resolve("integration-tests/target");
    /** The libraries under test. The property lets a test be seen to fail on a release's. */
    public static final String LIB =
            System.getProperty("probe.lib", DIST.resolve("lib").toString()) + "/*";

    public static final String TINFO4J = DIST.resolve("bin/tinfo4j").toString();
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    /** The JVM option that hides the system's terminfo directories. */
    public static final String NO_DATABASE = "-Dtinfo4j.terminfo.dirs=";

    private Project() {}

    public static List<Path> files(Path directory) {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar in the distribution whose name starts so. */
    public static Path jar(String prefix) {
        return Stream.concat(files(DIST.resolve("lib")).stream(), files(DIST.resolve("osgi")).stream())
                .filter(jar -> jar.getFileName().toString().startsWith(prefix))
                .findFirst()
                .orElseThrow();
    }

    public static String path(String... jarPrefixes) {
        return Stream.of(jarPrefixes)
                .map(prefix -> jar(prefix).toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The names of the system's entries, without their aliases. */
    public static List<String> installedTypes() {
        return Stream.of("/lib/terminfo", "/usr/share/terminfo")
                .map(Path::of)
                .filter(Files::isDirectory)
                .flatMap(directory -> files(directory).stream())
                .filter(Files::isDirectory)
                .flatMap(letter -> files(letter).stream())
                .filter(file -> !Files.isSymbolicLink(file))
                .map(file -> file.getFileName().toString())
                .distinct()
                .toList();
    }

    /** Runs one of the JDK's tools in this process and returns what it printed. */
    public static String tool(String name, String... arguments) {
        StringWriter out = new StringWriter();
        int status =
                ToolProvider.findFirst(name).orElseThrow().run(new PrintWriter(out), new PrintWriter(out), arguments);
        if (status != 0) {
            throw new AssertionError(name + " failed: " + out);
        }
        return out.toString();
    }
}
