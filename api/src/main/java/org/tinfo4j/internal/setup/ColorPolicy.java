package org.tinfo4j.internal.setup;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.internal.output.style.DescribedColors;

/**
 * How much colour an output gets, and the rule that decided it. docs/output.md lists the rules in this order.
 *
 * @param depth the decision
 * @param rule the reason, in words for users
 */
public record ColorPolicy(ColorDepth depth, String rule) {
    private static final List<String> COLOR_LOGS =
            List.of("GITHUB_ACTIONS", "GITEA_ACTIONS", "GITLAB_CI", "BUILDKITE", "CIRCLECI", "TRAVIS", "DRONE");

    /** What receives the output. */
    public enum Destination {
        TERMINAL,
        FILE,
        PIPE,
        /** The pipe to IntelliJ's run or debug window. */
        RUN_WINDOW
    }

    public static ColorPolicy decide(
            Description description, Destination destination, Map<String, String> environment) {
        ColorPolicy undescribed = withoutDescription(destination, environment);
        if (undescribed != null) {
            return undescribed;
        }
        ColorPolicy described = described(description, environment);
        String force = environment.getOrDefault("FORCE_COLOR", "");
        if (!force.isEmpty()) {
            ColorDepth least = force.equals("3")
                    ? ColorDepth.DIRECT
                    : force.equals("2") ? ColorDepth.PALETTE_256 : ColorDepth.ANSI_8;
            return described.atLeast(least, "FORCE_COLOR is set");
        }
        return hasCliForce(environment) ? described.atLeast(ColorDepth.ANSI_8, "CLICOLOR_FORCE is set") : described;
    }

    /** Returns null if the description has a say, as it has on a terminal and where colour is forced. */
    static @Nullable ColorPolicy withoutDescription(Destination destination, Map<String, String> environment) {
        if (!environment.getOrDefault("NO_COLOR", "").isEmpty()) {
            return new ColorPolicy(ColorDepth.NONE, "NO_COLOR is set");
        }
        String force = environment.getOrDefault("FORCE_COLOR", "");
        if (force.equals("0") || force.equals("false")) {
            return new ColorPolicy(ColorDepth.NONE, "FORCE_COLOR is " + force);
        }
        if (!force.isEmpty() || hasCliForce(environment)) {
            return null;
        }
        if (environment.getOrDefault("CLICOLOR", "").equals("0")) {
            return new ColorPolicy(ColorDepth.NONE, "CLICOLOR is 0");
        }
        if (destination == Destination.TERMINAL) {
            return null;
        }
        if (destination == Destination.RUN_WINDOW) {
            return new ColorPolicy(ColorDepth.ANSI_16, "IntelliJ's run window shows colour");
        }
        for (String variable : COLOR_LOGS) {
            if (destination == Destination.PIPE
                    && !environment.getOrDefault(variable, "").isEmpty()) {
                return new ColorPolicy(ColorDepth.ANSI_16, "a CI log that shows colour (" + variable + ")");
            }
        }
        return new ColorPolicy(ColorDepth.NONE, "the output is not a terminal");
    }

    private static boolean hasCliForce(Map<String, String> environment) {
        String value = environment.getOrDefault("CLICOLOR_FORCE", "");
        return !value.isEmpty() && !value.equals("0");
    }

    private static ColorPolicy described(Description description, Map<String, String> environment) {
        ColorDepth depth = DescribedColors.depthOf(description);
        String colorTerm = environment.getOrDefault("COLORTERM", "");
        boolean speaksAnsi =
                description.string(StringCapability.SET_A_FOREGROUND).orElse("").contains("\033[");
        if (speaksAnsi && depth != ColorDepth.NONE && (colorTerm.equals("truecolor") || colorTerm.equals("24bit"))) {
            return KnownLimits.lacksDirectColor(description, environment)
                    ? new ColorPolicy(depth, "the description, since COLORTERM is an outer terminal's")
                    : new ColorPolicy(ColorDepth.DIRECT, "COLORTERM is " + colorTerm);
        }
        return new ColorPolicy(depth, "the description");
    }

    private ColorPolicy atLeast(ColorDepth least, String why) {
        return new ColorPolicy(
                depth.compareTo(least) >= 0 ? depth : least == ColorDepth.ANSI_8 ? ColorDepth.ANSI_16 : least, why);
    }
}
