package org.tinfo4j.it.support;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.function.Function;

/** Another JVM, on a pty or under Wine, in which a test makes calls one at a time. {@code ProbeMain} is its other end. */
public final class Probe implements AutoCloseable {
    public static final String CLASSES = Project.TARGET.resolve("test-classes").toString();

    public final Process process;
    private final Socket socket;
    private final DataInputStream in;
    private final DataOutputStream out;

    /** {@code launcher} starts the command, which lacks only the main class and its argument; null if another program does. */
    public Probe(Command java, Function<Command, Process> launcher) {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            server.setSoTimeout(120_000);
            process = launcher.apply(java.with("org.tinfo4j.it.probe.ProbeMain", "" + server.getLocalPort()));
            socket = server.accept();
            socket.setSoTimeout(240_000);
            socket.setTcpNoDelay(true);
            in = new DataInputStream(socket.getInputStream());
            out = new DataOutputStream(new java.io.BufferedOutputStream(socket.getOutputStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JVM under test with the distribution on its class path; a later {@code -cp} replaces that. */
    public static Command java(String... options) {
        return Command.of(
                        System.getProperty("probe.java"),
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        Project.LIB + ":" + CLASSES)
                .with(options);
    }

    public static Probe on(Pty pty, Command java) {
        return new Probe(java, pty::start);
    }

    public static Probe on(Pty pty) {
        return on(pty, java());
    }

    /**
     * Calls a static method of a class by its simple name, or a method of an object that an earlier call returned.
     * The result is text, a handle for an object, or {@code threw} and the exception.
     */
    public String call(String target, String method, Object... arguments) {
        send(target, method, arguments);
        return result();
    }

    public String term(String method, Object... arguments) {
        return call("Term", method, arguments);
    }

    public String open() {
        return call("Terminal", "open");
    }

    public String diagnose(String terminal) {
        return call(call(terminal, "diagnostics"), "toString");
    }

    /** Makes a call without waiting for its result. */
    public void send(String target, String method, Object... arguments) {
        try {
            out.writeUTF(target);
            out.writeUTF(method);
            out.writeInt(arguments.length);
            for (Object argument : arguments) {
                out.writeUTF(String.valueOf(argument));
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String result() {
        try {
            return in.readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lets its main method return, and gives the exit status. */
    public int finish() {
        send("", "return");
        return Command.exitOf(process);
    }

    public void signal(String name) {
        Command.of("sh", "-c", "kill -" + name + " " + process.pid()).output();
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            process.destroyForcibly();
        }
        socket.close();
    }
}
