package org.tinfo4j;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;

/** The keys of each family of terminals, and input that is slow or never ends. */
@Timeout(30)
class KeysTest {
    private static final Map<String, String> TYPES = Map.of(
            "any", "am",
            "st", "kclr=^[3;5~, kel=^[1;2F, kdch1=^[3~, kf1=^OP",
            "screen", "G0",
            "putty", "kf1=^[11~, ka1=^Oq, kc1=^Op, kpADD=^Ol, kcuu1=^OA, kri=^[A, kf5=^Ot",
            "vt100", "kf1=^OP, kf5=^Ot, kb2=^Or",
            "sco", "kf15=^[a, kf1=^[M, kf2=^[2$, kf3=^[2$x, kll=\r, kcub1=\200K, khome=A");

    private final FakeDevice device = new FakeDevice();

    private List<String> readAll(Terminal.Builder builder) {
        try (Terminal terminal = builder.open()) {
            device.endInput();
            return Stream.generate(terminal::read)
                    .takeWhile(event -> !(event instanceof Event.EndOfInput))
                    .map(Event::toString)
                    .toList();
        }
    }

    /** E is Escape, R a carriage return, N a newline and _ a NUL. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "st|E[PE[Mabc|delete, ctrl+delete, a, b, c",
                "st|E[3;5~E[1;2F|ctrl+delete, shift+end",
                "st|E[4hE[4lE[LE[2K|insert, shift+insert, ctrl+insert, shift+delete",
                "st|E[2JE[KE[J|shift+home, shift+end, ctrl+end",
                "any|E[P|f1",
                "any|E[Ma|unknown \\E[Ma",
                "screen|E[PE[M !!E[Ma|delete, mouse press left row 0 column 0, ctrl+delete, a",
                "any|E[13^E[24$E[3@a|ctrl+f3, shift+f12, ctrl+shift+delete, a",
                "any|E[aEOdEE[7^|shift+up, ctrl+left, ctrl+alt+home",
                "any|E[?1;2$yE[123$y|unknown \\E[?1;2$y, unknown \\E[123$y",
                "any|E[GEOSE[34~E[8~E[9~|begin, f4, f20, end, unknown \\E[9~",
                "putty|EOpEOqEOlE[AEOt|0, 1, +, up, f5",
                "vt100|EOtEOrEOP|4, 2, f1",
                "any|EO5jEOyEOXEOMEOI|ctrl+*, 9, =, enter, tab",
                "sco|E[aE[ME[2$E[2$xR_KA|f15, f1, f2, f3, enter, K, home",
                "sco|_K|left",
                "any|E[1089::99;5uE[1089:1057:99;2uE[233::50;5u|ctrl+c, С, ctrl+é",
                "any|E[49:33;2uE[49;2uE[32;2u|!, shift+1, shift+space",
                "any|E[27;2;88~E[27;6;88~E[27;4;33~|X, ctrl+shift+x, alt+!",
                "any|E[46:62;4uE[45:95;6uE[110:78;4uE[27;4;78~|alt+>, ctrl+_, alt+N, alt+N",
                "any|E[110:78;6uE[110:78;10uE[27;5;78~E[32;4u|ctrl+shift+n, shift+super+n, ctrl+n, alt+shift+space",
                "any|E[27;2;232~E[27;4;110~|è, alt+n",
                "any|E[62;4uE[46;4uE[252;4uE[223:63:45;6u|alt+>, alt+shift+., alt+Ü, ctrl+?",
                "any|E[1089:1057:99;4uE[1089:1057:99;6u|alt+C, ctrl+shift+c",
                "screen|E[47;6uE[110;4uE[78;6uE[13;2u|ctrl+/, alt+N, ctrl+shift+n, shift+enter",
                "any|E[97;17uE[1;33AE[3;21~|unknown \\E[97;17u, unknown \\E[1;33A, unknown \\E[3;21~",
                "any|E[27;17;97~EO17PE[97;257u|unknown \\E[27;17;97~, unknown \\EO17P, unknown \\E[97;257u",
                "any|E[<0;0;1ME[<0;-1;-20m|mouse press left row 0 column 0, mouse release left row 0 column 0",
                "any|E[<-1;1;1ME[<0;1-1;1ME[-1A|unknown \\E[<-1;1;1M, unknown \\E[<0;1-1;1M, unknown \\E[-1A",
                "any|E[<0;-Infinity;nullmxE[<0;Ix|unknown \\E[<0;-Infinity;nullm, x, unknown \\E[<0;I, x",
                "any|E[M#_!|mouse release none row 0 column 223",
                "any|E[27;2;127~E[27;2;32~|shift+backspace, shift+space",
                "any|E[106;5uE[104;133uE[13;2u|ctrl+j, ctrl+h, shift+enter",
                "any|E[57399uE[57376uE[57427uE[57363uE[57361u|0, f13, begin, menu, print",
                "any|E[57428uE[57344uE[55296uE[0u|unknown \\E[57428u, unknown \\E[57344u, unknown \\E[55296u, unknown \\E[0u",
                "any|aRNbR_cRRNN|a, enter, b, enter, c, enter, enter, enter",
                "any|E]abR|alt+], a, b, enter",
                "any|EP1EXxE[é|alt+P, 1, alt+X, x, alt+[, é",
                "any|E]11;xR|unknown \\E]11;x, enter",
                "any|EP1+rREP>:|unknown \\EP1+r, enter, alt+P, >, :",
                "any|E[<35;1;2ME[<129;1;1M|mouse move none row 1 column 0, mouse press forward row 0 column 0",
                "any|E[<130;1;1ME[<0;1M|unknown \\E[<130;1;1M, unknown \\E[<0;1M",
                "any|E[M#!!|mouse release none row 0 column 0"
            })
    void aKeyIsThatKeyAndNoOtherEvent(String type, String input, String expected) {
        device.send(input.replace('E', '\033')
                .replace('R', '\r')
                .replace('N', '\n')
                .replace('_', '\0')
                .getBytes(UTF_8));
        assertEquals(
                "[" + expected + "]", readAll(device.remote(TYPES.get(type))).toString());
    }

    @Test
    void xtermsEighthBitOnAControlIsAlt() {
        device.type("\u0089");
        assertEquals(List.of("alt+tab"), readAll(device.remote("am")));
        device.send(new byte[] {(byte) 0x89, (byte) 0xe9});
        assertEquals(List.of("unknown \\211", "é"), readAll(device.remote("am").charset(ISO_8859_1)));
    }

    @Test
    void controlKeysAreThemselvesOnRequest() {
        for (boolean distinct : new boolean[] {false, true}) {
            device.type("\b\177\r\n^\n");
            assertEquals(
                    distinct
                            ? "[ctrl+h, backspace, enter, ctrl+j, ctrl+alt+j]"
                            : "[backspace, backspace, enter, alt+enter]",
                    readAll(device.local("kbs=\b").distinctControlKeys(distinct))
                            .toString());
        }
        device.hasModes = false;
        device.type("\b\r\n\n");
        assertEquals(
                List.of("backspace", "enter", "ctrl+j"),
                readAll(device.remote("kbs=\b").distinctControlKeys(true)));
    }

    @Test
    void aLineEndIsJoinedAcrossAPauseOnlyInAPipe() {
        for (boolean isTerminal : new boolean[] {true, false}) {
            device.terminal = isTerminal;
            try (Terminal terminal =
                    device.local("am").escapeDelay(Duration.ofMillis(1)).open()) {
                device.type("\r");
                terminal.read();
                assertEquals(Optional.empty(), terminal.read(Duration.ofMillis(20)));
                device.type("\nx");
                assertEquals(isTerminal ? "enter" : "x", terminal.read().toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"^]a,alt+]", "^[M,ctrl+delete", "^^,escape", "^]1;,", "^[1,", "^^[1,", "^[200~a,", "^_Gi=,"})
    void onlyWhatHasClearlyBegunOutlastsTheEscapeDelay(String start, String atOnce) {
        try (Terminal terminal =
                device.remote("G0").escapeDelay(Duration.ofMillis(1)).open()) {
            device.type(start);
            assertEquals(
                    Optional.ofNullable(atOnce),
                    terminal.read(Duration.ofMillis(atOnce == null ? 30 : 1500)).map(Event::toString));
        }
    }

    @Test
    void altWithACharacterMayArriveSlowly() {
        try (Terminal terminal =
                device.remote("am").escapeDelay(Duration.ofMillis(1)).open()) {
            device.send(new byte[] {0x1b, (byte) 0xc3});
            assertEquals(Optional.empty(), terminal.read(Duration.ofMillis(30)));
            device.send(new byte[] {(byte) 0xa9});
            assertEquals("alt+é", terminal.read().toString());
        }
    }

    @Test
    @Tag("slow")
    void aPasteWithNoEndGivesUp() {
        try (Terminal terminal = device.remote("am").open()) {
            device.type("^[200~a");
            assertEquals(new Event.Paste("a", true), terminal.read());
            device.type("\003");
            assertEquals("ctrl+c", terminal.read().toString());
        }
    }
}
