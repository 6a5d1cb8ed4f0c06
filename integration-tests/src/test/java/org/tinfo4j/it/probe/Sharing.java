package org.tinfo4j.it.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.tinfo4j.Scope;
import org.tinfo4j.StatusLines;
import org.tinfo4j.Terminal;

/** Programs that share the screen with others. The first argument names one, and the second a directory of gates. */
@SuppressWarnings("DefaultCharset") // These programs use the streams as ordinary ones do.
public final class Sharing {
    private static Path gates;

    private Sharing() {}

    /** Waits until the test has made a file of this name. */
    private static void gate(String name) {
        while (!Files.exists(gates.resolve(name))) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    private static StatusLines status(Terminal terminal) {
        StatusLines status = terminal.statusLines();
        status.set(List.of("STATUS one", "STATUS two"));
        return status;
    }

    private static Terminal captured() {
        Terminal terminal = Terminal.open();
        terminal.captureSystemStreams();
        return terminal;
    }

    private static Thread start(Runnable task) {
        Thread thread = new Thread(task, "worker");
        thread.start();
        return thread;
    }

    public static void main(String[] arguments) throws Exception {
        gates = Path.of(arguments[1]);
        Sharing.class.getDeclaredMethod(arguments[0]).invoke(null);
    }

    static void returns() {
        Terminal terminal = captured();
        status(terminal);
        System.out.print("one\r");
        System.out.print("\n");
        System.out.println("Downloading x\r\033[KDone");
        System.out.println("-\b/\bok");
        terminal.printStream().println("a\033[6Cb");
        terminal.print("42 of 100\r").flush();
        gate("end");
        terminal.println();
    }

    static void othersLines() throws Exception {
        System.out.print("Loading");
        Terminal terminal = Terminal.open();
        status(terminal);
        terminal.run(new ProcessBuilder("printf", "token"));
        gate("end");
    }

    static void updates() {
        Terminal terminal = Terminal.open();
        for (int i = 0; i < 50; i++) {
            try (StatusLines status = terminal.statusLines()) {
                status.set(List.of("👍🏽👍🏽 " + "STATUS ".repeat(20), "STATUS two"));
            }
        }
    }

    static void twoTerminals() {
        Terminal outer = Terminal.open();
        status(Terminal.builder().standardError().open());
        outer.println("first").flush().println("second").flush();
        gate("screen");
        Scope screen = outer.alternateScreen();
        try (Terminal inner = Terminal.open()) {
            inner.alternateScreen();
        }
        outer.moveTo(10, 60).print("still here").flush();
        gate("prompt");
        screen.close();
        outer.print("> ").readLine();
    }

    static void scanner() {
        Terminal terminal = captured();
        Scanner scanner = new Scanner(System.in);
        System.out.print("First? ");
        scanner.nextLine();
        status(terminal);
        System.out.print("Sure? ");
        System.out.println("got " + scanner.nextLine());
        gate("end");
    }

    static void polling() throws IOException {
        status(captured());
        System.out.println("a\nb\nc\n\033[2A\033[M");
        System.out.println("got " + System.in.read());
    }

    static void ticking() {
        Terminal terminal = Terminal.open();
        StatusLines status = status(terminal);
        gate("go");
        status.set(List.of("STATUS later"));
        terminal.println("text").flush();
        gate("end");
    }

    static void child() throws Exception {
        Terminal terminal = captured();
        start(() -> {
            gate("log");
            System.out.println("logged");
            terminal.println("printed").flush();
            try {
                Files.createFile(gates.resolve("logged"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        terminal.run(new ProcessBuilder("vim", "-u", "NONE", "-i", "NONE", "-n"));
    }

    static void position() {
        Terminal terminal = Terminal.open().clear();
        status(terminal);
        terminal.println(" "
                + terminal.print("abc")
                        .queryCursorPosition(Duration.ofMinutes(1))
                        .orElseThrow());
    }

    static void trace() throws InterruptedException {
        status(Boolean.getBoolean("captured") ? captured() : Terminal.open());
        RuntimeException failure = new IllegalStateException("boom");
        failure.setStackTrace(new StackTraceElement[0]);
        start(() -> {
                    throw failure;
                })
                .join();
        gate("end");
    }

    static void prompt() {
        Terminal terminal = captured();
        if (Boolean.getBoolean("extended")) {
            terminal.extendedKeys();
        }
        Thread logger = new Thread(() -> {
            gate("log");
            System.out.println("logged");
        });
        logger.setDaemon(true);
        logger.start();
        String line = terminal.print(System.getProperty("prompt", "> ").replace("TAB", "\t"))
                .readLine()
                .orElse("");
        terminal.println(line.length() < 40 ? "got " + line : "got " + line.length());
    }

    static void twoPrompts() throws InterruptedException {
        Terminal terminal = Terminal.open();
        Thread second = start(() -> {
            gate("second");
            terminal.println("asking").flush();
            terminal.println(
                    "secret " + new String(terminal.readPassword("Password: ").orElseThrow()).length());
        });
        String name = terminal.readLine("Name: ").orElseThrow();
        second.join();
        terminal.println("name " + name);
    }

    static void promptBelowAnotherThreadsLine() throws InterruptedException {
        Terminal terminal = Terminal.open();
        start(() -> terminal.print("download...")).join();
        start(() -> {
            gate("finish");
            terminal.println("finished").flush();
        });
        terminal.readLine("> ");
    }

    static void passwordWithoutPrompt() {
        Terminal terminal = Terminal.open();
        start(() -> {
            gate("end");
            terminal.close();
        });
        terminal.readPassword();
    }

    static void password() {
        Terminal terminal = Terminal.open();
        terminal.println(terminal.readPassword("Password: ").orElseThrow());
    }

    static void promptsUnderLogging() throws InterruptedException {
        Terminal terminal = captured();
        Thread logger = start(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                System.out.println("log");
                LockSupport.parkNanos(2_000_000);
            }
        });
        for (int i = 0; i < 100; i++) {
            terminal.readLine("Name: ");
        }
        logger.interrupt();
        logger.join();
    }

    static void data() throws IOException {
        Terminal terminal = Terminal.open();
        Scope capture = terminal.captureSystemStreams();
        System.out.write("a\0\351\033[1m\b\377\n".getBytes(ISO_8859_1));
        capture.close();
        terminal.captureUnredirectedStreams();
        System.out.write("\033[1m".getBytes(ISO_8859_1));
        System.out.flush();
    }

    static void wholeLines() throws InterruptedException {
        captured();
        RuntimeException failure = new IllegalStateException("boom");
        failure.setStackTrace(new StackTraceElement[] {new StackTraceElement("A", "b", null, -1)});
        List<Runnable> calls = List.of(
                () -> System.out.println(12345),
                () -> System.out.println("text"),
                () -> failure.printStackTrace(System.out));
        List<Thread> threads = calls.stream()
                .map(call -> start(() -> IntStream.range(0, 2000).forEach(i -> call.run())))
                .toList();
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static void earlierStream() throws IOException {
        System.setOut(new PrintStream(new BufferedOutputStream(
                new FileOutputStream(gates.resolve("log").toFile()))));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        status(captured());
        System.out.println("to the file");
        System.err.print("to the ");
        System.err.println("screen");
        gate("end");
    }

    static void twoCaptures() {
        List<Object> before = List.of(System.out, System.err, System.in);
        Terminal terminal = Terminal.open();
        List.of(terminal.captureSystemStreams(), terminal.captureSystemStreams())
                .forEach(Scope::close);
        terminal.println("put back: " + before.equals(List.of(System.out, System.err, System.in)));
    }
}
