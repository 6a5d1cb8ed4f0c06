package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Tmux;

/** The commands as a user sees them, in a real terminal emulator under a real shell. */
class TmuxIT {
    private final Tmux tmux = new Tmux();

    @AfterEach
    void end() {
        tmux.close();
    }

    @Test
    void theDemoIsDrawnAndLeavesTheTerminalClean() {
        tmux.run("resize-window", "-y", "40");
        tmux.enter("tinfo4j demo; echo status $?");
        tmux.expect("status 0");
        String screen = tmux.screen();
        assertTrue(
                screen.contains("│ tmux-256color, 40x80, termios backend") && screen.contains("│  40 │  80 │"), screen);
        assertEquals(
                List.of(3L, 60L),
                List.of(
                        screen.lines().filter(line -> line.contains("◆")).count(),
                        screen.chars().filter(c -> c == '◆').count()));
        assertTrue(screen.contains("│ 漢字  │ 한글  │") && screen.contains("done") && !screen.contains("%"), screen);
        String styled = tmux.run("capture-pane", "-p", "-e");
        assertTrue(
                styled.contains("\033[48;5;") && styled.contains("\033[4:3mcurly") && styled.contains("\033[3mitalic"),
                styled);
        assertEquals("1", tmux.show("#{cursor_flag}"));
    }

    @Test
    void keysReportsKeysPasteAndResize() {
        tmux.enter("tinfo4j keys; echo status $?");
        tmux.expect("q quits");
        assertEquals("1 1", tmux.show("#{mouse_sgr_flag} #{keypad_cursor_flag}"));
        tmux.keys("Up", "C-Right", "S-F5", "M-x", "é", "Escape");
        tmux.expect("up\nctrl+right\nshift+f5\nalt+x\né\nescape\n");
        tmux.run("set-buffer", "two\nlines");
        tmux.run("paste-buffer", "-p");
        tmux.expect("paste two\\rlines\n");
        tmux.run("resize-window", "-x", "70", "-y", "20");
        tmux.expect("resize 20x70");
        tmux.keys("C-c");
        tmux.expect("status 0");
        assertEquals("0 0", tmux.show("#{mouse_any_flag} #{keypad_cursor_flag}"));
    }

    @Test
    void ctrlZInRawModeGivesTheShellItsTerminal() {
        tmux.enter("tinfo4j keys");
        tmux.expect("q quits");
        suspendResizeAndResume("#{mouse_any_flag}");
        tmux.expect("resize 20x70");
        assertTrue(tmux.modes().contains("-isig"));
        tmux.keys("Down");
        tmux.expect("down");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.se,jdk.unsupported", "java.logging"})
    void ctrlZInCbreakModeDoesSoWithOrWithoutTheJdksSignals(String modules) throws IOException {
        try (Probe probe = new Probe(Probe.java("--limit-modules", modules), command -> {
            tmux.enter("'" + String.join("' '", command.builder().command()) + "'");
            return null;
        })) {
            String terminal = probe.open();
            probe.call(terminal, "cbreakMode");
            probe.call(terminal, "alternateScreen");
            suspendResizeAndResume("#{alternate_on}");
            assertEquals("resize 20x70", probe.call(terminal, "read"));
            assertTrue(tmux.modes().contains("-icanon") && tmux.modes().contains("-echo "));
            tmux.keys("x");
            Await.until(() -> probe.call(terminal, "read").equals("x"), () -> "no key");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSpellInTheBackgroundLeavesTheShellsModesIntact(boolean startedThere) {
        tmux.enter("before=$(stty -g); tinfo4j keys" + (startedThere ? " & wait %1; echo stopped $?" : ""));
        if (startedThere) {
            tmux.expect("stopped 1");
        } else {
            tmux.expect("q quits");
            tmux.keys("C-z");
            tmux.expect("Stopped");
            tmux.enter("bg");
            tmux.expect("keys &");
            Await.pause(300);
            assertEquals("0", tmux.show("#{mouse_any_flag}"));
        }
        tmux.enter("fg; [ $(stty -g) = $before ]; echo changed $?");
        Await.until(() -> tmux.show("#{mouse_any_flag}").equals("1"), tmux::screen);
        tmux.keys("q");
        tmux.expect("changed 0");
    }

    @Test
    void aSuspendedJobCanBeKilled() {
        tmux.enter("tinfo4j keys");
        tmux.expect("q quits");
        tmux.keys("C-z");
        tmux.expect("Stopped");
        tmux.enter("job=$(jobs -p); kill %1; while kill -0 $job; do sleep 0.1; done; echo gone $?");
        tmux.expect("gone 0");
        assertEquals("0", tmux.show("#{mouse_any_flag}"));
    }

    private void suspendResizeAndResume(String flag) {
        Await.until(() -> tmux.show(flag).equals("1"), () -> flag + " was never on");
        tmux.keys("C-z");
        tmux.expect("Stopped");
        assertEquals("0", tmux.show(flag));
        tmux.run("resize-window", "-x", "70", "-y", "20");
        Await.until(() -> tmux.modes().contains("rows 20"), tmux::modes);
        tmux.enter("fg");
        Await.until(() -> tmux.show(flag).equals("1"), tmux::screen);
    }
}
