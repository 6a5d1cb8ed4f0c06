package org.tinfo4j.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.tinfo4j.support.Types.MODERN;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Terminal;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Grid;

/** Where the trace of an uncaught exception is shown. */
@Timeout(30)
class CrashTraceTest {
    private static final String TRACE = "Exception in thread \"worker\" java.lang.Error: boom";

    private final Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    private final PrintStream err = System.err;
    private final List<String> log = new ArrayList<>();
    private final CrashReporter.Screen screen = () -> {
        log.add("aside");
        return () -> log.add("back");
    };

    @BeforeEach
    void listen() {
        Thread.setDefaultUncaughtExceptionHandler(null);
        printErrorsTo(text -> log.add(text.strip()));
    }

    @AfterEach
    void restore() {
        CrashReporter.screenShown(screen, false);
        System.setErr(err);
        Thread.setDefaultUncaughtExceptionHandler(before);
    }

    private static void printErrorsTo(Consumer<String> reader) {
        System.setErr(new PrintStream(
                new ByteArrayOutputStream() {
                    @Override
                    public void flush() {
                        if (size() > 0) {
                            reader.accept(toString(UTF_8));
                            reset();
                        }
                    }
                },
                false,
                UTF_8));
    }

    private static CrashReporter reporter() {
        return (CrashReporter) Thread.getDefaultUncaughtExceptionHandler();
    }

    private static void crash(CrashReporter reporter, boolean wouldBeErased) {
        Error failure = new Error("boom");
        failure.setStackTrace(new StackTraceElement[0]);
        reporter.report(new Thread(() -> {}, "worker"), failure, wouldBeErased);
    }

    @Test
    void theOrdinaryScreenStepsAsideForIt() {
        CrashReporter.watch(screen, false);
        CrashReporter.print("");
        crash(reporter(), true);
        assertEquals(List.of("aside", TRACE, "back"), log);
    }

    @Test
    void itStepsAsideForTheApplicationsHandlerToo() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> log.add("handled"));
        CrashReporter.watch(screen, false);
        crash(reporter(), true);
        assertEquals(List.of("aside", "handled", "back"), log);
    }

    @Test
    void behindTheAlternateScreenItIsHeldOnlyIfItWouldBeErased() {
        CrashReporter.watch(screen, true);
        crash(reporter(), true);
        assertEquals(List.of(), log);
        crash(reporter(), false);
        assertEquals(List.of(TRACE), log);
        assertEquals(TRACE, CrashReporter.screenShown(screen, true).strip());
        assertInstanceOf(CrashReporter.class, Thread.getDefaultUncaughtExceptionHandler());
    }

    @Test
    void aNewerHandlerStaysAndItsChainDoesNotHoldATraceTwice() {
        CrashReporter.watch(screen, true);
        CrashReporter old = reporter();
        Thread.UncaughtExceptionHandler newer = (thread, failure) -> crash(old, true);
        Thread.setDefaultUncaughtExceptionHandler(newer);
        CrashReporter.screenShown(screen, false);
        assertSame(newer, Thread.getDefaultUncaughtExceptionHandler());
        CrashReporter.watch(screen, true);
        crash(reporter(), true);
        assertEquals(TRACE, CrashReporter.screenShown(screen, false).strip());
    }

    @Test
    void aTerminalsStatusLinesComeBackBelowIt() {
        FakeDevice device = new FakeDevice();
        Grid grid = new Grid(24, 80, 2);
        device.onWrite = grid::play;
        printErrorsTo(text -> grid.play(text.replace("\n", "\r\n")));
        try (Terminal terminal = device.local(Grid.TYPE).translateNewlines(true).open()) {
            terminal.statusLines().set(List.of("status"));
            terminal.println("text").flush();
            crash(reporter(), true);
            assertEquals("text\n" + TRACE + "\nstatus", grid.text());
        }
    }

    @Test
    void aTerminalShowsItOnceTheAlternateScreenHasBeenLeft() {
        FakeDevice device = new FakeDevice();
        device.onWrite = log::add;
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.alternateScreen();
            crash(reporter(), true);
            terminal.hiddenCursor().close();
        }
        assertEquals(List.of("<alt>", "<hide>", "</hide>", "</alt>", TRACE), log);
    }
}
