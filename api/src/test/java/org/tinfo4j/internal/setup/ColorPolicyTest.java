package org.tinfo4j.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.support.Types;

class ColorPolicyTest {
    @ParameterizedTest
    @CsvSource({
        "256,TERMINAL,,PALETTE_256,description",
        "256,TERMINAL,NO_COLOR=1 FORCE_COLOR=3,NONE,NO_COLOR",
        "256,TERMINAL,NO_COLOR=,PALETTE_256,description",
        "256,TERMINAL,FORCE_COLOR=0 CLICOLOR_FORCE=1,NONE,FORCE_COLOR",
        "0,FILE,FORCE_COLOR=1,ANSI_16,FORCE_COLOR",
        "8,PIPE,FORCE_COLOR=2,PALETTE_256,FORCE_COLOR",
        "256,FILE,FORCE_COLOR=3,DIRECT,FORCE_COLOR",
        "256,FILE,CLICOLOR_FORCE=1,PALETTE_256,CLICOLOR_FORCE",
        "256,FILE,CLICOLOR_FORCE=0,NONE,not a terminal",
        "8,TERMINAL,COLORTERM=truecolor,DIRECT,COLORTERM",
        "0,TERMINAL,COLORTERM=truecolor,NONE,description",
        "256,PIPE,COLORTERM=truecolor CI=true,NONE,not a terminal",
        "0,PIPE,GITHUB_ACTIONS=true,ANSI_16,GITHUB_ACTIONS",
        "256,FILE,GITHUB_ACTIONS=true,NONE,not a terminal"
    })
    void appliesTheFirstRuleThatFits(
            int colors, ColorPolicy.Destination destination, String variables, ColorDepth depth, String rule) {
        Map<String, String> environment = new HashMap<>();
        for (String variable : variables == null ? new String[0] : variables.split(" ", -1)) {
            environment.put(
                    variable.substring(0, variable.indexOf('=')), variable.substring(variable.indexOf('=') + 1));
        }
        Description description = Description.builder("x")
                .number("colors", colors)
                .string("setaf", "\033[3%p1%dm")
                .build();
        ColorPolicy policy = ColorPolicy.decide(description, destination, environment);
        assertEquals(depth, policy.depth());
        assertTrue(policy.rule().contains(rule), policy.rule());
    }

    @ParameterizedTest
    @CsvSource({
        "screen-256color,,false",
        "screen-256color,TMUX=x,true",
        "xterm,STY=x,false",
        "tmux,STY=x,true",
        "linux,,false",
        "rxvt,,false",
        "rxvt-unicode,,true",
        "Eterm,,false",
        "nsterm,TERM_PROGRAM_VERSION=455.1,false",
        "nsterm,TERM_PROGRAM_VERSION=466,true",
        "xterm,TERM_PROGRAM_VERSION=400,true",
        "xterm,CLICOLOR=0,false",
        "xterm,CLICOLOR=1,true"
    })
    void anInheritedColortermCountsOnlyWhereItCanBeTrue(String name, String variable, boolean direct) {
        Map<String, String> environment = new HashMap<>(Map.of("COLORTERM", "truecolor"));
        if (variable != null) {
            environment.put(variable.split("=", 2)[0], variable.split("=", 2)[1]);
        }
        Description description =
                Types.parse(Types.COLORS).toBuilder().names(name).build();
        assertEquals(
                direct ? ColorDepth.DIRECT : "CLICOLOR=0".equals(variable) ? ColorDepth.NONE : ColorDepth.PALETTE_256,
                ColorPolicy.decide(description, ColorPolicy.Destination.TERMINAL, environment)
                        .depth());
    }
}
