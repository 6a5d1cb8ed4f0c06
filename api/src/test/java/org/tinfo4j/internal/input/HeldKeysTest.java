package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tinfo4j.support.ScriptedDevice.bytes;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.Types;

class HeldKeysTest {
    private final Decoder decoder = new Decoder(Types.parse("am"), UTF_8);

    private String decode(String input) {
        decoder.feed(bytes(input), input.length());
        List<String> events = new ArrayList<>();
        for (Event event = decoder.next(true); event != null; event = decoder.next(true)) {
            events.add(event.toString().replace("unknown \\E", "^"));
        }
        return String.join(" ", events);
    }

    @Test
    void aReleaseHasTheModifiersAndTextOfItsPress() {
        assertEquals("W ^[119;2:3;87u", decode("^[119;2;87u^[119;1:3u"));
        assertEquals("^[119;1:3u", decode("^[119;1:3u"));
        assertEquals("up ^[1;1:3A", decode("^[A^[1;5:3A"));
        assertEquals("ctrl+up ^[1;5:3A", decode("^[1;5:1A^[1;1:3A"));
    }

    @Test
    void theSixteenNewestPressesAreRemembered() {
        assertEquals("ctrl+a ctrl+b ctrl+c ctrl+a", decode("^[97;5u^[98;5u^[99;5u^[97;5u"));
        for (char letter = 'd'; letter <= 'q'; letter++) {
            assertEquals("ctrl+" + letter, decode("^[" + (int) letter + ";5u"));
        }
        assertEquals("^[97;5:3u ^[98;1:3u ^[99;5:3u", decode("^[97;1:3u^[98;1:3u^[99;1:3u"));
    }

    @Test
    void eachPrintableCharacterOfAKeysTextIsTyped() {
        assertEquals("a b c", decode("^[97;;97:98::7:99999999999:0000099u"));
    }
}
