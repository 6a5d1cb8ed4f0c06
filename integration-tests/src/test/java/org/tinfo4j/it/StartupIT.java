package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** A program pays for a thing when it first uses it. That is judged by the classes that it loads, and not by a clock. */
class StartupIT {
    private static final List<String> NOT_FOR_PRINTING = List.of(
            "com.sun.jna.",
            "java.util.logging.",
            "java.util.regex.",
            "java.lang.runtime.ObjectMethods",
            "org.tinfo4j.backend.termios.",
            "org.tinfo4j.backend.win32con.",
            "org.tinfo4j.internal.input.",
            "org.tinfo4j.internal.modes.",
            "org.tinfo4j.internal.session.Reconciler");

    @TempDir
    Path directory;

    static final class Program {
        private Program() {}

        public static void main(String[] args) {
            try (Terminal terminal = Terminal.open()) {
                terminal.println(terminal.isInteractive() ? "shown" : "kept", Style.PLAIN.foreground(Color.GREEN));
                terminal.flush();
                switch (args[0]) {
                    case "stream" -> terminal.printStream().println("\033[1mbold\033[m");
                    case "size" -> terminal.println(terminal.size().columns());
                    case "diagnose" -> terminal.println(terminal.diagnostics());
                    case "style" -> terminal.setStyle(Style.PLAIN.bold());
                    case "raw" -> terminal.rawMode().close();
                    case "filter" -> copyLines(terminal);
                    case "measuring filter" -> {
                        terminal.println(terminal.readLine().orElseThrow());
                        terminal.println(terminal.diagnostics().backend());
                        copyLines(terminal);
                    }
                    default -> {}
                }
            }
        }

        private static void copyLines(Terminal terminal) {
            for (Optional<String> line = terminal.readLine(); line.isPresent(); line = terminal.readLine()) {
                terminal.println(line.get());
            }
        }
    }

    public static final class Watching implements Backend {
        @Override
        public String name() {
            return "watching";
        }

        @Override
        public int priority() {
            return 1000;
        }

        @Override
        public Device open(String type, Endpoint endpoint) throws DeclinedException {
            System.out.println("asked");
            throw new DeclinedException("it only watches");
        }
    }

    @Test
    void printingOnATtyLoadsNoNativeCodeAndNoInput() throws IOException {
        assertTrue(onPty(program("print")).startsWith("\033[32mshown"));
        assertEquals(List.of(), loadedNeedlessly());
        assertTrue(onPty(program("stream")).contains("\033[1mbold"));
        assertEquals(List.of(), loadedNeedlessly());
    }

    @Test
    void printingToAPipeBesideATtyLoadsNoNativeCode() throws IOException {
        Command command = program("print");
        command.builder().command().addAll(0, List.of("sh", "-c", "\"$@\" | cat", "sh"));
        assertEquals("kept\r\n", onPty(command));
        assertEquals(List.of(), loadedNeedlessly());
    }

    @Test
    void aPipeWithoutColourGetsItsDescriptionOnlyWhenAsked() throws IOException {
        assertEquals("kept\n", program("print").output());
        assertEquals(
                List.of(),
                loaded().stream().filter(name -> name.contains(".lookup.")).toList());

        String late = program("diagnose").env("TERM=xterm-unheard-of").output();
        assertTrue(late.contains("type: xterm\n") && late.contains("the type is unknown; using xterm"), late);
        assertEquals(
                program("diagnose").env("TERM=xterm-unheard-of").env("LINES=24").output(), late);
    }

    @Test
    void forcedColourInAPipeFollowsTheDescription() {
        assertTrue(program("diagnose").env("FORCE_COLOR=1").output().contains("colors: 256"));
    }

