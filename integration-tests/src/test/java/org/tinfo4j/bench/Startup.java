package org.tinfo4j.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tinfo4j.Terminal;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** The programs whose whole run is timed. */
final class Startup {
    private Startup() {}

    static final class Empty {
        private Empty() {}

        public static void main(String[] args) {}
    }

    static final class Ours {
        private Ours() {}

        public static void main(String[] args) {
            try (Terminal terminal = Terminal.open()) {
                terminal.rawMode();
            }
        }
    }

    static final class Jline {
        private Jline() {}

        public static void main(String[] args) throws IOException {
            try (org.jline.terminal.Terminal terminal =
                    org.jline.terminal.TerminalBuilder.builder().dumb(false).build()) {
                terminal.enterRawMode();
            }
        }
    }

    /** Median milliseconds added to an empty JVM. The programs take turns, so that drift falls on all alike. */
    static Map<String, Double> measure(Path build) {
        String ours = Project.path(
                "tinfo4j-api",
                "tinfo4j-backend-win32con",
                "tinfo4j-backend-termios",
                "tinfo4j-backend-dumb",
                "tinfo4j-database",
                "jna",
                "jansi");
        String jline = Project.files(build.resolve("dependency")).stream()
                .map(Path::toString)
                .filter(jar -> jar.contains("/jline-"))
                .collect(Collectors.joining(":"));
        Map<String, List<Double>> times = new HashMap<>();
        try (Pty pty = new Pty()) {
            for (int round = 0; round < 21; round++) {
                time(times, "empty", () -> pty.run(java(build, "", Empty.class)));
                time(times, "start.tty", () -> pty.run(java(build, ours, Ours.class)));
                time(times, "jline.start", () -> pty.run(java(build, jline, Jline.class)));
                time(
                        times,
                        "start.pipe",
                        () -> pty.run(java(build, ours, Ours.class).redirected("</dev/null >/dev/null 2>&1")));
            }
        }
        return times.keySet().stream()
                .collect(Collectors.toMap(name -> name, name -> median(times.get(name)) - median(times.get("empty"))));
    }

    private static Command java(Path build, String jars, Class<?> main) {
        return Command.of(
                Project.JAVA,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                jars + ":" + build.resolve("test-classes"),
                main.getName());
    }

    private static void time(Map<String, List<Double>> times, String name, Runnable program) {
        long start = System.nanoTime();
        program.run();
        times.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
