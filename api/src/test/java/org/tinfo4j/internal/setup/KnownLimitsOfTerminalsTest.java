package org.tinfo4j.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.tinfo4j.description.Description;
import org.tinfo4j.internal.input.Query;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Types;

/** What is known of terminals by their names and variables. A case is a name followed by variables. */
class KnownLimitsOfTerminalsTest {
    private static Description type(String terminal) {
        return Description.builder(terminal.split(" ", -1)[0])
                .flag("XT")
                .string("u9", "\033[c")
                .build();
    }

    private static Options options(String terminal) {
        Map<String, String> variables = new HashMap<>();
        Arrays.stream(terminal.split(" ", -1))
                .skip(1)
                .map(word -> word.split("=", 2))
                .forEach(pair -> variables.put(pair[0], pair[1]));
        Options options = new Options();
        options.environment = variables;
        return options;
    }

    private static void assertOnly(Predicate<String> holds, List<String> with, List<String> without) {
        with.forEach(terminal -> assertTrue(holds.test(terminal), terminal));
        without.forEach(terminal -> assertFalse(holds.test(terminal), terminal));
    }

    @Test
    void linksAreKnownByNameOrByAVariableThatWasNotInherited() {
        assertOnly(
                terminal -> KnownLimits.showsLinks(type(terminal), options(terminal)),
                List.of(
                        "xterm-kitty",
                        "foot-direct",
                        "xterm WT_SESSION=1",
                        "xterm KITTY_WINDOW_ID=1",
                        "xterm TERM_PROGRAM=vscode",
                        "xterm VTE_VERSION=5000",
                        "win32con-vt WT_SESSION=1"),
                List.of(
                        "xterm",
                        "football",
                        "xterm VTE_VERSION=4999",
                        "xterm VTE_VERSION=new",
                        "xterm TERM_PROGRAM=Apple_Terminal",
                        "xterm WT_SESSION=1 TMUX=1",
                        "xterm WT_SESSION=1 XTERM_VERSION=1",
                        "rxvt WT_SESSION=1",
                        "foot STY=1"));
        assertTrue(KnownLimits.showsLinks(Types.parse("Hls=x"), options("")));
        assertFalse(KnownLimits.showsLinks(Description.builder("foot").build(), options("")));
    }

    @Test
    void gnuScreenTakesOnlyShortSequencesAndTmuxIsNotMistakenForIt() {
        for (String terminal : List.of("screen", "xterm STY=1", "screen STY=1 TMUX=1")) {
            assertEquals(760, KnownLimits.longestSequence(type(terminal), options(terminal)), terminal);
        }
        for (String terminal : List.of("xterm", "screen TMUX=1", "tmux STY=1")) {
            assertEquals(Integer.MAX_VALUE, KnownLimits.longestSequence(type(terminal), options(terminal)), terminal);
        }
    }

    @Test
    void someTerminalsLackDirectColour() {
        assertOnly(
                terminal -> KnownLimits.lacksDirectColor(
                        type(terminal), options(terminal).effectiveEnvironment()),
                List.of(
                        "screen",
                        "linux",
                        "Eterm",
                        "rxvt",
                        "nsterm TERM_PROGRAM_VERSION=455.1",
                        "xterm TERM_PROGRAM=Apple_Terminal TERM_PROGRAM_VERSION=388"),
                List.of("xterm", "rxvt-unicode", "nsterm TERM_PROGRAM_VERSION=464", "xterm TERM_PROGRAM_VERSION=388"));
    }

    @Test
    void someTerminalsWrapOldRowsAnew() {
        assertOnly(
                terminal -> Reflow.isKnown(type(terminal), options(terminal).effectiveEnvironment()),
                List.of("tmux-256color", "nsterm", "xterm VTE_VERSION=1", "xterm KONSOLE_VERSION=1"),
                List.of("xterm", "linux VTE_VERSION=1", "xterm VTE_VERSION=1 XTERM_VERSION=1"));
    }

    private static String asked(Query<?> query) {
        FakeDevice device = new FakeDevice();
        return InputChoice.make(new Options(), () -> type("any"), UTF_8, device, device)
                .expect(query)
                .replace('\033', '^');
    }

    @Test
    void aTerminalThatWouldShowAQuestionIsNotAskedIt() {
        assertOnly(
                terminal -> asked(KnownLimits.newIdentityQuery(type(terminal), options(terminal)))
                        .contains("^[>0q"),
                List.of("xterm", "screen", "stv"),
                List.of("nsterm", "xterm TERM_PROGRAM=Apple_Terminal", "st", "stterm-256color"));
    }

    @Test
    void aFenceIsPassedThroughGnuScreen() {
        assertEquals("^P^[c^\\", asked(KnownLimits.newFence(type("screen"), options(""))));
        assertEquals("^[c", asked(KnownLimits.newFence(type("xterm"), options(""))));
    }
}
