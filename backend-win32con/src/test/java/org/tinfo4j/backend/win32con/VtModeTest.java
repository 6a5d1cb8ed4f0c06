package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

class VtModeTest {
    private final FakeConsole console = new FakeConsole(FakeConsole.Vt.INTERPRETED);

    private Terminal open(Terminal.Builder builder) {
        return builder.environment(Map.of())
                .backend(new Backend() {
                    @Override
                    public String name() {
                        return "win32con";
                    }

                    @Override
                    public int priority() {
                        return 0;
                    }

                    @Override
                    public Device open(String type, Endpoint endpoint) throws DeclinedException {
                        return ConsoleChoice.open(console.system, type, endpoint);
                    }
                })
                .open();
    }

    @ParameterizedTest
    @EnumSource
    void isChosenOnlyWhereSequencesAreReallyInterpreted(FakeConsole.Vt vt) {
        FakeConsole probed = new FakeConsole(vt);
        assertEquals(vt == FakeConsole.Vt.INTERPRETED, VtRenderer.works(probed.system));
        assertEquals(List.of(), probed.writes);
        assertEquals(Set.of(), probed.open);
    }

    @Test
    void drawsIn24BitColourAndLeavesTheConsoleAsItWas() {
        try (Terminal terminal = open(Terminal.builder())) {
            assertEquals("win32con-vt", terminal.type());
            assertEquals(new Size(30, 120), terminal.size());
            terminal.alternateScreen();
            terminal.rawMode();
            terminal.moveTo(1, 2)
                    .print("é", Style.PLAIN.foreground(Color.rgb(1, 2, 3)))
                    .flush();
            assertEquals(0x1f0, console.modes.get(1L));
        }
        assertEquals(List.of("\033[?1049h", "\033[2;3H\033[38;2;1;2;3mé\033[39m", "\033[?1049l"), console.writes);
        assertEquals(List.of(0x1f7, 0x3), List.of(console.modes.get(1L), console.screenMode()));
        assertEquals(Set.of(), console.open);
    }

    @Test
    void keepsADescriptionThatTheUserChose() {
        try (Terminal terminal =
                open(Terminal.builder().description(Description.builder("mine").build()))) {
            assertEquals("mine", terminal.description().name());
        }
    }

    @Test
    void neverSplitsACharacterOrASequence() {
        try (Terminal terminal = open(Terminal.builder())) {
            for (byte b : "😀\033]2;é\007\033[1m".getBytes(UTF_8)) {
                terminal.writeRaw(new byte[] {b}).flush();
            }
        }
        assertEquals(List.of("😀", "\033]2;é\007", "\033[1m"), console.writes);
    }

    @Test
    void servesMouseReportsItself() {
        try (Terminal terminal = open(Terminal.builder())) {
            terminal.mouseReports();
            assertEquals(0x1b7, console.modes.get(1L));
        }
        assertEquals(0x1f7, console.modes.get(1L));
        assertEquals(List.of(), console.writes);
    }

    @Test
    void reportsAFailedWriteAndStillRestoresTheMode() {
        try (Terminal terminal = open(Terminal.builder())) {
            console.failWrites = true;
            assertThrows(UncheckedIOException.class, () -> terminal.print("x").flush());
            assertEquals(0x3, console.screenMode());
        }
    }

    @Test
    void declinesStreamsOnEverySystem() {
        Endpoint streams = new Endpoint.Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream());
        assertThrows(DeclinedException.class, () -> new Win32ConsoleBackend().open("#win32con", streams));
    }
}
