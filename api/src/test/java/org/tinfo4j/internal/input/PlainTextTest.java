package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    /** Returns the text, a dollar if the line's end was taken, a bar, and the bytes that were left. */
    private static String take(boolean isUtf8, String input) {
        PlainText plain = new PlainText(isUtf8);
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(ISO_8859_1));
        int taken = assertDoesNotThrow(() -> plain.takeFrom(in, input.length(), new byte[64]));
        assertEquals(input.length() - taken, in.available());
        return plain.text() + (plain.endsLine() ? "$" : "") + "|" + input.substring(taken);
    }

    @Test
    void printingAsciiIsTakenUpToTheLinesEndOrAControl() {
        String[][] cases = {
            {"", "|"},
            {" ~\ta", " ~\ta|"},
            {"a\nb", "a$|b"},
            {"a\r\nb", "a$|b"},
            {"\n\n", "$|\n"},
            {"a\r", "a|\r"},
            {"a\rb\n", "a|\rb\n"},
            {"a\037\n", "a|\037\n"},
            {"a\177\n", "a|\177\n"},
            {"a\0b\n", "a|\0b\n"}
        };
        for (String[] each : cases) {
            assertEquals(each[1], take(true, each[0]), each[0]);
            assertEquals(each[1], take(false, each[0]), each[0]);
        }
    }

    @Test
    void wholeCharactersOfUtf8AreTakenAndDoubtfulOnesAreLeft() {
        String[][] cases = {
            {"a\303\251b\nc", "aéb$|c"},
            {"\303\251b", "éb|"},
            {"\360\237\230\200\r\n", "😀$|"},
            {"\302\240\n", "\u00a0$|"},
            {"\303\251\0b\n", "é|\0b\n"},
            {"a\303", "a|\303"},
            {"\303\251\360\237\230", "é|\360\237\230"},
            {"a\251\251", "a|\251\251"},
            {"\251", "|\251"},
            {"a\377b\n", "a|\377b\n"},
            {"a\302\200\n", "a|\302\200\n"},
            {"a\302\237\n", "a|\302\237\n"}
        };
        for (String[] each : cases) {
            assertEquals(each[1], take(true, each[0]), each[0]);
        }
    }

    @Test
    void anotherCharsetIsLeftToTheDecoder() {
        assertEquals("a|\303\251\n", take(false, "a\303\251\n"));
    }

    @Test
    void whatAnEarlierReadLeftInTheBufferIsNotLookedAt() throws IOException {
        PlainText plain = new PlainText(true);
        assertEquals(
                1, plain.takeFrom(new ByteArrayInputStream(new byte[] {'a', '\r'}), 2, "xx\n".getBytes(ISO_8859_1)));
        assertFalse(plain.endsLine());
    }
}
