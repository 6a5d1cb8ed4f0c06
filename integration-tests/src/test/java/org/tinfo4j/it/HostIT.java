package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** Whole frameworks in processes of their own. */
class HostIT {
    @TempDir
    Path scratch;

    @Test
    void aUserStopsABackendInTheShellAndWatchesTheChoiceChange() throws IOException {
        try (Pty pty = new Pty()) {
            Process host = pty.start(
                    Command.tinfo4j("host", DocExamples.backendBundle().toString())
                            .env("JAVA_OPTS=-Djava.io.tmpdir=" + scratch));
            pty.expect("g! ");
            assertTrue(pty.output().matches("(?s)tinfo4j's plugin host.*tinfo:doctor.*exit.*"), pty.output());
            pty.type("nonsense\003help tinfo:doctr\033[Do\r");
            pty.expect("say which backend");
            pty.type("nonsense\r");
            pty.expect("Command not found: nonsense");
            pty.type("tinfo:backends\n");
            pty.expect("dumb");
            assertTrue(pty.output().contains("write-only"));
            String termios = pty.output().replaceFirst("(?s).*termios +(\\d+) .*", "$1");
            pty.type("tinfo:doctor\n");
            pty.expect("backend: termios");
            pty.type("stop " + termios + "\ntinfo:doctor\n");
            pty.expect("backend: dumb");
            pty.type("start " + termios + "\ntinfo:demo\n");
            pty.expect("termios backend");
            pty.expect("g! ");
            pty.type("exit\n");
            assertEquals(0, Command.exitOf(host));
            assertEquals(List.of(), Project.files(scratch));
        }
    }

    @Test
    void aFileThatIsNoBundleIsAClearError() throws IOException {
        Path junk = Files.writeString(scratch.resolve("junk.jar"), "junk");
        Command.Result result = Command.tinfo4j("host", junk.toString()).run();
        assertEquals(1, result.status());
        assertTrue(
                result.err().startsWith("tinfo4j host: " + junk)
                        && result.err().lines().count() == 1,
                result.err());
    }

    @Test
    void stoppingTheFrameworkRestoresTheTerminalAndLeavesNoThreadOrHook() throws IOException {
        // The probe itself needs the API's classes; the bundles get their own copy.
        String classPath = Project.path("org.apache.felix.framework", "tinfo4j-api") + ":" + Probe.CLASSES;
        try (Pty pty = new Pty();
                Probe probe =
                        Probe.on(pty, Probe.java("--add-opens=java.base/java.lang=ALL-UNNAMED", "-cp", classPath))) {
            String cooked = pty.modes();
            String threads = probe.call("Steps", "threads");
            assertEquals(
                    "null",
                    probe.call(
                            "EmbeddedFramework",
                            "start",
                            scratch,
                            Project.path(
                                    "org.osgi.util.function",
                                    "org.osgi.util.promise",
                                    "org.osgi.service.component",
                                    "org.apache.felix.scr",
                                    "jna",
                                    "tinfo4j-api",
                                    "tinfo4j-backend-termios",
                                    "tinfo4j-backend-dumb",
                                    "tinfo4j-osgi")));
            assertEquals("null", probe.call("EmbeddedFramework", "leaveTerminalOpen"));
            assertNotEquals(cooked, pty.modes());
            assertEquals("[tinfo4j-restore]", probe.call("Steps", "shutdownHooks"));
            probe.call("EmbeddedFramework", "stop");
            assertEquals(cooked, pty.modes());
            pty.expect("\033[?1049l");
            assertEquals("[]", probe.call("Steps", "shutdownHooks"));
            Await.until(() -> threads.equals(probe.call("Steps", "threads")), () -> probe.call("Steps", "threads"));
        }
    }

    @Test
    void theKarafFeatureNamesTheBundlesThatTheBuildMade() throws IOException {
        String features = Files.readString(Project.ROOT.resolve("bundles/osgi/target/karaf/features.xml"));
        List<String> jars = Pattern.compile("mvn:[\\w.]+/([\\w-]+)/([^/<]+)")
                .matcher(features)
                .results()
                .map(match -> match.group(1) + "-" + match.group(2) + ".jar")
                .toList();
        assertEquals(7, jars.size());
        jars.forEach(jar -> assertTrue(Files.exists(Project.jar(jar)), jar));
    }
}
