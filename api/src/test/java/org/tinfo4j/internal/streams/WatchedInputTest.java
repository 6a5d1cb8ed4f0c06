package org.tinfo4j.internal.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Terminal;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Grid;
import org.tinfo4j.support.Threads;

/** Status lines beside a program that reads {@code System.in} itself. */
@Timeout(30)
class WatchedInputTest {
    private final InputStream in = System.in;
    private final FakeDevice device = new FakeDevice();
    private final Grid grid = new Grid(24, 80, 2);
    private final List<String> shownAtRead = new ArrayList<>();
    private int available;
    private int next = 0xe9;
    private Runnable duringRead = () -> {};
    private Terminal terminal;

    @BeforeEach
    void capture() {
        System.setIn(new InputStream() {
            @Override
            public int available() {
                return available;
            }

            @Override
            public int read() {
                return next;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                shownAtRead.add(grid.text());
                duringRead.run();
                return super.read(bytes, offset, length);
            }
        });
        device.onWrite = grid::play;
        terminal = device.local(Grid.TYPE).translateNewlines(true).open();
        terminal.captureSystemStreams();
        terminal.statusLines().set(List.of("status"));
        terminal.flush();
        Threads.await(() -> grid.text().equals("status"));
    }

    @AfterEach
    void restore() {
        terminal.close();
        System.setIn(in);
    }

    @Test
    void theyStepAsideForALineThatIsEchoed() throws IOException {
        duringRead = () -> grid.play("typed\r\n");
        assertEquals(0xe9, System.in.read());
        assertEquals(List.of(""), shownAtRead);
        assertEquals("typed\nstatus", grid.text());
    }

    @Test
    void theyComeBackAtTheEndOfTheInput() throws IOException {
        next = -1;
        assertEquals(-1, System.in.read());
        assertEquals(List.of(""), shownAtRead);
        assertEquals("status", grid.text());
    }

    @Test
    void theyStayForAReadThatDoesNotWaitOrIsNotEchoed() throws IOException {
        byte[] buffer = new byte[2];
        assertEquals(0, System.in.read(buffer, 0, 0));
        available = 1;
        assertEquals(2, System.in.read(buffer));
        available = 0;
        terminal.rawMode();
        assertEquals(2, System.in.read(buffer));
        assertEquals(List.of("status", "status", "status"), shownAtRead);
    }

    @Test
    void aTerminalThatFailsOrHasClosedDoesNotKeepTheProgramFromItsInput() throws IOException {
        InputStream kept = System.in;
        device.failWrites(1);
        assertEquals(0xe9, kept.read());
        terminal.close();
        assertEquals(0xe9, kept.read());
    }
}
