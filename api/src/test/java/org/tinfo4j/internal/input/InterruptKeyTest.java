package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.ScriptedDevice.stream;
import static org.tinfo4j.support.ScriptedDevice.text;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;
import org.tinfo4j.support.ScriptedDevice;
import org.tinfo4j.support.Types;

class InterruptKeyTest {
    private final ScriptedDevice device = new ScriptedDevice();
    private final InterruptKey key = new InterruptKey();
    private final Device filtered = key.filtering(device);
    private final Presses presses = new Presses();

    private static final class Presses implements InterruptKey.Catcher {
        private boolean raw;
        private int count;

        @Override
        public boolean isRaw() {
            return raw;
        }

        @Override
        public void pressed() {
            count++;
        }
    }

    private String read(String typed) throws IOException {
        byte[] buffer = new byte[9];
        device.type(typed);
        return text(buffer, filtered.read(buffer, 0));
    }

    @Test
    void controlCIsTakenOutOnlyWhileSomeoneCatchesIt() throws IOException {
        assertEquals("a\3", read("a\3"));
        key.setCatcher(presses);
        assertEquals("ab", read("\3a\3b"));
        assertEquals(2, presses.count);
        device.ended = true;
        assertEquals(-1, filtered.read(new byte[1], 0));
    }

    @Test
    void inRawModeItIsAKeyUnlessALineIsEdited() throws IOException {
        key.setCatcher(presses);
        presses.raw = true;
        assertEquals("\3", read("\3"));
        key.setEditing(true);
        assertEquals("", read("\3"));
        key.setEditing(false);
        assertEquals("\3", read("\3"));
        assertEquals(1, presses.count);
    }

    @Test
    void aSharedStreamCannotCarryItPastTheCatcher() {
        device.shared = stream("\3");
        assertEquals(Optional.of(device.shared), filtered.sharedInput());
        key.setCatcher(presses);
        assertEquals(Optional.empty(), filtered.sharedInput());
    }

    @Test
    void aLookAheadSeesItAndKeepsTheKeys() throws IOException {
        key.setCatcher(presses);
        EventReader reader = new EventReader(
                filtered, false, () -> new Decoder(Types.parse("am"), UTF_8), UTF_8, Duration.ZERO, null);
        device.type("a\3");
        InterruptKey.lookAhead(reader);
        assertEquals(1, presses.count);
        assertEquals(Event.KeyPress.character('a'), reader.read(Deadline.NEVER));
    }

    @Test
    void otherCallsReachTheDevice() throws IOException {
        assertEquals(List.of(false, true), List.of(filtered.hasInput(), filtered.isTerminal()));
        device.type("a");
        device.terminal = false;
        assertEquals(List.of(true, false), List.of(filtered.hasInput(), filtered.isTerminal()));
        filtered.write(bytes("abc"), 1, 1);
        filtered.wake();
        filtered.close();
        assertEquals(List.of("b", 1, true), List.of(device.take(), device.wakes.get(), device.closed));
    }
}
