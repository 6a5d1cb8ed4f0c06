package org.tinfo4j.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.ScriptedDevice.text;
import static org.tinfo4j.support.Types.MODERN;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Size;
import org.tinfo4j.support.FakeDevice;

@Timeout(30)
class InBandResizesTest {
    private final FakeDevice device = new FakeDevice();

    private String readBytes(Terminal terminal, String input) {
        byte[] buffer = new byte[99];
        device.type(input);
        return text(buffer, terminal.readBytes(buffer, Duration.ZERO));
    }

    @Test
    void reportsAreTakenUntilTheLastScopeEndsHoweverOftenEachIsClosed() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            Scope outer = terminal.resizeReports();
            Scope inner = terminal.resizeReports();
            inner.close();
            inner.close();
            assertEquals("a", readBytes(terminal, "^[48;5;6ta"));
            assertEquals(new Size(5, 6), terminal.size());
            assertEquals("^[?2048h", device.take());
            outer.close();
            assertTrue(device.take().startsWith("^[?2048l"));
            assertEquals("^[48;7;8t", readBytes(terminal, "^[48;7;8t"));
        }
    }

    @Test
    void aReportOfTheSameSizeIsNoEvent() {
        try (Terminal terminal = device.remote(MODERN).size(5, 6).open()) {
            terminal.resizeReports();
            device.type("^[48;5;6t");
            assertEquals(Optional.empty(), terminal.read(Duration.ZERO));
        }
    }

    @Test
    void aTypeWithoutTheModeKeepsItsInput() {
        try (Terminal terminal = device.remote("am").open()) {
            Scope scope = terminal.resizeReports();
            assertEquals("^[48;7;8t", readBytes(terminal, "^[48;7;8t"));
            scope.close();
            assertEquals("", device.take());
        }
    }
}