    /** Its service file has all that such a file may: comments, blanks and Windows' line ends. */
    @Test
    void anotherAuthorsBackendIsAskedAtOpen() throws IOException {
        Path services = Files.createDirectories(directory.resolve("META-INF/services"));
        Files.writeString(
                services.resolve(Backend.class.getName()),
                "# org.tinfo4j.backend.\r\n\r\n\t" + Watching.class.getName() + " # last\r\n");
        assertEquals("asked\nkept\n", program("print").output());
    }

    @Test
    void aFilterBesideATtyLoadsNoNativeCode() throws IOException {
        assertEquals("kept\r\na\r\n^Ab\r\nc\r\n", onPty(betweenPipes(program("filter"))));
        assertEquals(
                List.of(),
                loaded().stream().filter(name -> name.contains(".termios.")).toList());
    }

    @Test
    void aFilterOfNothingLoadsNoNativeCode() throws IOException {
        assertTrue(onPty(program("filter").redirected("</dev/null")).contains("shown"));
        assertEquals(
                List.of(),
                loaded().stream().filter(name -> name.contains(".termios.")).toList());
    }

    @Test
    void aFilterReadsOnAfterItsBackendIsChosen() {
        assertEquals("kept\r\na\r\ntermios\r\n^Ab\r\nc\r\n", onPty(betweenPipes(program("measuring filter"))));
    }

    private static Command betweenPipes(Command command) {
        command.builder().command().addAll(0, List.of("sh", "-c", "printf 'a\\n\\1b\\nc' | \"$@\" | cat", "sh"));
        return command;
    }

    @Test
    void theSizeIsTheWindowsAfterPrinting() {
        try (Pty pty = new Pty()) {
            pty.stty("cols", "97");
            assertTrue(pty.run(program("size")).endsWith("97\r\n"));
        }
    }

    @Test
    void aStyleThatStaysOnHasSignalsHandled() throws IOException {
        onPty(program("style"));
        assertTrue(loaded().contains("org.tinfo4j.backend.termios.Signals"));
    }

    @Test
    void rawModeSeedsNoRandomNumbersAndLeavesNoFile() throws IOException {
        Path temporary = Files.createDirectory(directory.resolve("tmp"));
        onPty(program("raw", "-Djava.io.tmpdir=" + temporary));
        assertTrue(loaded().contains("com.sun.jna.Function"));
        assertFalse(loaded().contains("java.security.SecureRandom"));
        assertEquals(List.of(), Project.files(temporary));
    }

    /** {@code LINES} has the choice made at open, and is the window's own here. */
    @Test
    void aLateChoiceHasTheDiagnosticsOfAnEarlyOne() {
        String late = onPty(program("diagnose"));
        assertTrue(late.contains("backend: termios"), late);
        assertEquals(onPty(program("diagnose").env("LINES=24")), late);

        String[] noNativeCode = {"-Djna.nounpack=true", "-Djna.nosys=true"};
        String fallen = onPty(program("diagnose", noNativeCode));
        assertTrue(fallen.contains("declined termios: native code cannot be loaded"), fallen);
        assertEquals(onPty(program("diagnose", noNativeCode).env("LINES=24")), fallen);
    }

    private static String onPty(Command command) {
        try (Pty pty = new Pty()) {
            return pty.run(command);
        }
    }

    private Command program(String step, String... options) {
        return Command.of(Project.JAVA, "--enable-native-access=ALL-UNNAMED")
                .with("-Xlog:class+load:file=" + directory.resolve("classes") + ":none:filecount=0")
                .with(options)
                .with("-cp", Project.LIB + ":" + Probe.CLASSES + ":" + directory, Program.class.getName(), step)
                .env("TERM=xterm-256color");
    }

    private List<String> loaded() throws IOException {
        return Files.readAllLines(directory.resolve("classes")).stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
    }

    private List<String> loadedNeedlessly() throws IOException {
        return loaded().stream()
                .filter(name -> NOT_FOR_PRINTING.stream().anyMatch(name::startsWith)
                        || (name.startsWith("org.tinfo4j.") && name.contains("$$Lambda")))
                .toList();
    }
}
