package org.tinfo4j.internal.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Style;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;

/** Two terminals on one tty. */
@Timeout(30)
class SharedScreenTest {
    private final FakeDevice older = new FakeDevice();
    private final FakeDevice newer = new FakeDevice("newer", older.tty);

    private List<String> written() {
        return List.of(older.take(), newer.take());
    }

    @Test
    void theOldestWritesForBothInTheirOrder() {
        try (Terminal first = older.local(MODERN).open();
                Terminal second = newer.local(MODERN).open()) {
            first.print("a");
            second.print("b");
            first.print("c").flush();
            assertEquals(List.of("abc", ""), written());
            first.close();
            second.print("d").flush();
            assertEquals(List.of("", "d"), written());
            assertEquals(List.of(true, false), List.of(older.closed, newer.closed));
        }
    }

    @Test
    void aFeatureLastsWhileEitherWantsIt() {
        try (Terminal first = older.local(MODERN).open();
                Terminal second = newer.local(MODERN).open()) {
            first.alternateScreen();
            second.alternateScreen();
            second.hiddenCursor();
            second.close();
            assertEquals(List.of("<alt><hide></hide>", ""), written());
        }
        assertEquals(List.of("</alt>", ""), written());
    }

    @Test
    void aStateThatLivesInTheWritersDeviceMovesToTheNext() {
        older.emulated = true;
        try (Terminal first = older.local(MODERN).open();
                Terminal second = newer.local(MODERN).open()) {
            second.hiddenCursor();
            first.close();
            assertEquals(List.of("<hide></hide>", "<hide>"), written());
        }
    }

    @Test
    void aDeviceThatDoesNotWriteTakesNoStateWithIt() {
        newer.emulated = true;
        try (Terminal first = older.local(MODERN).open()) {
            first.hiddenCursor();
            newer.local(MODERN).open().close();
            assertEquals(List.of("<hide>", ""), written());
        }
    }

    @Test
    void eachKeepsItsOwnColourPolicy() {
        Style red = Style.PLAIN.foreground(Color.RED);
        try (Terminal first = older.local(MODERN).open();
                Terminal second =
                        newer.local(MODERN).colorDepth(ColorDepth.NONE).open()) {
            second.print("a", red);
            first.print("b", red).flush();
            assertTrue(older.take().startsWith("a^[31mb"));
        }
    }

    @Test
    void anotherTtyTypeOrEncodingIsAnotherScreen() {
        FakeDevice elsewhere = new FakeDevice();
        FakeDevice pipe = new FakeDevice("pipe", older.tty);
        pipe.terminal = false;
        Map<String, Terminal.Builder> cases = Map.of(
                "tty", elsewhere.local(MODERN),
                "pipe", pipe.local(MODERN),
                "type", newer.local("am"),
                "encoding", newer.local(MODERN).charset(ISO_8859_1),
                "streams", newer.remote(MODERN));
        try (Terminal first = older.local(MODERN).open()) {
            cases.forEach((name, builder) -> {
                builder.open().print(name).close();
                assertEquals(name, elsewhere.take() + pipe.take() + newer.take());
            });
        }
        assertEquals("", older.take());
    }

    @Test
    void aTtyThatIsOpenedByItsPathIsSharedToo() {
        LoggedDevice line = new LoggedDevice();
        try (Terminal first = line.local(MODERN).device(Path.of("line")).open();
                Terminal second = line.local(MODERN).device(Path.of("line")).open()) {
            first.print("a");
            second.print("b").flush();
            assertEquals("ab", line.fake.take());
        }
    }
}
