package org.tinfo4j.internal.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Providers;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.internal.device.SystemIn;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.support.ChoosingBackend;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;
import org.tinfo4j.support.Types;

/** Which of {@code System}'s streams a capture takes, where it sends them, and how it ends. */
@Timeout(30)
class CaptureTest {
    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final InputStream in = System.in;
    private final LoggedDevice screen = new LoggedDevice();
    private final FakeDevice errors = new FakeDevice();
    private Function<Endpoint, Device> forErrors = endpoint -> errors;
    private final Scope offer = Providers.add(
            new ChoosingBackend(
                    "two", endpoint -> endpoint.equals(new Endpoint.Standard(2)) ? forErrors.apply(endpoint) : screen),
            0);

    @AfterEach
    void restore() {
        offer.close();
        System.setOut(out);
        System.setErr(err);
        System.setIn(in);
    }

    private static Terminal.Builder builder() {
        return Terminal.builder()
                .description(Types.parse(MODERN))
                .environment(Map.of())
                .charset(UTF_8);
    }

    private List<Boolean> replaced() {
        return List.of(!out.equals(System.out), !err.equals(System.err), !in.equals(System.in));
    }

    @Test
    void capturesEndInAnyOrder() {
        try (Terminal terminal = screen.local(MODERN).open()) {
            Scope first = terminal.captureSystemStreams();
            Scope second = terminal.captureSystemStreams();
            first.close();
            assertEquals(List.of(true, true, true), replaced());
            assertSame(in, SystemIn.unwrapped());
            second.close();
            assertEquals(List.of(false, false, false), replaced());
        }
    }

    @Test
    void aClosedTerminalCapturesNothing() {
        Terminal terminal = screen.local(MODERN).open();
        terminal.close();
        assertThrows(IllegalStateException.class, terminal::captureSystemStreams);
        assertEquals(List.of(false, false, false), replaced());
    }

    @Test
    void inputIsWatchedOnlyIfItIsThisProcesssKeyboard() {
        try (Terminal remote = screen.remote(MODERN).open()) {
            remote.captureSystemStreams();
            assertEquals(List.of(true, true, false), replaced());
            System.err.print("a");
            assertEquals("a", screen.fake.take());
        }
        screen.keyboard = false;
        try (Terminal piped = screen.local(MODERN).open()) {
            piped.captureSystemStreams();
            assertEquals(List.of(true, true, false), replaced());
        }
    }

    @Test
    void aRedirectedStreamCanBeLeftAlone() {
        errors.terminal = false;
        try (Terminal terminal = builder().open()) {
            terminal.captureUnredirectedStreams();
            assertEquals(List.of(true, false, true), replaced());
        }
        assertTrue(errors.closed);
    }

    @Test
    void aStreamThatNoBackendAcceptsIsLeftAlone() {
        forErrors = endpoint -> {
            throw new IllegalStateException("not this one");
        };
        try (Terminal terminal = builder().open()) {
            terminal.captureSystemStreams();
            assertEquals(List.of(true, false, true), replaced());
        }
    }

    @Test
    void aTerminalOnTheTtyAlsoTakesTheStreamsThatLeadThere() {
        try (Terminal terminal = builder().controllingTerminal().open()) {
            terminal.captureSystemStreams();
            assertTrue(errors.closed);
            System.out.print("a");
            System.err.print("b");
            assertEquals(List.of("ab", ""), List.of(screen.fake.take(), errors.take()));
        }
    }

    @Test
    void aTerminalOnAFileLeavesErrorsOnTheScreen() {
        screen.fake.terminal = false;
        try (Terminal terminal = builder().open()) {
            terminal.captureSystemStreams();
            System.err.print("\033[1ma\033[m");
            assertEquals(List.of("", "^[1ma^[m"), List.of(screen.fake.take(), errors.take()));
        }
    }

    @Test
    void aFileGetsControlsAsTheyAreAndCharactersWhole() {
        screen.fake.terminal = false;
        try (Terminal terminal = builder().open()) {
            terminal.captureSystemStreams();
            System.out.print("\0\ud83d");
            System.out.print("");
            System.out.print("\ude00\007");
            terminal.print("buffered");
            System.out.flush();
            assertEquals("\0😀\007buffered", screen.fake.take());
        }
    }
}
