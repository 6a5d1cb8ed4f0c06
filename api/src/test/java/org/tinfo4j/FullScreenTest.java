package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.Types.MODERN;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.CursorShape;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;
import org.tinfo4j.support.Types;

/** The calls that only full-screen programs need. */
@Timeout(30)
class FullScreenTest {
    private final FakeDevice device = new FakeDevice();

    @Test
    void aPostedEventWakesAReader() throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            Threads.Task<Event> reader = Threads.start(terminal::read);
            Threads.await(device::isBeingRead);
            terminal.post(new Event.Unknown("tick"));
            assertEquals(new Event.Unknown("tick"), reader.result().get());
        }
    }

    @Test
    void hoveringOutlastsANewerMouseScope() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            Scope hover = terminal.hoverReports();
            terminal.mouseReports();
            assertEquals("^[?1000h^[?1002h^[?1003h^[?1006h", device.take());
            hover.close();
            assertEquals("^[?1006l^[?1003l^[?1002l^[?1000l^[?1000h^[?1002h^[?1006h", device.take());
        }
    }

    @Test
    void theUsersOwnCursorShapeComesBack() {
        try (Terminal terminal =
                device.remote(MODERN + ", Ss=^[%p1%d q, Se=^[2 q").open()) {
            terminal.cursorShape(CursorShape.BAR);
        }
        assertEquals("^[6 q^[0 q", device.take());
    }

    @Test
    void progressIsReplacedAndRemoved() {
        try (Terminal terminal = device.remote(MODERN)
                .type("x")
                .description(
                        Types.parse(MODERN).toBuilder().names("xterm-ghostty").build())
                .open()) {
            TaskbarProgress progress = terminal.taskbarProgress();
            progress.set(0);
            progress.set(0);
            progress.setFailed(100);
            assertEquals("^]9;4;3;0\007^]9;4;1;0\007^]9;4;2;100\007", device.take());
            assertThrows(IllegalArgumentException.class, () -> progress.set(101));
            progress.close();
            progress.set(5);
            assertEquals("^]9;4;0;0\007", device.take());
        }
    }

    @Test
    void underlinesHaveColours() {
        Style line = Style.PLAIN.underline(Underline.SINGLE);
        for (String capability : List.of("Su", "Setulc=^[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm")) {
            try (Terminal terminal = device.remote(MODERN + ", " + capability).open()) {
                terminal.print("a", line.underlineColor(Color.rgb(1, 2, 3)))
                        .print("b", line.underlineColor(Color.RED))
                        .print("c", line);
            }
            assertEquals("^[4m^[58:2::1:2:3ma^[58:5:1mb^[59mc^[24m", device.take());
        }
    }

    @Test
    void erasingAndTheClipboardUseTheDescription() {
        try (Terminal terminal =
                device.remote("el=^[K, ed=^[J, Ms=^]52;%p1%s;%p2%s\007").open()) {
            terminal.clearToEndOfLine().clearToEndOfScreen().copyToClipboard("é\n");
        }
        assertEquals("^[K^[J^]52;c;w6kK\007", device.take());
    }

    @Test
    void whatTheTerminalLacksIsLeftOut() {
        try (Terminal terminal =
                device.remote("sgr0=^[m, colors#8, setaf=^[3%p1%dm").open()) {
            terminal.hoverReports();
            terminal.cursorShape(CursorShape.BAR);
            terminal.taskbarProgress().set(1);
            terminal.statusLines().set(List.of("status"));
            terminal.copyToClipboard("x")
                    .clearToEndOfLine()
                    .print("a", Style.PLAIN.underline(Underline.CURLY).underlineColor(Color.RED));
        }
        assertEquals("a", device.take());
    }
}
