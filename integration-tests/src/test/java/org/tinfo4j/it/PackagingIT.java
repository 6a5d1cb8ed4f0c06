package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** The ways in which users take the jars: module path, jlink, the zip, Maven and a fat jar. */
class PackagingIT {
    private static final String APP = """
            package app;
            public class App {
                public static void main(String[] args) {
                    try (var terminal = org.tinfo4j.Terminal.open(); var raw = terminal.rawMode()) {
                        terminal.println(terminal.diagnostics().toString());
                    }
                }
            }
            """;

    @TempDir
    Path scratch;

    private String compileModule() throws IOException {
        Path classes = scratch.resolve("classes");
        Project.tool(
                "javac",
                "-d",
                classes.toString(),
                "-p",
                Project.path("tinfo4j-api"),
                Files.writeString(scratch.resolve("module-info.java"), "module app { requires org.tinfo4j; }")
                        .toString(),
                Files.writeString(scratch.resolve("App.java"), APP).toString());
        return classes.toString();
    }

    private static void assertFullyServed(Command app) {
        try (Pty pty = new Pty()) {
            String report = pty.run(app.env("TERM=xterm-ghostty"));
            assertTrue(
                    report.startsWith("backend: termios\r\ntype: xterm-ghostty\r\ndescription: built-in\r\n")
                            && !report.contains("note:"),
                    report);
        }
    }

    @Test
    void theBackendFromTheDocsIsFoundOnTheClassPath() throws IOException {
        try (Pty pty = new Pty();
                Probe probe = Probe.on(
                        pty,
                        Probe.java("-cp", Project.LIB + ":" + Probe.CLASSES + ":" + DocExamples.backendBundle()))) {
            assertTrue(probe.diagnose(probe.open()).contains("declined write-only: not asked"));
        }
    }

    @Test
    void anApplicationThatRequiresOnlyTheApiGetsTheBackends() throws IOException {
        assertFullyServed(Command.of(
                Project.JAVA,
                Project.NO_DATABASE,
                "--enable-native-access=com.sun.jna",
                "-p",
                Project.DIST.resolve("lib") + ":" + compileModule(),
                "-m",
                "app/app.App"));
    }

    @Test
    void aJlinkImageOfTheApiAndTheDumbBackendNeedsOnlyJavaBase() throws IOException {
        Path image = scratch.resolve("image");
        Command.of(
                        Path.of(Project.JAVA).resolveSibling("jlink").toString(),
                        "-p",
                        Project.path("tinfo4j-api", "tinfo4j-backend-dumb") + ":" + compileModule(),
                        "--add-modules",
                        "app,org.tinfo4j.backend.dumb",
                        "--output",
                        image.toString())
                .output();
        String java = image.resolve("bin/java").toString();
        assertEquals(
                List.of("app", "java.base", "org.tinfo4j", "org.tinfo4j.backend.dumb"),
                Command.of(java, "--list-modules")
                        .output()
                        .replaceAll("@.*", "")
                        .lines()
                        .toList());
        assertTrue(Command.of(java, "-m", "app/app.App").output().startsWith("backend: dumb\n"));
    }

