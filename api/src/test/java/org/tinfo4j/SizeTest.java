package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;

/** Where a terminal's size comes from. */
class SizeTest {
    private final FakeDevice device = new FakeDevice();

    @Test
    void noSizeIsPastTheLimitOfLines() {
        try (Terminal terminal = device.remote("am").size(40_000, 5).open()) {
            assertEquals(new Size(32_767, 5), terminal.size());
            terminal.resize(new Size(3, 2_000_000_000));
            assertEquals(new Event.Resize(new Size(3, 32_767)), terminal.read());
        }
    }

    @Test
    void aDescriptionsSizeIsLimitedToo() {
        try (Terminal terminal = device.remote("lines#2000000000, cols#40000").open()) {
            assertEquals(new Size(32_767, 32_767), terminal.size());
        }
    }

    @Test
    void aGivenSizeLastsUntilTheWindowChanges() {
        device.size = new Size(10, 20);
        try (Terminal terminal = device.local("am").size(7, 8).open()) {
            device.size = new Size(10, 21);
            assertEquals(new Size(7, 8), terminal.size());
            terminal.resize(new Size(1, 2));
            assertEquals(new Size(1, 2), terminal.size());
            device.size = new Size(11, 21);
            device.listener.resized();
            assertEquals(new Event.Resize(new Size(11, 21)), terminal.read());
        }
    }

    @ParameterizedTest
    @CsvSource({"5,5x20", "' 5 ',5x20", "32767,32767x20", "32768,10x20", "0,10x20", "ten,10x20"})
    void linesCountsUntilTheWindowChanges(String lines, String expected) {
        device.size = new Size(10, 20);
        try (Terminal terminal =
                device.local("am").environment(Map.of("LINES", lines)).open()) {
            assertEquals(expected, terminal.size().toString());
            device.size = new Size(10, 30);
            assertEquals("10x30", terminal.size().toString());
            device.size = new Size(10, 20);
            assertEquals("10x20", terminal.size().toString());
        }
    }

    @Test
    void withNoWindowItIsTheDescriptionsAndThen24By80() {
        try (Terminal described = device.local("lines#30").open();
                Terminal variable = device.local("cols#132, lines#0")
                        .environment(Map.of("COLUMNS", "9"))
                        .open()) {
            assertEquals("30x80 24x9", described.size() + " " + variable.size());
        }
    }
}
