package org.tinfo4j;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.Types.MODERN;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.support.FakeDevice;

/** Users' text stays text, in any encoding. */
class TextTest {
    private static final String LINES = "acsc=llqqkK, smacs=<, rmacs=>, enacs=!";

    private final FakeDevice device = new FakeDevice();

    private String sent(Terminal.Builder builder, Consumer<Terminal> printing) {
        try (Terminal terminal = builder.open()) {
            printing.accept(terminal);
        }
        return device.take();
    }

    @Test
    void controlsAreShownAndEverythingElseIsEncoded() {
        String text = " ~\u00a0\u07ff\u0800\uffee😀\t\r$<5>";
        assertEquals(
                "^@^_^?\ufffd\ufffd\ufffd\ufffd" + text,
                sent(device.remote(MODERN), terminal -> terminal.print("\0\037\177\u0080\u009f\udfff\ud800" + text)));
    }

    @Test
    void aWholeLineIsEncodedAsAnyOtherTextWhereverItsOddCharacterStands() {
        for (char odd : "\0\t\n\r\033\037 ?~\177\u0080\u009b\u00a0é漢\ud800\udfff".toCharArray()) {
            for (int at = 0; at <= 20; at++) {
                String line = "x".repeat(at) + odd + "y".repeat(20 - at);
                assertEquals(
                        sent(device.remote(MODERN), terminal -> terminal.print(line + "\n")),
                        sent(device.remote(MODERN), terminal -> terminal.println(line)));
            }
        }
        assertEquals(
                "caf? au lait\n",
                sent(device.remote(MODERN).charset(US_ASCII), terminal -> terminal.println("café au lait")));
        assertEquals(
                "\ufffda whole line\n",
                sent(device.remote(MODERN), terminal -> terminal.print("\ud83d").println("a whole line")));
    }

    @Test
    void parametersAreTextToo() {
        Terminal.Builder builder = device.remote("Cs=<%p1%s>, Ds=%p1%s$<1>, Xs=100%");
        assertEquals(
                "<^J^? é$>100%",
                sent(
                        builder,
                        terminal -> terminal.put("Cs", "\n\177 é$").put("Xs").put("no")));
        sent(builder, terminal -> {
            assertThrows(IllegalArgumentException.class, () -> terminal.put("Ds", "$"));
            assertThrows(IllegalArgumentException.class, () -> terminal.put("Cs", 1));
            assertThrows(IllegalArgumentException.class, () -> terminal.put(StringCapability.BELL, new int[10]));
        });
    }

    @Test
    void linesAreDrawnInWhateverWayTheTerminalCan() {
        Consumer<Terminal> box = terminal -> terminal.print("┌─┐│é─");
        assertEquals("┌─┐│é─", sent(device.remote(LINES), box));
        assertEquals("!<lqK>|?<q>", sent(device.remote(LINES).charset(US_ASCII), box));
        device.terminal = false;
        assertEquals("+-+|?-", sent(device.remote(LINES).charset(US_ASCII), box));
    }

    @Test
    void delaysAreSentWithTheirCapability() {
        Terminal.Builder builder = device.remote("xon, pad=_, bel=B$<2>, el=E$<2>, cuf=%p1%d$<1/>, sgr=%p3%d%p9%d")
                .baudRate(9000);
        assertEquals(
                "B__E0_7_39",
                sent(
                        builder,
                        terminal -> terminal.put(StringCapability.BELL)
                                .put(StringCapability.CLR_EOL)
                                .put(StringCapability.PARM_RIGHT_CURSOR)
                                .put(StringCapability.PARM_RIGHT_CURSOR, 7)
                                .put(StringCapability.SET_ATTRIBUTES, 1, 2, 3, 4, 5, 6, 7, 8, 9)));
    }

    @Test
    void aDelayThatSleepsIsSentAtOnceInTwoWrites() {
        List<String> writes = new ArrayList<>();
        device.onWrite = writes::add;
        try (Terminal terminal = device.remote("npc, flash=a$<1>b").open()) {
            terminal.put(StringCapability.FLASH_SCREEN);
            assertEquals(List.of("a", "b"), writes);
        }
    }

    @Test
    void theHalvesOfACharacterMayComeInTwoCalls() {
        assertEquals(
                "a😀b",
                sent(
                        device.remote(MODERN),
                        terminal -> terminal.print("a\ud83d").flush().print("\ude00b")));
        assertEquals(
                "\ufffda\ufffd\n\ufffd^[1;1H\ufffd",
                sent(
                        device.remote(MODERN),
                        terminal -> terminal.print("\ud83d")
                                .print("a\ud83d")
                                .println()
                                .print("\ud83d")
                                .moveTo(0, 0)
                                .print("\ud83d")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-2022-JP", "ISO-2022-KR", "ISO-2022-JP-2", "x-ISO-2022-CN-GB", "UTF-16", "IBM037"})
    void anEncodingThatSendsControlsIsRefused(String name) {
        assertThrows(IllegalArgumentException.class, () -> Terminal.builder().charset(Charset.forName(name)));
    }

    @Test
    void noCharacterOfAnAcceptedEncodingBecomesAControl() {
        StringBuilder symbols = new StringBuilder();
        IntStream.concat(IntStream.range(0x2190, 0x2670), IntStream.range(0xffe0, 0xfff0))
                .forEach(symbols::appendCodePoint);
        for (String name :
                List.of("x-IBM943", "x-IBM949", "x-IBM950", "x-IBM970", "x-IBM1381", "Shift_JIS", "GB18030")) {
            String sent = sent(device.remote("am").charset(Charset.forName(name)), terminal -> terminal.print(symbols));
            assertEquals(0, sent.chars().filter(c -> c < ' ').count(), name);
        }
    }
}
