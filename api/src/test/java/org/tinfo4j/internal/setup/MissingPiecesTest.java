package org.tinfo4j.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tinfo4j.Providers;
import org.tinfo4j.Scope;
import org.tinfo4j.support.LoggedDevice;

@DisabledOnOs(OS.WINDOWS)
class MissingPiecesTest {
    private static final List<String> ADD_STTY =
            List.of("add tinfo4j-backend-stty to get raw mode, the window's size and job control with no native code");

    private final Options options = new Options();
    private final LoggedDevice device = new LoggedDevice();

    private List<String> notes(String backend) {
        return MissingPieces.notes(options, new BackendChoice(backend, device, null, Map.of()));
    }

    @Test
    void sttyIsSuggestedWhereEitherEndIsATty() {
        try (Scope unrelated = Providers.add(device, 0)) {
            for (boolean screen : new boolean[] {true, false}) {
                for (boolean keyboard : new boolean[] {true, false}) {
                    device.fake.terminal = screen;
                    device.keyboard = keyboard;
                    assertEquals(screen || keyboard ? ADD_STTY : List.of(), notes("dumb"), screen + " " + keyboard);
                }
            }
        }
    }

    @Test
    void nothingIsSuggestedUnlessTheLastResortCameUnasked() {
        assertEquals(List.of(), notes("termios"));
        options.backendName = "dumb";
        assertEquals(List.of(), notes("dumb"));
        options.backendName = "termios";
        assertEquals(ADD_STTY, notes("dumb"));
        options.backend = device;
        assertEquals(List.of(), notes("dumb"));
    }

    @Test
    void nothingIsSuggestedForSomeoneElsesTerminal() {
        options.useNoStreams();
        assertEquals(List.of(), notes("dumb"));
    }
}
