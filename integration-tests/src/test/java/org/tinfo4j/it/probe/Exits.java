package org.tinfo4j.it.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.LogManager;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;

/** Programs that end without closing their terminal, in hard circumstances. The argument names the one to run. */
public final class Exits {
    private static final Queue<Object> LEAK = new ConcurrentLinkedQueue<>();

    private Exits() {}

    public static void main(String[] arguments) throws Throwable {
        if (arguments.length == 1) {
            MethodHandles.lookup()
                    .findStatic(Exits.class, arguments[0], MethodType.methodType(void.class))
                    .invoke();
        } else {
            inGroupThatIsDestroyed(arguments[0]);
        }
    }

    /** Before JDK 19, a thread that was made in a destroyed group can no longer start. */
    @SuppressWarnings("removal")
    private static void inGroupThatIsDestroyed(String program) throws Exception {
        LogManager.getLogManager(); // Maven has started this, and so its hook, before it runs a program.
        ThreadGroup group = new ThreadGroup("program");
        FutureTask<Void> run = new FutureTask<>(() -> {
            inLoaderThatCloses(program);
            return null;
        });
        Thread main = new Thread(group, run);
        main.start();
        main.join();
        run.get();
        try {
            group.destroy();
        } catch (IllegalThreadStateException e) {
            // It still has a thread, and so stays.
        }
    }

    /** As {@code mvn exec:java} does. Each class that is asked for too late is named on the screen. */
    private static void inLoaderThatCloses(String program) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        AtomicBoolean isClosed = new AtomicBoolean();
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        if (isClosed.get()) {
                            System.err.println("too late for " + name);
                        }
                        return super.findClass(name);
                    }
                }) {
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(Exits.class.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[] {program});
        } finally {
            isClosed.set(!Boolean.getBoolean("quiet"));
        }
    }

    static void prints() {
        Terminal.open().println("goodbye");
    }

    static void printsInAStyle() {
        Terminal.open().setStyle(Style.PLAIN.bold().foreground(Color.RED)).print("goodbye");
    }

    static void changesAll() {
        Terminal terminal = Terminal.open().println("goodbye");
        terminal.rawMode();
        terminal.alternateScreen();
        terminal.hiddenCursor();
        terminal.bracketedPaste();
        terminal.print("gone").flush();
    }

    static void closesInAHook() {
        closeInAHook(Terminal.open().println("goodbye"));
    }

    static void closesInAHookAfterChanges() {
        Terminal terminal = Terminal.open().println("goodbye");
        terminal.rawMode();
        terminal.alternateScreen();
        terminal.read(Duration.ZERO);
        closeInAHook(terminal);
    }

    private static void closeInAHook(Terminal terminal) {
        ThreadGroup lasting = Thread.currentThread().getThreadGroup().getParent();
        Runtime.getRuntime().addShutdownHook(new Thread(lasting, terminal::close));
    }

    static void reportsTheMouse() {
        Terminal terminal = Terminal.open().println("goodbye");
        terminal.rawMode();
        terminal.mouseReports();
    }

    static void showsStatus() {
        Terminal terminal = Terminal.open();
        terminal.statusLines().set(List.of("status"));
        terminal.print("goodbye").flush();
    }

    static void holdsText() {
        Terminal terminal = Terminal.open();
        terminal.captureSystemStreams();
        terminal.alternateScreen();
        System.out.println("漢\r\033[K\033[1mgoodbye\033[m");
    }

    static void prompts() {
        Terminal terminal = Terminal.open();
        Thread reader = new Thread(() -> terminal.readLine("goodbye"));
        reader.setDaemon(true);
        reader.start();
        awaitFrame(reader, "await");
    }

    private static void awaitFrame(Thread thread, String method) {
        while (Arrays.stream(thread.getStackTrace())
                .noneMatch(frame -> frame.getMethodName().equals(method))) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    static void fillsTheHeap() {
        changesAll();
        leak();
    }

    static void fillsTheHeapInRawMode() {
        Terminal.open().println("goodbye").rawMode();
        leak();
    }

    private static void leak() {
        while (true) {
            LEAK.add(new Object());
        }
    }

    static void endsBehindALogger() {
        Terminal terminal = Terminal.open();
        Thread logger = new Thread(() -> System.out.println("x".repeat(1 << 20)));
        logger.setDaemon(true);
        logger.start();
        awaitFrame(logger, "writeBytes");
        terminal.println("goodbye");
        System.err.println("printed");
    }

    static void exitsHoldingTheStream() {
        Terminal.open().println("goodbye");
        synchronized (System.out) {
            System.exit(0);
        }
    }

    static void exitsHoldingAReplacedStream() {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        exitsHoldingTheStream();
    }
}
