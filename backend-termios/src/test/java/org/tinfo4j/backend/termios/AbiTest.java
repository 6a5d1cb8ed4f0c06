package org.tinfo4j.backend.termios;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.Modes;

/** The systems that cannot run here. Linux is tested on real ptys by the integration tests. */
class AbiTest {
    @ParameterizedTest
    @CsvSource({"Linux,mips64el", "Linux,ppc64", "Linux,arm", "OpenBSD,amd64", "SunOS,amd64", "Windows 11,amd64"})
    void declinesAnUnknownLayout(String system, String processor) {
        assertThrows(DeclinedException.class, () -> Abi.of(system, processor));
    }

    @ParameterizedTest
    @CsvSource({"Mac OS X,aarch64,24,32,64", "FreeBSD,amd64,12,16,40"})
    void changesTheRightBytesOfABsdStructure(String system, String processor, int localAt, int controlsAt, int speedAt)
            throws DeclinedException {
        ByteBuffer cooked = ByteBuffer.allocate(Abi.TERMIOS_SIZE).order(ByteOrder.LITTLE_ENDIAN);
        cooked.putInt(0, 0x2b02)
                .putInt(localAt, 0x5cb)
                .put(controlsAt + 3, (byte) 0x7f)
                .put(controlsAt + 5, (byte) 0xff)
                .putInt(speedAt, 9600);
        Modes original = new TermiosModes(Abi.of(system, processor), cooked.array(), cooked.array());
        TermiosModes raw = (TermiosModes) original.with(Modes.Discipline.RAW).withEcho(false);

        ByteBuffer expected = ByteBuffer.wrap(cooked.array().clone()).order(ByteOrder.LITTLE_ENDIAN);
        assertArrayEquals(
                expected.putInt(0, 0x2800)
                        .putInt(localAt, 0x43)
                        .put(controlsAt + 16, (byte) 1)
                        .array(),
                raw.bytes());
        assertEquals(List.of(9600, 0x7f, -1), List.of(raw.baudRate(), raw.eraseCharacter(), raw.killCharacter()));
        assertArrayEquals(cooked.array(), ((TermiosModes) raw.reverted(raw, original)).bytes());
    }

    @ParameterizedTest
    @CsvSource({"Mac OS X,24", "FreeBSD,12"})
    void cbreakTurnsOffTheExtendedKeysOfABsdKernel(String system, int localAt) throws DeclinedException {
        byte[] cooked = ByteBuffer.allocate(Abi.TERMIOS_SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(localAt, 0x5cb)
                .array();
        Modes cbreak = new TermiosModes(Abi.of(system, "aarch64"), cooked, cooked).with(Modes.Discipline.CBREAK);
        assertEquals(
                0xcb,
                ByteBuffer.wrap(((TermiosModes) cbreak).bytes())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getInt(localAt));
    }
}
