package org.tinfo4j.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.display.Style;
import org.tinfo4j.it.probe.Programs;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.it.support.VirtualScreen;

/** A terminal beside the rest of a program, on a pty and in pipes, judged by an independent screen. */
class RealProgramsIT {
    private final Pty pty = new Pty();
    private final String cooked = pty.modes();

    @TempDir
    Path scratch;

    @AfterEach
    void end() {
        pty.close();
    }

    private static Command program(String name) {
        return Probe.java().with(Programs.class.getName(), name);
    }

    /** Runs a program into a pipe that the test reads when it likes, with the pty or nothing as its input. */
    private Process piped(String name, boolean besideTty) throws IOException {
        return program(name)
                .redirected("<" + (besideTty ? pty.path : "/dev/null"))
                .builder()
                .start();
    }

    private static String lineOfErrors(Process process) throws IOException {
        return process.errorReader().readLine();
    }

    private String screenAfter(String name, int status) {
        assertEquals(status, Command.exitOf(pty.start(program(name))), pty::output);
        try (VirtualScreen screen = new VirtualScreen(24, 120).play(pty.output())) {
            String text = screen.text();
            assertEquals(List.of(Set.of(), Style.PLAIN, cooked), List.of(screen.modes(), screen.pen(), pty.modes()));
            return text;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mixed,true",
        "mixed,false",
        "mixedThroughTheTerminal,true",
        "mixedThroughTheTerminal,false",
        "mixedWithTheStreamInstalledFirst,true",
        "mixedWithTheStreamInstalledFirst,false"
    })
    void threadsThatUseEveryWayToPrintLoseNoLine(String name, boolean onTty) {
        String output = onTty ? pty.run(program(name)) : program(name).output();
        // System.out shares the tty, and the kernel may let it into the middle of a long write.
        boolean linesAreWhole = !(onTty && name.equals("mixed"));
        String text = output.replaceAll("\r", "");
        if (linesAreWhole) {
            List<String> lines =
                    text.replaceAll("\033(\\[[0-9;]*m|\\(B)", "").lines().toList();
            for (String way : Programs.WAYS) {
                List<String> own =
                        lines.stream().filter(line -> line.startsWith(way)).toList();
                IntStream.range(0, Programs.LINES).forEach(line -> assertEquals(way + line, own.get(line)));
            }
        }
        assertEquals(
                (long) Programs.LINES * Programs.WAYS.size(),
                text.chars().filter(c -> c == '\n').count(),
                () -> text.replaceAll("(?m)^.*[a-z]\\d+.*\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"feedsItself,once", "feedsItselfFromTheStart,once", "capturedByTheApplication,captured text"})
    void withNoTtyTextArrivesOnceWhateverSystemOutIs(String name, String expected) {
        assertEquals(expected, program(name).output().strip());
    }

    @ParameterizedTest
    @CsvSource({"printsMuch,true", "printsMuch,false", "printsMuchAndCloses,true", "printsMuchWithoutBlocking,false"})
    void aSlowReaderGetsEverythingAndModesComeBackFirst(String name, boolean besideTty) throws Exception {
        Process process = piped(name, besideTty);
        assertEquals("printed", lineOfErrors(process));
        Await.until(() -> pty.modes().equals(cooked), pty::modes);
        assertFalse(process.waitFor(2500, TimeUnit.MILLISECONDS));
        assertEquals(500_000, process.getInputStream().readAllBytes().length);
        assertEquals(0, Command.exitOf(process));
    }

    @Test
    void shortWritesToAFullNonBlockingPipeAreNotLost() throws IOException {
        Process process = piped("flushesMuchWithoutBlocking", false);
        InputStream printed = process.getInputStream();
        Await.until(() -> assertDoesNotThrow(printed::available) > 65_000, () -> "the pipe did not fill");
        assertEquals("123456789\n".repeat(50_000), new String(printed.readAllBytes(), UTF_8));
        assertEquals(0, Command.exitOf(process));
    }

    @Test
    void aSignalEndsTheWaitForASlowReader() throws IOException {
        Process process = piped("printsMuch", true);
        assertEquals("printed", lineOfErrors(process));
        process.toHandle().destroy();
        Command.exitOf(process);
        assertEquals(cooked, pty.modes());
    }

    @ParameterizedTest
    @CsvSource({"true,termios", "false,dumb"})
    void aClosedPipeIsTheSameExceptionOnEachBackend(boolean besideTty, String backend) throws IOException {
        Process process = piped("printsUntilItFails", besideTty);
        process.getInputStream().close();
        assertEquals(backend + " BrokenPipeException", lineOfErrors(process));
        assertEquals(0, Command.exitOf(process));
    }

    @ParameterizedTest
    @CsvSource({
        "printsFromAHook,5",
        "opensInAHook,1",
        "printsThroughTheCurrentTerminal,1",
        "exitsHoldingTheStream,0",
        "leavesAttributesOn,0"
    })
    void exitLeavesTheShellsScreenCleanAndWithAllThatWasPrinted(String name, int lines) {
        assertEquals("goodbye\n".repeat(lines).strip(), screenAfter(name, 0));
    }

    @ParameterizedTest
    @CsvSource({"crashesOnAnotherThread,0", "crashesIntoItsOwnHandler,7"})
    void aCrashInTheAlternateScreenLeavesItsTraceOnTheShells(String name, int status) {
        String screen = screenAfter(name, status);
        assertTrue(
                screen.startsWith("Exception in thread \"worker\" java.lang.ArithmeticException: the cause"), screen);
        assertEquals(screen.indexOf("the cause"), screen.lastIndexOf("the cause"));
    }

    @Test
    void aTraceForAFileIsNotHeldBack() throws IOException {
        Path errors = scratch.resolve("errors");
        pty.run(program("crashesOnAnotherThread").redirected("2>" + errors));
        assertEquals(1, Files.readString(errors).split("the cause", -1).length - 1);
    }
}
