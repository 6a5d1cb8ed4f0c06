package org.tinfo4j.internal.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.ScriptedDevice.bytes;
import static org.tinfo4j.support.ScriptedDevice.rest;
import static org.tinfo4j.support.ScriptedDevice.stream;
import static org.tinfo4j.support.ScriptedDevice.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SystemInTest {
    private final InputStream systemIn = System.in;
    private final InputStream original = new BufferedInputStream(stream("xyz"));

    @BeforeEach
    void replaceSystemIn() {
        System.setIn(original);
    }

    @AfterEach
    void restoreSystemIn() {
        System.setIn(systemIn);
    }

    @Test
    void bytesThatArePutBackComeFirstAndThenTheWrapperLeaves() throws IOException {
        SystemIn.putBack(bytes("abc"));
        InputStream wrapper = System.in;
        assertSame(original, SystemIn.unwrapped());
        assertEquals('a', wrapper.read());
        assertEquals(2, wrapper.available());
        byte[] buffer = bytes("....");
        assertEquals(2, wrapper.read(buffer, 1, 3));
        assertEquals(".bc.", text(buffer, 4));
        assertEquals('x', wrapper.read());
        assertSame(original, System.in);
        assertEquals(2, wrapper.available());
        assertEquals("yz", text(buffer, wrapper.read(buffer)));
    }

    @Test
    void theNewestUnreadBytesAreOfferedFirst() throws IOException {
        assertNull(SystemIn.unread());
        SystemIn.putBack(bytes("old"));
        SystemIn.putBack(bytes("new"));
        assertEquals("new", rest(SystemIn.unread()));
        assertEquals("old", rest(SystemIn.unread()));
        assertNull(SystemIn.unread());
        assertSame(original, System.in);
    }

    @Test
    void aStreamThatTheApplicationSetLaterStays() throws IOException {
        SystemIn.putBack(bytes("a"));
        InputStream own = new PushbackInputStream(System.in);
        System.setIn(own);
        assertEquals("axyz", rest(own));
        assertSame(own, System.in);
    }

    @Test
    void closingTheWrapperClosesTheStream() throws IOException {
        SystemIn.putBack(bytes("a"));
        System.in.close();
        assertThrows(IOException.class, original::read);
    }
}
