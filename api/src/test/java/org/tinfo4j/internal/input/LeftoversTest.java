package org.tinfo4j.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.ScriptedDevice.rest;

import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tinfo4j.support.ScriptedDevice;

class LeftoversTest {
    private static ScriptedDevice on(Object tty, boolean interactive) {
        ScriptedDevice device = new ScriptedDevice();
        device.identity = tty;
        device.interactive = interactive;
        return device;
    }

    private final String name = UUID.randomUUID().toString();

    @Test
    void bytesThatAreHandedOnAgainGoBeforeThoseThatWereNeverRead() throws IOException {
        Leftovers.keep(on(name, true), bytes("abcd"));
        assertEquals('a', Leftovers.of(on(name, true)).read());
        Leftovers.keep(on(name, true), bytes("xy"));
        assertEquals("xybcd", rest(Leftovers.of(on(name, true))));
        assertNull(Leftovers.of(on(name, true)));
    }

    @Test
    void onlyTheKeyboardOfTheSameTtyGetsThem() throws IOException {
        Leftovers.keep(on(name, true), bytes("a"));
        assertNull(Leftovers.of(on(name + "2", true)));
        assertNull(Leftovers.of(on(name, false)));
        assertNull(Leftovers.of(on(1, true)));
        assertEquals("a", rest(Leftovers.of(on(name, true))));
        assertNull(Leftovers.of(on(name, true)));
    }

    @Test
    void nothingIsKeptOfAPipeOrOfATtyWithNoName() {
        Leftovers.keep(on(name, false), bytes("a"));
        Leftovers.keep(on(1, true), bytes("a"));
        assertNull(Leftovers.of(on(name, true)));
        assertNull(Leftovers.of(on(1, true)));
    }
}
