package org.tinfo4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tinfo4j.Terminal;
import org.tinfo4j.it.probe.Inputs;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** What reading costs a whole process: a filter of piped lines, and the threads of a loop of frames. */
final class Reads {
    private static final int ROUNDS = 11;
    private static final int FRAMES = 600;

    private Reads() {}

    static final class Ours {
        private Ours() {}

        public static void main(String[] args) {
            try (Terminal terminal = Terminal.open()) {
                for (Optional<String> line = terminal.readLine(); line.isPresent(); line = terminal.readLine()) {
                    terminal.println(line.get());
                }
            }
        }
    }

    static final class Jdk {
        private Jdk() {}

        public static void main(String[] args) throws IOException {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                System.out.println(line);
            }
        }
    }

    static final class Frames {
        private Frames() {}

        public static void main(String[] args) {
            long threads;
            try (Terminal terminal = Terminal.open()) {
                terminal.rawMode();
                threads = Inputs.threadsForFrames(terminal, FRAMES, Duration.ofMillis(16));
            }
            System.out.print("threads " + threads);
        }
    }

    public static void main(String[] args) throws IOException {
        System.out.print(measure(Path.of(args[0])));
    }

    /** Returns the rows of the table. */
    static String measure(Path build) throws IOException {
        StringBuilder rows = new StringBuilder();
        for (int lines : List.of(20_000, 200_000)) {
            Path input = Files.write(
                    build.resolve("lines"),
                    IntStream.range(0, lines)
                            .mapToObj(line -> "line " + line + " of a log, with a few more words to fill it")
                            .toList());
            List<Double> ours = new ArrayList<>();
            List<Double> peers = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                ours.add(filter(build, Ours.class, input));
                peers.add(filter(build, Jdk.class, input));
            }
            rows.append(String.format(
                    Locale.ROOT,
                    "| A `readLine` filter of %,d piped lines, whole run | %.0f ms | `BufferedReader` %.0f ms | %.2f |%n",
                    lines,
                    Startup.median(ours),
                    Startup.median(peers),
                    Startup.median(peers) / Startup.median(ours)));
        }
        try (Pty pty = new Pty()) {
            String threads = pty.run(java(build, Frames.class)).replaceFirst("(?s).*threads ", "");
            rows.append("| Threads started by " + FRAMES + " frames of a scope and `read(16 ms)` | " + threads
                    + " | | |\n");
        }
        return rows.toString();
    }

    /** Both ends are pipes, and what comes out must be what went in. */
    private static double filter(Path build, Class<?> main, Path input) {
        Command command = java(build, main);
        command.builder()
                .command()
                .addAll(0, List.of("sh", "-c", "cat \"$0\" | \"$@\" | cmp - \"$0\"", input.toString()));
        long start = System.nanoTime();
        command.output();
        return (System.nanoTime() - start) / 1e6;
    }

    private static Command java(Path build, Class<?> main) {
        String jars = main == Jdk.class ? "" : Startup.libraryJars() + ":";
        return Command.of(
                Project.JAVA,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                jars + build.resolve("test-classes"),
                main.getName());
    }
}
