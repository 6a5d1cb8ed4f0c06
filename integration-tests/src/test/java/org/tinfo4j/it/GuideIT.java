package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tinfo4j.it.probe.Statuses;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.it.support.Tmux;
import org.tinfo4j.it.support.Wine;

/** The guide's programs as their users would run them: in tmux, in a pipe and on the classic Windows console. */
class GuideIT {
    private static final String BUILT =
            "built module 1\nbuilt module 2\nbuilt module 3\nbuilt module 4\nbuilt module 5";
    private static List<String> classPath;
    private static Wine wine;

    @BeforeAll
    static void compile() throws IOException {
        Path classes = DocExamples.compile(
                DocExamples.blocks(Project.ROOT.resolve("docs/guide.md").toString(), "java"));
        Stream<String> lanterna =
                Stream.of(System.getProperty("java.class.path").split(":")).filter(entry -> entry.contains("lanterna"));
        classPath = Stream.concat(Stream.of(classes.toString(), Project.LIB, Probe.CLASSES), lanterna)
                .toList();
    }

    @AfterAll
    static void stopWine() {
        if (wine != null) {
            wine.close();
        }
    }

    private static Command java(String program) {
        return Command.of(
                Project.JAVA, "--enable-native-access=ALL-UNNAMED", "-cp", String.join(":", classPath), program);
    }

    private static Tmux inTmux(String program) {
        Tmux tmux = new Tmux();
        tmux.enter("export LC_ALL=C.UTF-8 CLASSPATH='" + String.join(":", classPath) + "'; j() { " + Project.JAVA
                + " --enable-native-access=ALL-UNNAMED $1; }; clear; echo ready");
        Await.until(() -> tmux.screen().startsWith("ready"), tmux::screen);
        tmux.enter("j " + program);
        return tmux;
    }

    /** Wine's console draws on the pty, and tmux shows that. */
    private static Tmux onWindows(String program) {
        wine = wine != null ? wine : new Wine();
        Tmux tmux = new Tmux();
        String path = classPath.stream().map(Wine::path).collect(Collectors.joining(";"));
        tmux.enter("clear; env -u TERM -u DISPLAY LC_ALL=C.UTF-8 WINEDEBUG=-all WINEPREFIX="
                + Wine.CACHE.resolve("wine") + " wine " + Wine.JRE.resolve("bin/java.exe")
                + " -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -cp '" + path + "' " + program
                + "; printf '\\nstatus %s\\n' $?");
        return tmux;
    }

    /** Wine takes the pty over only at a program's first read. */
    private static void awaitKeys(Tmux tmux) {
        Await.until(() -> tmux.modes().contains("-icanon"), tmux::screen);
    }

    /** Whether each run is on Windows, whose JVM takes seconds to start. */
    static Stream<Boolean> platforms() {
        return Project.RIGS ? Stream.of(false, true) : Stream.of(false);
    }

