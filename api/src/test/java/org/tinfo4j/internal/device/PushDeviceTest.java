package org.tinfo4j.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.ScriptedDevice.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.support.Threads;

@Timeout(30)
class PushDeviceTest {
    private final AtomicInteger wakeUps = new AtomicInteger();
    private final PushDevice device = new PushDevice(4, wakeUps::incrementAndGet);
    private final byte[] buffer = new byte[2];

    @Test
    void inputComesInOrderBeforeItsEndAndLaterInputIsDropped() throws IOException {
        assertFalse(device.hasInput());
        device.receive(ByteBuffer.wrap(bytes("abc")));
        device.endInput();
        ByteBuffer late = ByteBuffer.allocate(20_000);
        device.receive(late);
        assertFalse(late.hasRemaining());
        assertEquals("ab", text(buffer, device.read(buffer, 0)));
        assertTrue(device.hasInput());
        assertEquals("c", text(buffer, device.read(buffer, 0)));
        assertEquals(-1, device.read(buffer, 0));
    }

    @Test
    void inputWakesAReadAndCloseDropsTheRest() throws Exception {
        Threads.Task<Integer> read =
                Threads.start(() -> device.read(buffer, Device.FOREVER)).awaitWaiting();
        device.receive(ByteBuffer.wrap(bytes("abc")));
        assertEquals(2, read.get());
        device.close();
        assertEquals(-1, device.read(buffer, 0));
    }

    @Test
    void outputMayReachItsLimitAndOneByteMoreEndsEverything() throws IOException {
        device.receive(ByteBuffer.wrap(bytes("a")));
        assertEquals(3, device.writeWithin(bytes("abc"), 0, 3, 0));
        device.write(bytes("d"), 0, 1);
        assertEquals(1, wakeUps.get());
        for (int i = 0; i < 2; i++) {
            assertThrows(BrokenPipeException.class, () -> device.write(bytes("e"), 0, 1));
            assertEquals(List.of(2, 0, -1), List.of(wakeUps.get(), device.takeOutput().length, device.read(buffer, 0)));
        }
    }
}
