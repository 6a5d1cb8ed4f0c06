package org.tinfo4j.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.ScriptedDevice.rest;
import static org.tinfo4j.support.ScriptedDevice.stream;
import static org.tinfo4j.support.ScriptedDevice.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.support.Threads;

@Timeout(30)
class StreamDeviceTest {
    private final byte[] buffer = new byte[4];
    private final Connection connection = new Connection();

    /** A stream that waits for each byte, and does not tell how many it has. It can also be given a failure to throw. */
    private static final class Connection extends InputStream {
        private final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();
        private volatile Thread reader = Thread.currentThread();

        @Override
        public int read() throws IOException {
            reader = Thread.currentThread();
            try {
                Object next = arrivals.take();
                if (next instanceof IOException failure) {
                    throw failure;
                } else if (next instanceof RuntimeException failure) {
                    throw failure;
                }
                return (Integer) next;
            } catch (InterruptedException e) {
                throw new InterruptedIOException();
            }
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int next = read();
            bytes[offset] = (byte) next;
            return next < 0 ? -1 : 1;
        }
    }

    private static StreamDevice over(InputStream in) {
        return new StreamDevice(in, OutputStream.nullOutputStream());
    }

    private String read(Device device, long timeoutMillis) throws IOException {
        int count = device.read(buffer, timeoutMillis);
        return count < 0 ? "<end>" : text(buffer, count);
    }

    @Test
    void aStreamInMemoryGivesItsEndWithoutAWait() throws IOException {
        InputStream in = stream("abcde");
        Device device = over(in);
        assertEquals(List.of("abcd", "e", "<end>"), List.of(read(device, 0), read(device, 0), read(device, 0)));
        assertEquals(Optional.of(in), device.sharedInput());
        assertEquals("<end>", read(over(InputStream.nullInputStream()), 0));
        assertTrue(device.isTerminal());
    }

    @Test
    void aTimedReadTakesOnlyWhatIsAvailable() throws IOException {
        PushbackInputStream in = new PushbackInputStream(connection, 9);
        Device device = over(in);
        assertEquals("", read(device, 0));
        in.unread(bytes("abcde"));
        assertEquals(List.of("abcd", "e"), List.of(read(device, 0), read(device, Device.FOREVER)));
        assertEquals(Optional.empty(), device.sharedInput());
        assertSame(Thread.currentThread(), connection.reader);
    }

    @Test
    void aByteThatComesAfterTheTimeoutIsKeptForTheNextRead() throws IOException {
        Device device = over(connection);
        assertEquals("", read(device, 0));
        connection.arrivals.addAll(List.of(0, 255, -1));
        assertEquals("\0", read(device, Device.FOREVER));
        assertEquals("\377", read(device, Device.FOREVER));
        assertEquals("<end>", read(device, Device.FOREVER));
        Threads.await(() -> !connection.reader.isAlive());
    }

    @Test
    void aWokenReadLeavesTheNextByteInABufferedStream() throws IOException {
        InputStream in = new BufferedInputStream(connection);
        Device device = over(in);
        assertEquals(Optional.of(in), device.sharedInput());
        device.wake();
        assertEquals("", read(device, Device.FOREVER));
        assertEquals(Optional.empty(), device.sharedInput());
        connection.arrivals.add((int) 'a');
        Threads.await(() -> device.sharedInput().isPresent());
        assertEquals("a", rest(in));
        assertEquals("", read(device, 0));
        connection.arrivals.addAll(List.of((int) 'b', -1));
        assertEquals(List.of("b", "<end>"), List.of(read(device, Device.FOREVER), read(device, Device.FOREVER)));
    }

    @Test
    void aFailureIsTheEndOfInputUnlessItIsATimeout() throws IOException {
        Device device = over(connection);
        IOException timeout = new InterruptedIOException();
        connection.arrivals.addAll(List.of(timeout, new IOException("reset"), new IllegalStateException("closed")));
        assertSame(timeout, assertThrows(IOException.class, () -> read(device, Device.FOREVER)));
        assertEquals(List.of("<end>", "<end>"), List.of(read(device, Device.FOREVER), read(device, Device.FOREVER)));
    }

    @Test
    void closeWakesARead() throws Exception {
        Device device = over(connection);
        Threads.Task<String> read =
                Threads.start(() -> read(device, Device.FOREVER)).awaitWaiting();
        device.close();
        assertEquals("", read.get());
        connection.arrivals.add(-1);
    }

    @Test
    void aPipeIsReadWithoutChangingTheInterruptFlag() throws IOException {
        PipedOutputStream out = new PipedOutputStream();
        Device device = over(new PipedInputStream(out));
        assertEquals(List.of("", false), List.of(read(device, 0), Thread.interrupted()));
        Thread.currentThread().interrupt();
        assertEquals(List.of("", true), List.of(read(device, Device.FOREVER), Thread.interrupted()));
        out.write('a');
        out.close();
        assertEquals(List.of("a", "<end>", false), List.of(read(device, 0), read(device, 0), Thread.interrupted()));
    }

    @Test
    void aFailedWriteIsABrokenPipeUnlessItIsATimeout() {
        for (IOException failure : List.of(new IOException("reset"), new InterruptedIOException())) {
            Device device = new StreamDevice(connection, new ByteArrayOutputStream() {
                @Override
                public void flush() throws IOException {
                    throw failure;
                }
            });
            Class<? extends Exception> expected = failure instanceof InterruptedIOException
                    ? InterruptedIOException.class
                    : BrokenPipeException.class;
            assertThrows(expected, () -> device.write(buffer, 0, 1));
        }
    }
}
