package org.tinfo4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fusesource.jansi.AnsiConsole;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Tmux;

/** The programs whose whole run is timed. Each prints one styled line, in tmux, which answers queries, or with no tty at all. */
final class Startup {
    private static final int ROUNDS = 11;
    private static final String NO_TTY = " </dev/null >/dev/null 2>&1";

    private Startup() {}

    static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    static final class Ours {
        private Ours() {}

        public static void main(String[] args) {
            try (Terminal terminal = Terminal.open()) {
                if (args.length > 0) {
                    terminal.rawMode();
                }
                terminal.println("hello", Style.PLAIN.bold().foreground(Color.GREEN));
            }
        }
    }

    static final class Jline {
        private Jline() {}

        public static void main(String[] args) throws IOException {
            try (org.jline.terminal.Terminal terminal = org.jline.terminal.TerminalBuilder.builder()
                    .dumb(args.length == 0)
                    .build()) {
                if (args.length > 0) {
                    terminal.enterRawMode();
                }
                new AttributedString("hello", AttributedStyle.BOLD.foreground(AttributedStyle.GREEN)).println(terminal);
                terminal.flush();
            }
        }
    }

    static final class Jansi {
        private Jansi() {}

        public static void main(String[] args) {
            AnsiConsole.systemInstall();
            System.out.println("\033[1;32mhello\033[m");
            AnsiConsole.systemUninstall();
        }
    }

    /** Runs inside tmux: times the commands of one file, taking turns so that drift falls on all alike, and writes their medians to another. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> commands = Files.readAllLines(Path.of(args[0]));
        List<List<Double>> times = commands.stream()
                .<List<Double>>map(command -> new ArrayList<>())
                .toList();
        for (int turn = 0; turn < ROUNDS * commands.size(); turn++) {
            long start = System.nanoTime();
            if (new ProcessBuilder("sh", "-c", "exec " + commands.get(turn % commands.size()))
                            .inheritIO()
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException("failed: " + commands.get(turn % commands.size()));
            }
            times.get(turn % commands.size()).add((System.nanoTime() - start) / 1e6);
        }
        Files.write(
                Path.of(args[1]),
                times.stream().map(each -> String.valueOf(median(each))).toList());
    }

    /** What a program gets by depending on {@code tinfo4j-all}. */
    static String libraryJars() {
        return Project.path(
                "tinfo4j-api",
                "tinfo4j-backend-win32con",
                "tinfo4j-backend-termios",
                "tinfo4j-backend-dumb",
                "tinfo4j-database",
                "jna",
                "jansi");
    }

    /** Returns the rows of the table. */
    static String measure(Path build) throws IOException {
        String ours = libraryJars();
        String jline = Project.files(build.resolve("dependency")).stream()
                .map(Path::toString)
                .filter(jar -> jar.contains("/jline-") && !jar.contains("/jline-reader"))
                .collect(Collectors.joining(":"));
        Path commands = Files.write(
                build.resolve("commands"),
                List.of(
                        java(build, "", Empty.class),
                        java(build, ours, Ours.class) + " raw",
                        java(build, jline, Jline.class) + " raw",
                        java(build, ours, Ours.class) + NO_TTY,
                        java(build, jline, Jline.class) + NO_TTY,
                        java(build, Project.path("jansi"), Jansi.class) + NO_TTY,
                        Project.TINFO4J + " tput setaf 1",
                        java(build, ours, Ours.class),
                        java(build, Project.path("jansi"), Jansi.class)));
        Path medians = build.resolve("medians");
        try (Tmux tmux = new Tmux()) {
            tmux.enter(java(build, Project.LIB, Startup.class) + " " + commands + " " + medians + "; echo status $?");
            tmux.expect("status 0");
        }
        double[] took = Files.readAllLines(medians).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        return row("Start-up added, raw mode in tmux", took[1] - took[0], "JLine", took[2] - took[0])
                + row("Start-up added, on a tty", took[7] - took[0], "Jansi", took[8] - took[0])
                + row("Start-up added, no tty", took[3] - took[0], "JLine", took[4] - took[0])
                + row("The same", took[3] - took[0], "Jansi", took[5] - took[0])
                + row("`tinfo4j tput setaf 1`, whole run", took[6], "an empty JVM", took[0]);
    }

    private static String row(String work, double ours, String peer, double peers) {
        return String.format(
                Locale.ROOT, "| %s | %.0f ms | %s %.0f ms | %.2f |%n", work, ours, peer, peers, peers / ours);
    }

    private static String java(Path build, String jars, Class<?> main) {
        return Project.JAVA + " --enable-native-access=ALL-UNNAMED -cp '" + jars + ":" + build.resolve("test-classes")
                + "' '" + main.getName() + "'";
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
