package org.tinfo4j.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.Types.MODERN;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.live.StatusRow;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.session.Change;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Grid;
import org.tinfo4j.support.Types;

/** Output for a stream of the application's own, which may or may not lead to the screen. */
@Timeout(30)
class RelayRouteTest {
    private final FakeDevice device = new FakeDevice();
    private final ByteArrayOutputStream relayed = new ByteArrayOutputStream();
    private final PrintStream stream = new PrintStream(new BufferedOutputStream(relayed), false, UTF_8);
    private Session session;

    @BeforeEach
    void open() throws SetupFailure {
        Options options = new Options();
        options.useNoStreams();
        options.backend = device;
        options.description = Types.parse(MODERN);
        session = new Session(options);
    }

    @AfterEach
    void close() {
        session.close();
    }

    private Route route(boolean removesSequences) {
        return new RelayRoute(new Printer(session), stream, removesSequences);
    }

    @Test
    void textAndBytesArriveAtOnceAndUnchanged() {
        Route route = route(false);
        route.print("\033[1mé");
        route.write("-\033[m漢-".getBytes(UTF_8), 1, 6);
        assertEquals("\033[1mé\033[m漢", relayed.toString(UTF_8));
        assertEquals("", device.take());
    }

    @Test
    void sequencesAreRemovedEvenWhenTheyAreSplit() {
        Route route = route(true);
        route.print("a\033[");
        route.write("1mé\n".getBytes(UTF_8), 0, 5);
        assertEquals("aé\n", relayed.toString(UTF_8));
    }

    @Test
    void statusLinesStepAsideAndComeBackBelowTheText() {
        Grid grid = new Grid(24, 80, 2);
        device.onWrite = grid::play;
        PrintStream toScreen = new PrintStream(
                new OutputStream() {
                    @Override
                    public void write(int b) {
                        grid.play(String.valueOf((char) b));
                    }
                },
                false,
                UTF_8);
        Route route = new RelayRoute(new Printer(session), toScreen, false);
        session.enter(
                new Change.Status(
                        List.of(new StatusRow(StyledText.fromAnsi("status"), session.pen())),
                        Toggle.off(Feature.HIDDEN_CURSOR)),
                Deadline.NEVER);
        route.print("one\r\n");
        route.print("");
        route.print("two\r\n");
        assertEquals("one\ntwo\nstatus", grid.text());
    }

    @Test
    void aStreamThatFailsIsAnError() {
        stream.close();
        assertEquals(
                "the stream that was captured has failed",
                assertThrows(UncheckedIOException.class, () -> route(false).print("a"))
                        .getCause()
                        .getMessage());
    }

    @Test
    void aClosedTerminalRelaysNothing() {
        Route route = route(false);
        session.close();
        assertThrows(IllegalStateException.class, () -> route.print("a"));
        assertEquals(0, relayed.size());
    }
}
