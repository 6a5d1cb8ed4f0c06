package org.tinfo4j.it.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.tinfo4j.Term;
import org.tinfo4j.Terminal;
import org.tinfo4j.input.Event;
import org.tinfo4j.spi.BrokenPipeException;

/** Programs for the tests of servers and hosts, chosen by the first argument. */
public final class Servers {
    /** Enough to have started the JDK's own carriers. */
    private static final int FIRST_READERS = 100;

    private Servers() {}

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "streams" -> serveWithThreads();
            case "virtualStreams" -> readOnVirtualThreads();
            case "virtualTty" -> readTtyOnVirtualThread();
            case "putc" -> {
                Term.setupterm("vt52", 1, null);
                Term.tputs(Term.tigetstr("clear"), 1, System.out::write);
            }
            case "serial" ->
                Terminal.builder()
                        .device(Path.of(arguments[1]))
                        .baudRate(2400)
                        .open()
                        .print("unclosed");
            default -> twoCopies(arguments[0].equals("copiesClosed"));
        }
    }

    private static void serveWithThreads() throws IOException {
        try (ServerSocket server = new ServerSocket(0, 200, InetAddress.getLoopbackAddress())) {
            System.out.println("Listening on :" + server.getLocalPort());
            while (true) {
                Socket client = server.accept();
                new Thread(() -> serve(client)).start();
            }
        }
    }

    private static void serve(Socket socket) {
        try (socket;
                Terminal terminal = Terminal.builder()
                        .type("xterm")
                        .streams(socket.getInputStream(), socket.getOutputStream())
                        .open()) {
            terminal.queryCursorPosition(Duration.ofMillis(500));
            for (Event event = terminal.read(); !(event instanceof Event.EndOfInput); event = terminal.read()) {
                terminal.resize(terminal.size());
                terminal.println(event.toString());
                terminal.read(Duration.ZERO);
            }
        } catch (IOException | BrokenPipeException e) {
            // The client has gone.
        }
    }

    private static Thread startVirtual(Runnable task) throws ReflectiveOperationException {
        return (Thread)
                Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, task);
    }

    private static void awaitWaiting(List<Thread> threads) {
        while (!threads.stream().allMatch(thread -> thread.getState() == Thread.State.TIMED_WAITING)) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static void readOnVirtualThreads() throws Exception {
        List<Socket> clients = new ArrayList<>();
        List<Thread> readers = new ArrayList<>();
        int before = 0;
        try (ServerSocket server = new ServerSocket(0, 200, InetAddress.getLoopbackAddress())) {
            while (readers.size() < FIRST_READERS + 2000) {
                if (readers.size() == FIRST_READERS) {
                    awaitWaiting(readers);
                    before = new File("/proc/self/task").list().length;
                }
                clients.add(new Socket(server.getInetAddress(), server.getLocalPort()));
                Socket socket = server.accept();
                Terminal terminal = Terminal.builder()
                        .type("xterm")
                        .streams(socket.getInputStream(), socket.getOutputStream())
                        .open();
                readers.add(startVirtual(
                        () -> terminal.print(terminal.read().toString()).close()));
            }
        }
        awaitWaiting(readers);
        System.out.println(new File("/proc/self/task").list().length - before);
        for (Socket client : clients) {
            client.getOutputStream().write('k');
            if (!new String(client.getInputStream().readNBytes(1), UTF_8).equals("k")) {
                throw new AssertionError("a reader missed its key");
            }
        }
    }

    private static void readTtyOnVirtualThread() throws Exception {
        try (Terminal terminal = Terminal.open()) {
            terminal.rawMode();
            Thread reader = startVirtual(() -> terminal.println("read " + terminal.read()));
            awaitWaiting(List.of(reader));
            startVirtual(() -> terminal.println("others run").flush()).join();
            reader.join();
        }
    }

    /** Opens the library twice, in class loaders that share nothing but the JDK. */
    private static void twoCopies(boolean closes) throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(":", -1)) {
            jars.add(Path.of(entry).toUri().toURL());
        }
        List<AutoCloseable> terminals = new ArrayList<>();
        for (String mode : List.of("rawMode", "cbreakMode")) {
            Class<?> type = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass(Terminal.class.getName());
            terminals.add((AutoCloseable) type.getMethod("open").invoke(null));
            type.getMethod(mode).invoke(terminals.get(terminals.size() - 1));
        }
        if (closes) {
            for (AutoCloseable terminal : terminals) {
                terminal.close();
            }
            System.out.println(Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("SigCgt"))
                    .findFirst()
                    .orElseThrow());
        }
    }
}