    @Test
    void everyJarIsANamedModuleAndABundleOfTheSameNameWithFixedTimes() throws IOException {
        for (var module : ModuleFinder.of(Project.DIST.resolve("lib"), Project.jar("tinfo4j-osgi"))
                .findAll()) {
            if (module.descriptor().name().startsWith("org.tinfo4j")) {
                try (var jar = new JarFile(new File(module.location().orElseThrow()))) {
                    assertFalse(module.descriptor().isAutomatic());
                    assertEquals(
                            module.descriptor().name(),
                            jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName"));
                    assertEquals(
                            1,
                            jar.stream()
                                    .map(entry -> entry.getTime())
                                    .distinct()
                                    .count(),
                            jar.getName());
                }
            }
        }
    }

    @Test
    void theZipRunsQuietlyFromAPathWithSpacesThroughALink() throws IOException {
        Need.command("unzip", "unzip");
        Path place = Files.createDirectory(scratch.resolve("my tools"));
        Command.of(
                        "unzip",
                        "-q",
                        Project.DIST
                                .resolveSibling("tinfo4j-" + Project.VERSION + ".zip")
                                .toString(),
                        "-d",
                        place.toString())
                .output();
        Path link = Files.createSymbolicLink(
                scratch.resolve("link"), Path.of("my tools", "tinfo4j-" + Project.VERSION, "bin", "tinfo4j"));
        try (Pty pty = new Pty()) {
            assertTrue(
                    pty.run(Command.of(link.toString(), "doctor")).matches("backend: termios\r\n([a-z0-9 ]+: .*\r\n)+"),
                    pty.output());
        }
        Command.Result host =
                Command.of(link.toString(), "host").input("tinfo:backends\n").run();
        assertTrue(host.out().contains("termios") && host.err().isEmpty(), host.toString());
    }

    @Test
    void aSeparateProjectDependsOnOneArtifactAndShadesIt() throws IOException {
        Path project = build(
                DocExamples.blocks("README.md", "xml").get(0),
                DocExamples.blocks("docs/packaging.md", "xml").get(2));
        assertFullyServed(Command.of(
                Project.JAVA,
                Project.NO_DATABASE,
                "-jar",
                project.resolve("target/app-1.jar").toString()));
    }

    @Test
    void anApplicationWithItsOwnJnaExcludesOurs() throws IOException {
        Path project = build(DocExamples.blocks("docs/packaging.md", "xml").get(1), """
                <plugin>
                  <artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version>
                  <executions><execution><phase>package</phase><goals><goal>copy-dependencies</goal></goals></execution></executions>
                </plugin>
                """);
        assertFullyServed(Command.of(
                Project.JAVA,
                Project.NO_DATABASE,
                "--enable-native-access=com.sun.jna",
                "-p",
                project.resolve("target/dependency") + ":" + compileModule(),
                "-m",
                "app/app.App"));
    }

    /** Builds the application with Maven, in a project of its own. */
    private Path build(String dependencies, String plugins) throws IOException {
        Path repository = scratch.resolve("repository");
        try (Stream<Path> poms = Files.find(Project.ROOT, 3, (path, attributes) -> path.endsWith("pom.xml"))) {
            for (Path pom : poms.toList()) {
                publish(pom, repository);
            }
        }
        Path project = scratch.resolve("project");
        Files.writeString(
                Files.createDirectories(project.resolve("src/main/java/app")).resolve("App.java"), APP);
        Files.writeString(project.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>app</groupId><artifactId>app</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies>%s</dependencies>
                  <build><plugins>%s</plugins></build>
                </project>
                """.formatted(dependencies, plugins));
        // This build's jars come first; the user's own repository serves the rest, and is only read.
        Command.of(
                        Project.ROOT.resolve("mvnw").toString(),
                        "-B",
                        "-q",
                        "-f",
                        project.resolve("pom.xml").toString(),
                        "-Dmaven.repo.local=" + repository,
                        "-Dmaven.repo.local.tail=" + System.getProperty("maven.repository"),
                        "package")
                .env("TINFO4J_STRICT")
                .output();
        return project;
    }

    private static void publish(Path pom, Path repository) throws IOException {
        String artifact = "tinfo4j-"
                + (pom.getParent().equals(Project.ROOT)
                        ? "parent"
                        : pom.getParent().getFileName());
        String file = artifact + "-" + Project.VERSION;
        Path directory = Files.createDirectories(repository.resolve("org/tinfo4j/" + artifact + "/" + Project.VERSION));
        Files.copy(pom, directory.resolve(file + ".pom"));
        Path jar = pom.resolveSibling("target/" + file + ".jar");
        if (Files.exists(jar)) {
            Files.copy(jar, directory.resolve(file + ".jar"));
        }
    }
}
