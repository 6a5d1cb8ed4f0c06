package org.tinfo4j.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.ScriptedDevice.rest;
import static org.tinfo4j.support.ScriptedDevice.stream;
import static org.tinfo4j.support.ScriptedDevice.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.spi.Device;
import org.tinfo4j.support.ScriptedDevice;
import org.tinfo4j.support.Threads;

@Timeout(30)
class InputSourceTest {
    private final InputStream systemIn = System.in;
    private final ScriptedDevice device = new ScriptedDevice();
    private final byte[] buffer = new byte[512];

    @AfterEach
    void restoreSystemIn() {
        System.setIn(systemIn);
    }

    /** Returns what a taker was shown. */
    private String offer(InputSource source, int most, int taken) throws IOException {
        StringBuilder shown = new StringBuilder();
        int count = source.offerHeld(buffer, most, (bytes, length) -> {
            shown.append(text(bytes, length));
            return Math.min(taken, length);
        });
        assertEquals(shown.length(), count);
        return shown.toString();
    }

    /** The helper may miss a look on a busy machine. */
    private String awaitOffer(InputSource source) throws IOException {
        String shown = "";
        for (int tries = 0; shown.isEmpty() && tries < 400; tries++) {
            shown = offer(source, 2, 2);
            LockSupport.parkNanos(shown.isEmpty() ? 5_000_000L * (tries / 20) : 0);
        }
        return shown;
    }

    @Test
    void whatIsShownAndNotTakenStaysInTheStream() throws IOException {
        device.shared = stream("abcdef");
        InputSource source = new InputSource(device, false);
        assertEquals("abc", offer(source, 3, 0));
        assertEquals("abc", offer(source, 3, 1));
        assertEquals("bc", offer(source, 2, 2));
        assertEquals("def", offer(source, 9, 2));
        assertEquals("f", rest(device.shared));
        assertEquals("", offer(source, 9, 9));
    }

    @Test
    void aStreamThatCannotGoBackOrThatFailsIsLeftToTheDevice() throws IOException {
        InputSource source = new InputSource(device, false);
        assertEquals("", offer(source, 9, 9));
        device.shared = new PushbackInputStream(stream("a"));
        assertEquals("", offer(source, 9, 9));
        device.shared = new BufferedInputStream(stream("a"));
        device.shared.close();
        assertEquals("", offer(source, 9, 9));
    }

    @Test
    void linesAreShownWithoutEverReadingMoreThanTheStreamHolds() throws IOException {
        String line = "x".repeat(99);
        device.shared = new ByteArrayInputStream(bytes((line + "\n").repeat(10))) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                assertTrue(length <= available(), "a pipe would wait here");
                return super.read(bytes, offset, length);
            }
        };
        InputSource source = new InputSource(device, true);
        for (int left = 1000; left > 0; left -= 100) {
            PlainText plain = new PlainText(true);
            source.offerLine(buffer, plain);
            assertEquals(line, plain.text());
        }
        PlainText none = new PlainText(true);
        source.offerLine(buffer, none);
        assertEquals("", none.text());
    }

    @Test
    void inputIsSharedThroughAStreamOrALocalTtyWithAName() throws IOException {
        InputSource local = new InputSource(device, true);
        InputSource remote = new InputSource(device, false);
        assertEquals(List.of(true, false), List.of(local.isLocalKeyboard(), remote.isLocalKeyboard()));
        assertEquals("", offer(local, 1, 1));
        assertFalse(local.isShared());
        device.identity = "tty";
        assertEquals(List.of(File.separatorChar == '/', false), List.of(local.isShared(), remote.isShared()));
        device.shared = stream("");
        offer(remote, 1, 1);
        device.shared = null;
        offer(remote, 1, 1);
        assertTrue(remote.isShared());
    }

    @Test
    void whatIsHandedOnGoesInFrontOfSystemInEvenAfterTheClose() throws IOException {
        device.shared = stream("cd");
        System.setIn(device.shared);
        InputSource source = new InputSource(device, true);
        assertEquals("c", offer(source, 1, 0));
        source.handOn(bytes("ab"));
        assertEquals("ab", offer(source, 9, 1));
        InputSource closed = new InputSource(new ScriptedDevice(), true);
        closed.succeed(source);
        closed.handOn(bytes("x"));
        assertEquals("xbcd", rest(System.in));
    }

    @Test
    void onlyALocalTerminalKeepsAndGetsTheLeftoversOfATty() throws IOException {
        device.identity = UUID.randomUUID().toString();
        new InputSource(device, false).handOn(bytes("remote"));
        new InputSource(device, true).handOn(bytes("local"));
        assertEquals("", offer(new InputSource(device, false), 9, 9));
        assertEquals("local", offer(new InputSource(device, true), 9, 9));
        assertEquals("", offer(new InputSource(device, true), 9, 9));
        assertSame(systemIn, System.in);
    }

    @Test
    void aKeyboardsStreamIsAskedByAHelperWhichEndsOnRelease() throws IOException {
        AtomicReference<Thread> asker = new AtomicReference<>();
        device.hasModes = true;
        device.shared = new ByteArrayInputStream(bytes("ab".repeat(500))) {
            @Override
            public synchronized int available() {
                asker.set(Thread.currentThread());
                return super.available();
            }
        };
        InputSource source = new InputSource(device, true);
        assertEquals("ab", awaitOffer(source));
        assertEquals("tinfo4j-read", asker.get().getName());
        source.release();
        Threads.await(() -> !asker.get().isAlive());

        device.hasModes = false;
        assertEquals("ab", offer(new InputSource(device, true), 2, 2));
        assertSame(Thread.currentThread(), asker.get());
    }

    @Test
    void whileAnotherThreadHoldsTheStreamTheDeviceIsReadInShortWaits() throws IOException {
        device.hasModes = true;
        InputStream held = stream("ab".repeat(500));
        device.shared = held;
        InputSource source = new InputSource(device, true);
        synchronized (held) {
            Thread.currentThread().interrupt();
            assertEquals("", offer(source, 2, 2));
            assertTrue(Thread.interrupted());
            assertEquals("", offer(source, 2, 2));
            device.timeouts.clear();
            for (long timeout : new long[] {Device.FOREVER, 51, 49, 0}) {
                assertEquals(0, source.read(buffer, timeout));
            }
            assertEquals(List.of(50L, 50L, 49L, 0L), device.timeouts);
        }
        assertEquals("ab", awaitOffer(source));
        device.type("x");
        assertEquals(1, source.read(buffer, Device.FOREVER));
        assertEquals(Device.FOREVER, device.timeouts.get(4));
        source.release();
    }

    @Test
    void afterALineTheStreamHasItsTurnEvenIfMoreKeysWait() throws IOException {
        device.hasModes = true;
        for (String line : List.of("a\n", "a\r")) {
            CountDownLatch asked = new CountDownLatch(1);
            device.shared = new ByteArrayInputStream(new byte[0]) {
                @Override
                public synchronized int available() {
                    asked.countDown();
                    return 0;
                }
            };
            InputSource source = new InputSource(device, true);
            device.type(line, "b");
            assertEquals(2, source.read(buffer, 0));
            assertEquals("", offer(source, 2, 2));
            Threads.await(() -> asked.getCount() == 0);
            assertEquals(1, source.read(buffer, 0));
            source.release();
        }
    }
}
