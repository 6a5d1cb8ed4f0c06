package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.it.probe.Password;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.it.support.Wine;

/** A password is hidden or refused, for each of the 27 ways to connect the three streams to a tty, a pipe or a file. */
class PasswordIT {
    private static final String SECRET = "hunter2";

    @TempDir
    Path scratch;

    private enum Kind {
        TTY,
        PIPE,
        FILE
    }

    private record Streams(Kind in, Kind out, Kind err) {
        static List<Streams> all() {
            List<Streams> all = new ArrayList<>();
            for (Kind in : Kind.values()) {
                for (Kind out : Kind.values()) {
                    for (Kind err : Kind.values()) {
                        all.add(new Streams(in, out, err));
                    }
                }
            }
            return all;
        }

        boolean hasTty() {
            return List.of(in, out, err).contains(Kind.TTY);
        }

        /** Without modes only the JDK can hide a password, and only if the output is the terminal too. */
        boolean typesBesideRedirection() {
            return in == Kind.TTY && out != Kind.TTY;
        }

        /** A script that runs its arguments so. Its pipes lead to the tty in the end. */
        String script() {
            return (in == Kind.PIPE ? "cat in | " : "") + "\"$@\" " + (in == Kind.FILE ? "<in " : "")
                    + List.of("", "> >(cat) ", ">out ").get(out.ordinal())
                    + List.of("", "2> >(cat >&2)", "2>err").get(err.ordinal());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"termios", "dumb"})
    void onPosix(String backend) throws IOException {
        for (Streams streams : Streams.all()) {
            Path directory = newDirectory();
            Command java = Probe.java("-Dtinfo4j.backend=" + backend, Password.class.getName(), directory.toString());
            java.builder()
                    .directory(directory.toFile())
                    .command()
                    .addAll(0, List.of("bash", "-c", streams.script(), "bash"));
            try (Pty pty = new Pty()) {
                String before = pty.modes();
                Process process = pty.start(java);
                answer(streams, pty, directory);
                assertEquals(0, Command.exitOf(process), pty::output);
                check(streams, backend.equals("dumb") && streams.typesBesideRedirection(), directory, pty.output());
                assertEquals(before, pty.modes(), streams::toString);
            }
        }
    }

    /** Such a terminal may be an editor's window, which has the echo off and is left alone. Any other must have it stopped. */
    @ParameterizedTest
    @ValueSource(strings = {"termios", "stty"})
    void onATerminalThatCannotMoveUp(String backend) throws IOException {
        Path directory = newDirectory();
        Streams streams = new Streams(Kind.TTY, Kind.TTY, Kind.TTY);
        Command java = Probe.java("-cp", Project.LIB + ":" + Stty.JAR + ":" + Probe.CLASSES)
                .with("-Dtinfo4j.backend=" + backend, Password.class.getName(), directory.toString())
                .env("TERM=dumb");
        try (Pty pty = new Pty()) {
            Process process = pty.start(java);
            answer(streams, pty, directory);
            assertEquals(0, Command.exitOf(process), pty::output);
            check(streams, false, directory, pty.output());
        }
    }

    /** A Unix pipe is no pipe to a program under Wine, so a Windows JVM connects the streams. */
    @Tag("rig")
    @ParameterizedTest
    @ValueSource(strings = {"win32con", "dumb"})
    void onWindows(String backend) throws IOException {
        try (Wine wine = new Wine();
                Pty pty = new Pty();
                Probe launcher = Probe.on(pty, wine.probe())) {
            String before = launcher.call("Console", "inputMode");
            for (Streams streams : Streams.all()) {
                // Wine is slow, and these backends ask of standard error at most whether it is the console.
                if (streams.err() != (streams.out() == Kind.TTY ? Kind.FILE : Kind.TTY)
                        && streams.err() != streams.out()) {
                    continue;
                }
                Path directory = newDirectory();
                launcher.send(
                        "Password",
                        "launch",
                        backend,
                        Wine.path(directory),
                        streams.in(),
                        streams.out(),
                        streams.err());
                answer(streams, pty, directory);
                assertEquals("0", launcher.result(), pty::output);
                // Wine's pipes have no size, so without native code they cannot be told from a console.
                boolean isDumb = backend.equals("dumb") || !streams.hasTty();
                boolean refuses = isDumb && (streams.typesBesideRedirection() || streams.in() == Kind.PIPE);
                check(streams, refuses, directory, pty.output() + launcher.call("Console", "text"));
                assertEquals(before, launcher.call("Console", "inputMode"), streams::toString);
            }
        }
    }

    private Path newDirectory() throws IOException {
        Path directory = Files.createTempDirectory(scratch, "run");
        Files.writeString(directory.resolve("in"), SECRET + "\n");
        return directory;
    }

    private static void answer(Streams streams, Pty pty, Path directory) {
        Path result = directory.resolve("result");
        Await.until(
                () -> Files.exists(directory.resolve("reading")) || Files.exists(result),
                () -> streams + ": " + pty.output());
        if (streams.in() == Kind.TTY && !Files.exists(result)) {
            // Wine's console does the echoing itself, but takes the pty over only once a program waits for a key.
            Await.until(() -> pty.flags().contains("-echo"), () -> streams + ": the tty still echoes");
            pty.type(SECRET + "\r");
        }
    }

    private static void check(Streams streams, boolean refuses, Path directory, String shown) throws IOException {
        assertFalse(shown.contains(SECRET), streams::toString);
        assertEquals(refuses ? "refused" : SECRET, Files.readString(directory.resolve("result")), streams::toString);
    }
}
