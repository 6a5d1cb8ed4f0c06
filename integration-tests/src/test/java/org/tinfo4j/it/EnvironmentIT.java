package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.it.support.Tmux;
import org.tinfo4j.spi.DescriptorKind;

/** Shells, JVM options, locales and file systems that a terminal meets. */
class EnvironmentIT {
    private final Pty pty = new Pty();

    @TempDir
    Path scratch;

    @AfterEach
    void end() {
        pty.close();
    }

    private static String line(Command command) {
        return "'" + String.join("' '", command.builder().command()) + "'";
    }

    private String xnuHabits() {
        Need.command("gcc", "gcc");
        Path library = scratch.resolve("xnu.so");
        Command.of("gcc", "-shared", "-fPIC", "-o", library.toString())
                .with(Project.ROOT
                        .resolve("integration-tests/src/test/c/xnu_habits.c")
                        .toString())
                .output();
        return "LD_PRELOAD=" + library;
    }

    @Test
    void aLineTypedAheadOfAQueryIsLeftToSystemInAndWhatThatReadAheadComesFirst() throws IOException {
        try (Probe probe = Probe.on(pty)) {
            String terminal = probe.open();
            pty.type("ab\n");
            pty.expect("ab");
            assertEquals("empty", probe.call(terminal, "queryCursorPosition", 30_000));
            assertEquals(
                    List.of("97", "b"), List.of(probe.call("Steps", "readSystemIn"), probe.call(terminal, "read")));
            assertEquals("ab\r\n", pty.output());
        }
    }

