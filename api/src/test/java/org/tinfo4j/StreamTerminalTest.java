package org.tinfo4j;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.Types.MODERN;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.input.Event;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.support.ChoosingBackend;
import org.tinfo4j.support.Threads;
import org.tinfo4j.support.Types;

/** The library's own device over streams, on loopback sockets and pipes. */
@Timeout(30)
class StreamTerminalTest {
    private ServerSocket server;
    private Socket client;
    private Socket accepted;

    private final Backend streams =
            new ChoosingBackend("streams", endpoint -> ((Endpoint.Streams) endpoint).newDevice());

    @BeforeEach
    void connect() throws IOException {
        server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        client = new Socket(server.getInetAddress(), server.getLocalPort());
        accepted = server.accept();
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
        accepted.close();
        server.close();
    }

    private static Terminal.Builder on(InputStream in, OutputStream out) {
        return Terminal.builder().description(Types.parse(MODERN)).streams(in, out);
    }

    private Terminal open() throws IOException {
        return on(accepted.getInputStream(), accepted.getOutputStream())
                .backend(streams)
                .open();
    }

    @Test
    void aResetIsTheEndOfInputAndThenABrokenPipe() throws IOException {
        try (Terminal terminal = open()) {
            client.setSoLinger(true, 0);
            client.close();
            assertEquals(new Event.EndOfInput(), terminal.read());
            assertThrows(BrokenPipeException.class, () -> terminal.print("x").flush());
        }
    }

    @Test
    void aTimedReadTakesNothingAfterwards() throws IOException {
        try (Terminal terminal = open()) {
            assertEquals(Optional.empty(), terminal.read(Duration.ofMillis(20)));
            client.getOutputStream().write('a');
            assertEquals('a', accepted.getInputStream().read());
            client.getOutputStream().write('b');
            assertEquals(Optional.of(Event.KeyPress.character('b')), terminal.read(Duration.ofSeconds(20)));
        }
    }

    @Test
    void aWaitingReadOutlastsItsBackendAndAPost() throws Exception {
        Scope offer = Providers.add(streams, Integer.MAX_VALUE);
        try (Terminal terminal =
                on(accepted.getInputStream(), accepted.getOutputStream()).open()) {
            Threads.Task<String> reader = Threads.start(() -> terminal.read() + " " + terminal.read());
            Threads.await(() -> reader.thread().getState() == Thread.State.TIMED_WAITING);
            offer.close();
            terminal.post(new Event.Focus(true));
            client.getOutputStream().write(0xc3);
            client.getOutputStream().write(0xa9);
            assertEquals("focus in é", reader.result().get());
        }
    }

    @Test
    void pipesNeedNoHelperThread() throws IOException {
        PipedOutputStream keys = new PipedOutputStream();
        PipedInputStream shown = new PipedInputStream(8);
        try (Terminal terminal = on(new PipedInputStream(keys), new PipedOutputStream(shown))
                .backend(streams)
                .open()) {
            assertEquals(Optional.empty(), terminal.print("abc").read(Duration.ofMillis(5)));
            assertEquals("abc", new String(shown.readNBytes(3), UTF_8));
            keys.write('k');
            keys.close();
            assertEquals("k, end of input", terminal.read() + ", " + terminal.read());
            assertFalse(Thread.currentThread().isInterrupted());
        }
    }
}
