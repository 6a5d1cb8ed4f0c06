package org.tinfo4j.it.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.tinfo4j.Term;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;

/** Whole programs that use a terminal beside logging, threads, hooks and crashes. The argument names the one to run. */
public final class Programs {
    public static final int LINES = 2000;
    public static final List<String> WAYS = List.of("terminal", "flushed", "putp", "locked", "out", "log");

    private Programs() {}

    public static void main(String[] args) throws Exception {
        Programs.class.getDeclaredMethod(args[0]).invoke(null);
    }

    /** A stream that prints what it is given through a terminal. */
    private static PrintStream feeding(Supplier<Terminal> terminal, boolean flushes) {
        return new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int b) {
                        write(new byte[] {(byte) b}, 0, 1);
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) {
                        terminal.get().print(new String(bytes, offset, length, UTF_8));
                    }

                    @Override
                    public void flush() {
                        if (flushes) {
                            terminal.get().flush();
                        }
                    }
                },
                true,
                UTF_8);
    }

    static void mixed() throws InterruptedException {
        mix(Terminal.open());
    }

    static void mixedThroughTheTerminal() throws InterruptedException {
        Terminal terminal = Terminal.open();
        System.setOut(feeding(() -> terminal, true));
        mix(terminal);
    }

    static void mixedWithTheStreamInstalledFirst() throws InterruptedException {
        AtomicReference<Terminal> terminal = new AtomicReference<>();
        System.setOut(feeding(terminal::get, true));
        terminal.set(Terminal.open());
        mix(terminal.get());
    }

    /** Each way prints its numbered lines on a thread of its own. */
    private static void mix(Terminal terminal) throws InterruptedException {
        Term.set_curterm(terminal);
        Logger log = Logger.getAnonymousLogger();
        log.setUseParentHandlers(false);
        log.addHandler(new Handler() {
            @Override
            public synchronized void publish(LogRecord entry) {
                terminal.print(entry.getMessage(), Style.PLAIN.bold()).flush();
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
        List<Consumer<String>> ways = List.of(
                terminal::print,
                line -> terminal.print(line, Style.PLAIN.foreground(Color.RED)).flush(),
                Term::putp,
                line -> {
                    synchronized (System.out) {
                        Term.tputs(line, 1, b -> System.out.flush());
                        Term.putp(line);
                    }
                },
                line -> System.out.print(line),
                log::info);
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < ways.size(); i++) {
            int way = i;
            threads.add(new Thread(() ->
                    IntStream.range(0, LINES).forEach(line -> ways.get(way).accept(WAYS.get(way) + line + "\n"))));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
    }

    static void feedsItself() {
        Terminal terminal = Terminal.open();
        System.setOut(feeding(() -> terminal, false));
        System.out.println("once");
    }

    static void feedsItselfFromTheStart() {
        AtomicReference<Terminal> terminal = new AtomicReference<>();
        System.setOut(feeding(terminal::get, false));
        terminal.set(Terminal.open());
        System.out.println("once");
    }

    static void capturedByTheApplication() {
        PrintStream original = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, UTF_8));
        Terminal.open().print("text").close();
        original.print("captured " + captured.toString(UTF_8));
    }

    static void printsMuch() {
        Terminal terminal = Terminal.open();
        terminal.rawMode();
        IntStream.range(0, 50_000).forEach(line -> terminal.println("123456789"));
        System.err.println("printed");
    }

    static void printsMuchAndCloses() {
        try (Terminal terminal = Terminal.open()) {
            terminal.rawMode();
            IntStream.range(0, 50_000).forEach(line -> terminal.println("123456789"));
        }
        System.err.println("printed");
    }

    static void printsMuchWithoutBlocking() {
        Faults.makeNonBlocking(1);
        printsMuch();
    }

    /** Each line is a write of its own, and the pipe turns non-blocking between two of them. */
    static void flushesMuchWithoutBlocking() {
        try (Terminal terminal = Terminal.open()) {
            terminal.println("123456789").flush();
            Faults.makeNonBlocking(1);
            IntStream.range(1, 50_000)
                    .forEach(line -> terminal.println("123456789").flush());
        }
        System.err.println("printed");
    }

    static void printsUntilItFails() {
        Terminal terminal = Terminal.open();
        try {
            while (true) {
                terminal.println("line").flush();
            }
        } catch (UncheckedIOException e) {
            System.err.println(
                    terminal.diagnostics().backend() + " " + e.getClass().getSimpleName());
        }
    }

    static void printsFromAHook() {
        Terminal terminal = Terminal.open();
        terminal.alternateScreen();
        for (int i = 0; i < 5; i++) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> terminal.println("goodbye")));
        }
    }

    static void opensInAHook() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Terminal.open().println("goodbye")));
    }

    static void printsThroughTheCurrentTerminal() {
        Term.setupterm(null, 1, null);
        Term.cur_term().println("goodbye");
    }

    static void exitsHoldingTheStream() {
        Terminal terminal = Terminal.open();
        terminal.alternateScreen();
        synchronized (System.out) {
            System.exit(0);
        }
    }

    static void leavesAttributesOn() {
        Term.setupterm(null, 1, null);
        Term.cbreak();
        Term.vidattr(Term.A_REVERSE);
    }

    static void crashesOnAnotherThread() throws InterruptedException {
        try (Terminal terminal = Terminal.open()) {
            terminal.alternateScreen();
            Thread worker = new Thread(Programs::fail, "worker");
            worker.start();
            worker.join();
            terminal.clear();
        }
    }

    static void crashesIntoItsOwnHandler() throws InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.exit(7));
        crashesOnAnotherThread();
    }

    private static void fail() {
        throw new ArithmeticException("the cause");
    }
}
