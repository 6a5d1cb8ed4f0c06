package org.tinfo4j.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.display.Style;
import org.tinfo4j.it.probe.Exits;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Pty;
import org.tinfo4j.it.support.VirtualScreen;

/** Exit gives the terminal back and delivers the text when no class can be loaded, the heap is full or a stream is locked. */
@Tag("rig")
class ExitIT {
    private final Pty pty = new Pty();
    private final String cooked = pty.modes();

    @AfterEach
    void end() {
        pty.close();
    }

    private String screenAfter(Command program, int status) {
        assertEquals(status, Command.exitOf(pty.start(program)), pty::output);
        try (VirtualScreen screen = new VirtualScreen(50, 150).play(pty.output())) {
            String text = screen.text();
            assertEquals(
                    List.of(Set.of(), Style.PLAIN, cooked), List.of(screen.modes(), screen.pen(), pty.modes()), text);
            return text;
        }
    }

    private static Command program(String name, String... options) {
        return Probe.java(options).with(Exits.class.getName(), name);
    }

    @ParameterizedTest
    @CsvSource({
        "prints, termios",
        "prints, dumb",
        "prints, ''",
        "printsInAStyle, ''",
        "changesAll, ''",
        "printsInAStyle, termios",
        "changesAll, termios",
        "changesAll, dumb",
        "showsStatus, termios",
        "holdsText, termios",
        "prompts, termios",
        "closesInAHook, ''",
        "closesInAHook, termios",
        "closesInAHookAfterChanges, ''",
        "closesInAHookAfterChanges, dumb"
    })
    void exitNeedsNoNewClass(String name, String backend) {
        assertEquals(
                "goodbye",
                screenAfter(program(name, "-Dtinfo4j.backend=" + backend).with("closing"), 0));
    }

    @Test
    void reportsGoOffEvenWhereTheyCannotBeDrained() {
        assertEquals(
                "goodbye",
                screenAfter(program("reportsTheMouse", "-Dquiet=true").with("closing"), 0));
    }

    @ParameterizedTest
    @CsvSource({"fillsTheHeap, G1", "fillsTheHeap, Serial", "fillsTheHeapInRawMode, G1"})
    void aFullHeapLeavesTheShellItsTerminalAndATrace(String name, String collector) {
        String screen = screenAfter(program(name, "-Xmx32m", "-XX:+Use" + collector + "GC"), 1);
        assertTrue(screen.matches("(?s)goodbye\nException in thread \"main\" .*OutOfMemoryError.*"), screen);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ourLastLineWaitsBehindABlockedLogger(boolean besideTty) throws Exception {
        Process process = program("endsBehindALogger")
                .redirected("<" + (besideTty ? pty.path : "/dev/null"))
                .builder()
                .start();
        assertEquals("printed", process.errorReader().readLine());
        assertFalse(process.waitFor(2500, TimeUnit.MILLISECONDS));
        assertTrue(new String(process.getInputStream().readAllBytes(), UTF_8).contains("goodbye\n"));
    }

    @Test
    void exitFromInsideAStreamEnds() {
        assertEquals("goodbye\n", program("exitsHoldingTheStream").output());
        assertEquals(0, program("exitsHoldingAReplacedStream").run().status());
    }
}
