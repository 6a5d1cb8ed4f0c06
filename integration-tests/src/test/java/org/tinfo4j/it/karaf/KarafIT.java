package org.tinfo4j.it.karaf;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** The feature, the commands and plugins in a real Karaf, and the manifests under Karaf's and bnd's resolvers. */
@Tag("rig")
class KarafIT {
    private static final String FEATURES = "mvn:org.tinfo4j/tinfo4j-osgi/" + Project.VERSION + "/xml/features";
    private static final String KEYS_PLUGIN = """
            import org.osgi.service.component.annotations.*;
            import org.tinfo4j.*;

            @Component(service = Object.class, property = {"osgi.command.scope=plugin", "osgi.command.function=key"})
            public class Keys {
                @Reference TerminalService terminals;

                public void key(org.apache.felix.service.command.CommandSession session) {
                    var line = (org.jline.terminal.Terminal) session.get(".jline.terminal");
                    var cooked = line.enterRawMode();
                    try (Terminal terminal = terminals.builder().type(line.getType()).streams(line.input(), line.output()).open()) {
                        terminal.println("got " + terminal.print("press one: ").read());
                    } finally {
                        line.setAttributes(cooked);
                    }
                }
            }
            """;

    @TempDir
    Path scratch;

    private Command bnd(String... words) {
        Path bnd = Karaf.MAVEN.resolve("biz/aQute/bnd/biz.aQute.bnd/7.1.0/biz.aQute.bnd-7.1.0.jar");
        Need.that(Files.exists(bnd), "bnd, which .ci/karaf fetches");
        Command command = Command.of(Project.JAVA, "-Duser.home=" + scratch, "-jar", bnd.toString())
                .with(words);
        command.builder().directory(scratch.toFile());
        return command;
    }

    /** The docs' component and one that reads a key, as bnd packs them from their annotations. */
    private Path plugin() throws IOException {
        Path classes = DocExamples.compile(
                Stream.of(DocExamples.blocks("docs/plugin-hosts.md", "java").get(0), KEYS_PLUGIN)
                        .map(source -> "package plugin;" + source)
                        .toList());
        Files.writeString(
                scratch.resolve("plugin.bnd"),
                "-classpath: " + classes + "," + Project.jar("tinfo4j-api") + ","
                        + Project.jar("org.apache.felix.gogo.runtime")
                        + "\nPrivate-Package: plugin\n-noimportjava: true\n");
        bnd("buildx", scratch.resolve("plugin.bnd").toString()).output();
        return scratch.resolve("plugin.jar");
    }

    private static void enter(Pty pty, String line, String expected) {
        pty.take();
        pty.type(line + "\r");
        pty.expect(expected);
    }

    @Test
    void theFeatureInstallsServesUpdatesAndUninstalls() throws IOException {
        try (Karaf karaf = new Karaf(Files.createDirectory(scratch.resolve("karaf")));
                Pty user = new Pty()) {
            user.stty("rows", "31", "cols", "97");
            user.start(karaf.ssh().env("TERM=screen"));
            user.expect("root");
            enter(user, "feature:repo-add " + FEATURES + "; feature:install -v tinfo4j; version", "4.4.10");
            karaf.console.expect("Done.");
            assertFalse(karaf.console.output().contains("Refreshing"), karaf.console.output());

            enter(user, "tinfo:doctor", "type: screen");
            user.expect("31x97");
            enter(user, "tinfo:demo", "done");
            assertTrue(user.output().contains("screen, 31x97") && user.output().contains("\033[36m"), user.output());
            enter(user, "tinfo:demo | cat", "done");
            assertTrue(user.output().contains("dumb, 31x97") && !user.output().contains("\033[36m\342"), user.output());
            assertFalse(karaf.console.output().matches("(?s).*(Underlines|█).*"), karaf.console.output());
            enter(karaf.console, "tinfo:doctor", "backend: termios");

            enter(karaf.console, "bundle:install -s " + plugin().toUri(), "Greeted through termios");
            karaf.console.expect("root");
            String pluginId = karaf.console.output().replaceFirst("(?s).*Bundle ID: (\\d+).*", "$1");
            enter(user, "plugin:key", "press one");
            enter(
                    karaf.console,
                    "bundle:update org.tinfo4j.backend.dumb; bundle:update org.tinfo4j.backend.termios",
                    "Greeted through termios");
            user.type("\033[1;5C");
            user.expect("got ctrl+right");
            enter(karaf.console, "tinfo:doctor", "backend: termios");

            enter(user, "bundle:uninstall " + pluginId + "; feature:uninstall tinfo4j; version", "4.4.10");
            assertFalse(karaf.run("bundle:list -s -t 0").contains("tinfo4j"));
            enter(user, "version", "4.4.10");
        }
    }

    @Test
    void karafsResolverPullsInAWorkingSet() throws IOException {
        String offered = Pattern.compile("mvn:[^<]+")
                .matcher(Files.readString(Project.ROOT.resolve("bundles/osgi/target/karaf/features.xml")))
                .results()
                .map(bundle ->
                        "<bundle dependency='" + !bundle.group().contains("-api") + "'>" + bundle.group() + "</bundle>")
                .collect(Collectors.joining());
        Path features = Files.writeString(
                scratch.resolve("features.xml"),
                "<features xmlns='http://karaf.apache.org/xmlns/features/v1.4.0' name='own'><feature name='own'><feature>scr</feature>"
                        + offered + "</feature></features>");
        try (Karaf karaf = new Karaf(Files.createDirectory(scratch.resolve("karaf")))) {
            enter(karaf.console, "feature:repo-add " + features.toUri() + "; feature:install -v own", "Done.");
            String backends = karaf.run("tinfo:backends");
            assertTrue(backends.contains("termios") && backends.contains("dumb"), backends);
        }
    }

    @Test
    void bndsResolverPullsInAWorkingSet() throws IOException {
        String[] jars = Stream.of("lib", "osgi")
                .flatMap(directory -> Project.files(Project.DIST.resolve(directory)).stream())
                .map(jar -> Command.of("cp", jar.toString(), scratch.toString()).output() + jar.getFileName())
                .toArray(String[]::new);
        bnd("index").with(jars).output();
        Files.createFile(
                Files.createDirectory(scratch.resolve("cnf")).resolve("build.bnd")); // This makes it a workspace.
        Path run = Files.writeString(
                scratch.resolve("app.bndrun"),
                "-standalone: " + scratch.resolve("index.xml").toUri()
                        + "\n-runfw: org.apache.felix.framework\n-runee: JavaSE-17\n-resolve.effective: active\n-runrequires: bnd.identity;id=org.tinfo4j\n");
        String resolved =
                bnd("resolve", "resolve", "-b", run.getFileName().toString()).output();
        assertTrue(
                Stream.of("org.tinfo4j.osgi", "org.tinfo4j.backend.dumb", "org.apache.felix.scr")
                        .allMatch(resolved::contains),
                resolved);
    }
}
