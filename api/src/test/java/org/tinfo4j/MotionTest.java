package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.Types.MOTION;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.display.Position;
import org.tinfo4j.spi.Modes;
import org.tinfo4j.support.FakeDevice;

/** The cheapest way from cell to cell. */
class MotionTest {
    private static final String TABS = MOTION + ", it#8, ht=\t, cbt=Z";

    private final FakeDevice device = new FakeDevice();

    private String sent(String type, Consumer<Terminal> moving) {
        try (Terminal terminal = device.remote(type).size(24, 80).baudRate(9000).open()) {
            moving.accept(terminal);
        }
        return device.take()
                .replace("\r", "R")
                .replace("\n", "N")
                .replace("\b", "<")
                .replace("\t", "T");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "am|5 5 5 5|''",
                "am|5 5 5 4|<",
                "am|5 5 5 2|<<<",
                "am|5 9 5 5|<<<<",
                "am|5 9 5 4|^[5D",
                "am|5 15 6 0|RN",
                "am|5 5 4 5|^[A",
                "am|5 5 2 5|^[3A",
                "am|5 5 0 0|^[H",
                "am|9 9 1 0|^[HN",
                "am|5 2 5 4|^[2C",
                "am|0 0 0 8|T",
                "am|0 3 0 16|TT",
                "am|0 0 0 15|TT<",
                "am|0 20 0 8|ZZ",
                "am|0 16 0 8|Z",
                "am|0 75 0 79|^[4C",
                "am|0 70 0 7|RT<",
                "xt|0 0 0 8|^[8C",
                "it@|0 0 0 8|^[8C",
                "am|20 70 10 35|^[11;36H",
                "am|24 0 5 0|^[6;1H",
                "am|0 80 0 1|^[1;2H",
                "am|-1 0 0 0|^[H",
                "am|0 0 99 99|^[24;80H",
                "ll=L|1 9 23 0|L",
                "ll=L|1 9 22 0|L^[A",
                "hpa=h%p1%d|5 70 5 35|h35",
                "vpa=v%p1%d|20 7 3 7|v3",
                "vpa=v%p1%d, hpa=h%p1%d|-1 -1 3 7|v3h7",
                "cup@|-1 -1 2 1|^[HNN^[C",
                "cup@, home@|-1 -1 2 1|''",
                "cub1=<$<9>|5 5 5 4|^[1D",
                "cub1=<$<9>, xon|5 5 5 4|<",
                "cub1=<$<2/>, xon, pad=_|5 5 5 4|<__",
                "cub1=|5 5 5 4|^[1D"
            })
    void takesTheFewestBytes(String fields, String cells, String expected) {
        int[] at = Stream.of(cells.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        assertEquals(
                expected,
                sent(
                        TABS + ", " + fields,
                        terminal -> terminal.move(new Position(at[0], at[1]), new Position(at[2], at[3]))));
    }

    @Test
    void avoidsWhatTheTtyAlters() {
        device.tty.state = new FakeDevice.State(Modes.Discipline.COOKED, true, "\t\n");
        assertEquals(
                "^[1B^[8CRN",
                sent(
                        TABS,
                        terminal -> terminal.move(new Position(1, 16), new Position(2, 16))
                                .move(new Position(2, 16), new Position(2, 24))
                                .move(new Position(2, 24), new Position(3, 0))));
    }

    @Test
    void movesByADistanceThatFitsTheScreen() {
        assertEquals(
                "^[2A^[C NN< ^[24B^[80D",
                sent(
                        MOTION,
                        terminal -> terminal.moveBy(-2, 1)
                                .print(" ")
                                .moveBy(2, -1)
                                .print(" ")
                                .moveBy(Integer.MAX_VALUE, Integer.MIN_VALUE)));
        assertEquals("", sent("cuu1=U", terminal -> terminal.moveBy(-1, 1)));
    }

    @Test
    void refusesANegativePosition() {
        sent(MOTION, terminal -> {
            assertThrows(IllegalArgumentException.class, () -> terminal.moveTo(0, -1));
            assertThrows(IllegalArgumentException.class, () -> terminal.moveTo(-1, 0));
        });
    }

    @Test
    void aPositionPastAnyScreenIsTheLastRowOrColumn() {
        assertEquals(
                "^[24;1H^[1;80H^[1000;32767H",
                sent(
                        MOTION,
                        terminal -> terminal.moveTo(Integer.MAX_VALUE, 0)
                                .moveTo(0, 32_767)
                                .moveTo(999, 32_766)));
    }
}
