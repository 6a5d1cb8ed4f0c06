package org.tinfo4j.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.DocExamples;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** The docs' telnet server with many clients on loopback, beside the same Netty server echoing with no terminal. */
final class Serving {
    private static final int CLIENTS = 10_000;
    private static final int TRIPS = 10_000;
    private static final int IDLE_MILLIS = 4000;

    private Serving() {}

    /** The server with no terminal. */
    public static void main(String[] args) throws InterruptedException {
        Channel server = new ServerBootstrap()
                .group(new MultiThreadIoEventLoopGroup(2, NioIoHandler.newFactory()))
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel client) {
                        client.pipeline().addLast(new ChannelInboundHandlerAdapter() {
                            @Override
                            public void channelRead(ChannelHandlerContext context, Object bytes) {
                                var unused = context.writeAndFlush(bytes);
                            }
                        });
                    }
                })
                .bind("127.0.0.1", 0)
                .sync()
                .channel();
        System.out.println("Listening on " + server.localAddress());
    }

    static String measure() throws IOException {
        String classPath = DocExamples.compile(
                        DocExamples.blocks("docs/servers.md", "java").subList(1, 2)) + ":"
                + System.getProperty("java.class.path");
        List<Socket> clients = new ArrayList<>();
        try (Pty ours = new Pty();
                Pty bare = new Pty()) {
            Process server =
                    ours.start(Command.of(Project.JAVA, "-XX:+UseSerialGC", "-cp", classPath, "TelnetExample"));
            bare.start(Command.of(Project.JAVA, "-XX:+UseSerialGC", "-cp", classPath, Serving.class.getName()));
            clients.add(greeted(ours));
            long heap = heap(server);
            while (clients.size() <= CLIENTS) {
                clients.add(greeted(ours));
            }
            double each = (heap(server) - heap) / 1e3 / CLIENTS;
            Duration before = server.info().totalCpuDuration().orElseThrow();
            Await.pause(IDLE_MILLIS);
            double idle = 100.0
                    * server.info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .minus(before)
                            .toMillis()
                    / IDLE_MILLIS;
            clients.add(connect(bare));
            List<Double> withTerminal = new ArrayList<>();
            List<Double> without = new ArrayList<>();
            for (int round = 0; round < 7; round++) {
                withTerminal.add(roundTrip(clients.get(0)));
                without.add(roundTrip(clients.get(clients.size() - 1)));
            }
            return String.format(
                    Locale.ROOT,
                    "%,d clients: %d threads with the JVM's own, %.1f%% of a core idle, %.1f KB each; a key %.0f µs, and %.0f µs with no terminal",
                    CLIENTS,
                    threads(server),
                    idle,
                    each,
                    Startup.median(withTerminal),
                    Startup.median(without));
        } finally {
            for (Socket client : clients) {
                client.close();
            }
        }
    }

    private static Socket connect(Pty console) throws IOException {
        Await.until(() -> console.output().matches("(?s).*Listening on .*\n"), console::output);
        Socket socket = new Socket(
                InetAddress.getLoopbackAddress(),
                Integer.parseInt(console.output().replaceFirst("(?s).*:(\\d+)\\s*", "$1")));
        socket.setSoTimeout(30_000);
        return socket;
    }

    private static Socket greeted(Pty console) throws IOException {
        Socket socket = connect(console);
        socket.getOutputStream().write("\377\372\030\000xterm-256color\377\360k".getBytes(ISO_8859_1));
        byte[] buffer = new byte[256];
        for (String got = ""; !got.matches("(?s).*mk.*\n"); ) {
            got += new String(buffer, 0, socket.getInputStream().read(buffer), ISO_8859_1);
        }
        return socket;
    }

    private static double roundTrip(Socket socket) throws IOException {
        byte[] buffer = new byte[256];
        long start = System.nanoTime();
        for (int trip = 0; trip < TRIPS; trip++) {
            socket.getOutputStream().write('k');
            if (socket.getInputStream().read(buffer) < 0) {
                throw new IOException("the server hung up");
            }
        }
        return (System.nanoTime() - start) / 1e3 / TRIPS;
    }

    /** Leaves out the one that our own reading of the heap starts. */
    private static int threads(Process server) throws IOException {
        int count = 0;
        for (Path task : Project.files(Path.of("/proc/" + server.pid() + "/task"))) {
            count += Files.readString(task.resolve("comm")).startsWith("Attach Listener") ? 0 : 1;
        }
        return count;
    }

    private static long heap(Process server) {
        String histogram = Command.of(
                        Path.of(Project.JAVA).resolveSibling("jcmd").toString(),
                        "" + server.pid(),
                        "GC.class_histogram")
                .output()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }
}
