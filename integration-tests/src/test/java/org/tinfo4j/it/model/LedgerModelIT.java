package org.tinfo4j.it.model;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.database.BuiltInDescriptions;
import org.tinfo4j.description.Description;
import org.tinfo4j.it.support.Pty;

/** Random programs on a real pty through the termios backend, played into libvterm. */
class LedgerModelIT {
    private static final int PROGRAMS = 60;
    private static final int STEPS = 60;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xterm-256color",
                "xterm",
                "tmux-256color",
                "screen",
                "linux",
                "vt220",
                "vt100",
                "alacritty",
                "xterm-kitty",
                "st-256color"
            })
    void theScreenAndTheTtyFollowTheModel(String type) {
        Description description = new BuiltInDescriptions().find(type).orElseThrow();
        try (Pty pty = new Pty()) {
            pty.answerAttributes();
            pty.stty(
                    "rows",
                    "" + RandomProgram.size().rows(),
                    "cols",
                    "" + RandomProgram.size().columns());
            for (int seed = 0; seed < PROGRAMS; seed++) {
                RandomProgram.run(seed, STEPS, new PtyStage(pty, description));
            }
        }
    }
}