    @Test
    void whatSystemInReadAheadOfAPipeComesFirst() throws IOException {
        try (Probe probe =
                Probe.on(pty, Command.of("sh", "-c", "printf ab | " + line(Probe.java()) + " \"$@\"", "sh"))) {
            assertEquals("97", probe.call("Steps", "readSystemIn"));
            String terminal = probe.open();
            assertEquals(
                    List.of("b", "end of input"), List.of(probe.call(terminal, "read"), probe.call(terminal, "read")));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void neitherAReportNorALateReplyReachesTheShell(boolean isReport) throws IOException {
        try (Probe probe = Probe.on(pty)) {
            String terminal = probe.open();
            if (isReport) {
                probe.call(terminal, "rawMode");
                probe.call(terminal, "mouseReports");
            } else {
                assertEquals("empty", probe.call(terminal, "queryCursorPosition", 10));
            }
            probe.send("", "return");
            pty.expect("\033[c");
            pty.type((isReport ? "\033[<0;1;1m" : "\033[1;1R") + "\033[?1;2c");
            assertEquals(0, Command.exitOf(probe.process));
        }
        pty.take();
        pty.type("next\n");
        pty.run(Command.of("sh", "-c", "read line; printf \"[$line]\""));
        assertEquals("next\r\n[next]", pty.output());
    }

    @Test
    void aBackgroundJobsQueryIsEmptyAndSigtermEndsOneThatWaitsForRawMode() throws IOException {
        try (Tmux tmux = new Tmux();
                Probe probe = new Probe(Probe.java(), command -> {
                    tmux.enter(line(command) + " & wait %1; echo stopped $?");
                    return null;
                })) {
            String terminal = probe.open();
            assertEquals("empty", probe.call(terminal, "queryCursorPosition", 30_000));
            probe.send(terminal, "rawMode");
            tmux.expect("stopped 150");
            tmux.enter("job=$(jobs -p); kill %1; while kill -0 $job; do sleep 0.1; done; echo gone $?");
            tmux.expect("gone 0");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xrs", "--limit-modules=java.logging"})
    void everyCtrlZAndResizeWorksWithoutTheJvmsSignalsAndWithXnusSigaction(String option) throws IOException {
        String preload = xnuHabits();
        try (Tmux tmux = new Tmux();
                Probe probe = new Probe(Probe.java(option), command -> {
                    tmux.enter(preload + " " + line(command));
                    return null;
                })) {
            String terminal = probe.open();
            probe.call(terminal, "cbreakMode");
            probe.call(terminal, "alternateScreen");
            tmux.run("resize-window", "-x", "70", "-y", "20");
            assertEquals("resize 20x70", probe.call(terminal, "read", 30_000));
            for (int i = 0; i < 2; i++) {
                tmux.keys("C-z");
                Await.until(
                        () -> tmux.screen().contains("Stopped")
                                && tmux.screen().strip().endsWith("$"),
                        tmux::screen);
                tmux.enter("clear; fg");
                assertEquals("resize 20x70", probe.call(terminal, "read", 30_000));
                Await.until(() -> tmux.show("#{alternate_on}").equals("1"), tmux::screen);
            }
        }
    }

    @Test
    void twoTtysKeepTheirOwnModesWithXnusTcgetsid() throws IOException {
        try (Pty other = new Pty();
                Probe probe = Probe.on(pty, Probe.java().env(xnuHabits()).redirected("5<>" + other.path))) {
            other.stty("-echoctl", "erase", "^H");
            List<String> found = List.of(pty.modes(), other.modes());
            probe.call(probe.open(), "rawMode");
            probe.term("setupterm", "xterm", 5, "errret");
            probe.term("raw");
            probe.finish();
            assertEquals(found, List.of(pty.modes(), other.modes()));
        }
    }

    @ParameterizedTest
    @CsvSource({"LC_ALL=C,-Dstdout.encoding=UTF-8,é", "LANG,-Dnothing,é", "LC_ALL=C,-Dnothing,?"})
    void theEncodingIsTheJvmsAndUtf8WithNoLocale(String variable, String option, String expected) throws IOException {
        try (Probe probe = Probe.on(pty, Probe.java(option).env(variable))) {
            probe.call(probe.call(probe.open(), "print", "é"), "flush");
            assertEquals(expected, pty.output());
        }
    }

    /** Their {@code /dev/fd} calls everything a device, so the answer that Linux gives here must not be believed. */
    @ParameterizedTest
    @ValueSource(strings = {"FreeBSD", "OpenBSD", "NetBSD"})
    void theBsdsDoNotTellWhatADescriptorIs(String system) {
        assertEquals(
                "UNKNOWN",
                Probe.java("-Dos.name=" + system, OutputKind.class.getName()).output());
    }

    static final class OutputKind {
        private OutputKind() {}

        public static void main(String[] args) {
            System.out.print(DescriptorKind.of(1));
        }
    }

    @Test
    void aTimedReadSeesTheEndOfAPipeWithoutProc() throws IOException {
        try (Probe probe = new Probe(
                Probe.java("-Dos.name=FreeBSD", "-Dtinfo4j.backend=dumb"),
                command -> assertDoesNotThrow(command.builder()::start))) {
            String terminal = probe.open();
            assertEquals("empty", probe.call(terminal, "read", 30));
            probe.process.getOutputStream().write('a');
            probe.process.getOutputStream().close();
            assertEquals("97", probe.call("Steps", "readSystemIn"));
            assertEquals("end of input", probe.call(terminal, "read", 5000));
        }
    }

    @Test
    void onMacOsTheBuiltInEntryWinsForTerminalAlone() throws IOException {
        Need.ncurses();
        try (Probe probe = Probe.on(pty, Probe.java("-Dtinfo4j.backend=dumb"))) {
            probe.call("System", "setProperty", "os.name", "Mac OS X");
            assertTrue(probe.diagnose(probe.open()).contains("description: built-in"));
            probe.term("setupterm", null, 1, "errret");
            assertTrue(probe.diagnose(probe.term("cur_term")).contains("terminfo/x/xterm-256color"));
            String rare = probe.call(probe.call(probe.call("Terminal", "builder"), "type", "adm3a"), "open");
            assertTrue(probe.diagnose(rare).contains("terminfo/a/adm3a"));
        }
    }

    @Test
    void jnaUnpacksWhereItCanAndLeavesNothing() throws IOException {
        Command java = Probe.java("-Duser.home=?", "-Djava.io.tmpdir=/proc")
                .env("XDG_CACHE_HOME", "XDG_RUNTIME_DIR=" + scratch);
        java.builder().directory(scratch.toFile());
        try (Probe probe = Probe.on(pty, java)) {
            assertTrue(probe.diagnose(probe.open()).contains("backend: termios"));
            assertEquals(
                    List.of(List.of(), "null"),
                    List.of(Project.files(scratch), probe.call("System", "getProperty", "jna.tmpdir")));
        }
        try (Probe probe = Probe.on(pty, Probe.java("-Djna.tmpdir=/proc/none"))) {
            assertTrue(probe.diagnose(probe.open()).contains("set jna.tmpdir to"));
        }
    }
}
