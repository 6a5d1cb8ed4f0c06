package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.Description;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.Types;

/** Whether the description or the sequence itself says which key was pressed. */
class KeyTableTest {
    private static final AtomicInteger TYPES = new AtomicInteger();

    /** Tables are shared, so each test has a type that no other has built one for. */
    private static Description newType(String fields) {
        return Types.parse(fields + ", Xn#" + TYPES.incrementAndGet());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kcuu1=^a, kcud1=^b|^a^b|up down",
                "kcuu1=^a, kcud1=^ab|^ab^ac|down up c",
                "kf17=^[15;2~|^[15;2~|shift+f5",
                "kf12=^[15;2~|^[15;2~|f12",
                "kf13=^[15;2~|^[15;2~|shift+f5",
                "kend=^[3~|^[3~|end",
                "khome=^[1;5F|^[1;5F|ctrl+end",
                "kHOM=^[1;5F|^[1;5F|shift+home",
                "kend=^[Z|^[Z|end",
                "kend=^Oq|^Oq|1",
                "kf5=^Ot|^Ot|f5",
                "kf5=^Ot, kf1=^OP|^Ot|4",
                "kf0=^Oy|^Oy|9",
                "kUP5=^[A|^[A|up",
                "kUP5=^[B|^[B|ctrl+up",
                "kUP5=^[1;3A|^[1;3A|ctrl+up",
                "kHOM=^[H|^[H|shift+home",
                "kclr=^[3;5~|^[P^[M|delete ctrl+delete",
                "G0|^[P|delete",
                "am|^[M !!|mouse press left row 0 column 0",
                "kcuf1=\t, kcud1=^|a\t^|a tab escape"
            })
    void decodes(String type, String input, String expected) {
        Decoder decoder = new Decoder(newType(type), UTF_8);
        decoder.feed(input.replace('^', '\033').getBytes(ISO_8859_1), input.length());
        StringJoiner events = new StringJoiner(" ");
        for (Event event = decoder.next(true); event != null; event = decoder.next(true)) {
            events.add(event.toString());
        }
        assertEquals(expected, events.toString());
    }

    @Test
    void terminalsOfOneTypeShareATable() {
        Description type = newType("kcuu1=^a");
        assertSame(KeyTable.of(type), KeyTable.of(type));
    }
}
