package org.tinfo4j.backend.win32con;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * The kernel's side of a console: it queues requests for the host and collects its answers. {@code console_driver.c} is
 * the other end. The layouts are those of Microsoft's {@code condrv.h}.
 */
final class ConsoleDriver implements AutoCloseable {
    static final int CONNECT = 1;
    static final int RAW_READ = 6;
    static final int API_CALL = 7;

    private static final int SIGNALS = 0;
    private static final int READ_IO = 1;
    private static final int READ_INPUT = 3;
    private static final int WRITE_OUTPUT = 4;
    private static final int CALL_SIZE = 48;
    private static final int DESCRIPTOR_SIZE = 40;

    private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Request> queued = new LinkedBlockingQueue<>();
    private final Map<Long, Request> taken = new ConcurrentHashMap<>();
    private final AtomicLong ids = new AtomicLong();
    private final CompletableFuture<OutputStream> signals = new CompletableFuture<>();
    /** The host's process and thread, which a connect request must name. */
    final CompletableFuture<int[]> hostIds = new CompletableFuture<>();

    private record Request(
            long id, ByteBuffer descriptor, ByteBuffer input, ByteBuffer output, CompletableFuture<Integer> status) {}

    ConsoleDriver() throws IOException {
        inBackground(() -> {
            while (true) {
                Socket socket = server.accept();
                socket.setTcpNoDelay(true);
                sockets.add(socket);
                inBackground(() -> serve(socket));
            }
        });
    }

    static void inBackground(Callable<?> task) {
        Thread thread = new Thread(new FutureTask<>(task), "console-rig");
        thread.setDaemon(true);
        thread.start();
    }

    static ByteBuffer bytes(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] range(ByteBuffer buffer, int from, int length) {
        byte[] bytes = new byte[length];
        buffer.get(from, bytes);
        return bytes;
    }

    int port() {
        return server.getLocalPort();
    }

    /** Makes a request and returns its output, whose limit is the size that the host reported. */
    ByteBuffer request(int function, long process, long object, ByteBuffer input, int outputSize) throws IOException {
        long id = ids.incrementAndGet();
        ByteBuffer descriptor =
                bytes(DESCRIPTOR_SIZE).putLong(id).putLong(process).putLong(object);
        descriptor.putInt(function).putInt(input.capacity()).putInt(outputSize);
        Request request = new Request(id, descriptor, input, bytes(outputSize), new CompletableFuture<>());
        queued.add(request);
        int status = request.status().orTimeout(60, TimeUnit.SECONDS).join();
        if (status < 0) {
            throw new IOException("the host answered " + Integer.toHexString(status));
        }
        return request.output();
    }

    void signal(int... words) throws IOException {
        ByteBuffer packet = bytes(2 * words.length);
        IntStream.of(words).forEach(word -> packet.putShort((short) word));
        signals.join().write(range(packet, 0, packet.capacity()));
    }

    private Void serve(Socket socket) throws IOException, InterruptedException {
        while (true) {
            ByteBuffer call = bytes(CALL_SIZE).put(socket.getInputStream().readNBytes(CALL_SIZE));
            if (call.hasRemaining()) {
                return null;
            }
            if (call.getInt(0) == SIGNALS) {
                signals.complete(socket.getOutputStream());
                return null;
            }
            byte[] answer = answer(call, socket.getInputStream().readNBytes(call.getInt(36)));
            socket.getOutputStream()
                    .write(range(bytes(4 + answer.length).putInt(answer.length).put(answer), 0, 4 + answer.length));
        }
    }

    private byte[] answer(ByteBuffer call, byte[] data) throws InterruptedException {
        int function = call.getInt(0);
        int offset = call.getInt(32);
        int wanted = call.getInt(40);
        Request request = taken.get(call.getLong(16));
        if (function == READ_INPUT) {
            return range(request.input(), offset, wanted);
        }
        if (request != null) {
            request.output().put(offset, data);
        }
        if (request != null && function != WRITE_OUTPUT) {
            taken.remove(request.id());
            request.status().complete(call.getInt(12));
        }
        if (function != READ_IO) {
            return new byte[0];
        }
        hostIds.complete(new int[] {call.getInt(4), call.getInt(8)});
        Request next = queued.take();
        taken.put(next.id(), next);
        int inline = Math.min(wanted - DESCRIPTOR_SIZE, next.input().capacity());
        ByteBuffer message =
                bytes(DESCRIPTOR_SIZE + inline).put(next.descriptor().clear());
        return range(message.put(range(next.input(), 0, inline)), 0, message.capacity());
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