    private static Tmux start(String program, boolean windows) {
        return windows ? onWindows(program) : inTmux(program + "; echo status $?");
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void aBuildLeavesItsLogInColourAndNothingElse(boolean windows) {
        try (Tmux tmux = start("Build", windows)) {
            tmux.expect("status 0");
            assertTrue(tmux.screen().matches("(?s).*" + BUILT + "\\s*status 0.*"), tmux.screen());
            assertTrue(tmux.run("capture-pane", "-p", "-e").contains("32mbuilt"));
            assertEquals("1", tmux.show("#{cursor_flag}"));
        }
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void aPromptEditsAndHidesThePassword(boolean windows) {
        try (Tmux tmux = start("Login", windows)) {
            tmux.expect("Name:");
            awaitKeys(tmux);
            tmux.keys("Aax", "BSpace", "Left", "d", "Enter");
            tmux.expect("Password:");
            tmux.keys("secret", "Enter");
            tmux.expect("Name: Ada\nPassword:\nHello, Ada. That was 6 characters.");
        }
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void aViewerScrollsAndLeaves(boolean windows) {
        try (Tmux tmux = start("Viewer", windows)) {
            tmux.expect("line 1");
            awaitKeys(tmux);
            assertTrue(tmux.screen().startsWith("Title\nDown scrolls"), tmux.screen());
            tmux.keys("Down");
            tmux.expect("line 2");
            tmux.keys("q");
            tmux.expect("status 0");
            assertFalse(tmux.screen().contains("scrolls"), tmux.screen());
        }
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void picocliIsColoured(boolean windows) {
        try (Tmux tmux = start("Greet", windows)) {
            tmux.expect("status 0");
            assertTrue(tmux.run("capture-pane", "-p", "-e").contains("32mhello"), tmux.screen());
        }
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void aLanternaDialogIsDrivenByKeys(boolean windows) {
        try (Tmux tmux = start("Dialog", windows)) {
            tmux.expect("Your name?");
            awaitKeys(tmux);
            tmux.keys("Aa", "Left", "d", "Tab", "Enter");
            tmux.expect("Hello, Ada");
        }
    }

    @Test
    void aPipeGetsPlainText() {
        assertEquals(BUILT + "\n", java("Build").output());
        assertEquals(
                "Name: Password: Hello, Ada. That was 3 characters.\n",
                java("Login").input("Ada\r\nabc").output());
        assertTrue(java("Viewer").input("q").output().matches("Title\n[ -~\n]*line 1"));
        assertTrue(java("Greet").output().matches("Usage: greet [ -~\n]*Says hello[ -~\n]*"));
    }

    @Test
    void aPasswordStaysHiddenWithoutANativeBackend() {
        try (Pty pty = new Pty()) {
            Process login =
                    pty.start(java("Login").env("JAVA_TOOL_OPTIONS=-Dtinfo4j.backend=dumb -Djdk.console=java.base"));
            pty.expect("Name: ");
            pty.type("Ada\r");
            Await.until(() -> pty.flags().contains("-echo"), pty::output);
            pty.type("secret\r");
            pty.expect("6 characters");
            assertEquals(0, Command.exitOf(login));
            assertFalse(pty.output().contains("secret"));
        }
    }

    @Test
    void statusLinesLeaveNoDebris() {
        try (Tmux tmux = inTmux(Statuses.class.getName())) {
            tmux.expect("STATUS");
            tmux.keys("p", "Enter");
            Await.until(
                    () -> tmux.screen().matches("(?s).*(from thread \\d\n){8}[漢字]{39}\nSTATUS -+\\s*"), tmux::screen);
            tmux.run("resize-window", "-x", "40");
            Await.until(() -> tmux.screen().matches("(?s).*thread \\d\n[漢字]{19}\nSTATUS -{32}\\s*"), tmux::screen);
            tmux.keys("C-z");
            tmux.expect("Stopped");
            assertFalse(tmux.screen().matches("(?s).*(漢|STATUS).*"), tmux.screen());
            tmux.enter("fg");
            tmux.expect("STATUS");
            tmux.keys("c", "Enter");
            tmux.expect("crashed");
            assertFalse(tmux.run("capture-pane", "-p", "-S", "-").matches("(?s).*(漢|STATUS).*"), tmux.screen());
        }
    }

    @Test
    void eachCapturedStreamKeepsItsOwnDestination(@TempDir Path scratch) throws IOException {
        try (Pty pty = new Pty()) {
            Process program = pty.start(java(Statuses.class.getName()).redirected("2>" + scratch.resolve("errors")));
            pty.expect("STATUS");
            pty.type("pc\r");
            assertEquals(1, Command.exitOf(program));
            assertFalse(pty.output().contains("thread"), pty.output());
            assertTrue(Files.readString(scratch.resolve("errors"))
                    .matches("(?s)(from thread \\d\n){8}Exception .*crashed.*"));
        }
    }
}
