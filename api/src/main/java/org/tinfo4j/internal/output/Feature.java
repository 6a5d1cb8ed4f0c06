package org.tinfo4j.internal.output;

import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/**
 * A state of the terminal that must be undone, as the expanded strings that enter and leave it. Both are empty where the
 * terminal lacks it.
 *
 * @param enter enters it
 * @param leave leaves it
 * @param padded whether the strings are from the description, so that a {@code $<} in them is a delay
 */
public record Feature(String enter, String leave, boolean padded) {
    private static final Feature NONE = new Feature("", "", false);

    public static Feature alternateScreen(Description description) {
        return described(description, "smcup", "rmcup");
    }

    public static Feature hiddenCursor(Description description) {
        return described(description, "civis", "cnorm");
    }

    public static Feature applicationKeypad(Description description) {
        return described(description, "smkx", "rmkx");
    }

    public static Feature bracketedPaste(Description description) {
        return description.has("BE") ? described(description, "BE", "BD") : privateModes(description, 2004);
    }

    public static Feature focusReports(Description description) {
        return description.has("fe") ? described(description, "fe", "fd") : privateModes(description, 1004);
    }

    /** Buttons, wheel and drags, in SGR form. */
    public static Feature mouse(Description description) {
        return privateModes(description, 1000, 1002, 1006);
    }

    public static Feature kittyKeyboard(Description description) {
        return followsXterm(description) ? new Feature("\033[>1u", "\033[<u", false) : NONE;
    }

    public static Feature synchronizedUpdate(Repertoire repertoire) {
        Template sync = repertoire.template("Sync");
        return sync == null ? NONE : new Feature(expand(sync, 1), expand(sync, 2), true);
    }

    /** {@code title} is encoded and free of control characters. */
    public static Feature title(Repertoire repertoire, String title) {
        Template open = repertoire.template(StringCapability.TO_STATUS_LINE);
        String start = repertoire.description().string("TS").orElse(open == null ? "" : expand(open, 0));
        if (start.startsWith("\033]") || repertoire.description().has("XT")) {
            // The old title goes on xterm's title stack, which terminals without one ignore.
            return new Feature("\033[22;2t\033]2;" + title + "\007", "\033[23;2t", false);
        }
        String finish = withoutDelays(repertoire.text(StringCapability.FROM_STATUS_LINE));
        return start.isEmpty() || finish.isEmpty()
                ? NONE
                : new Feature(
                        withoutDelays(start) + title + finish,
                        withoutDelays(repertoire.text(StringCapability.DIS_STATUS_LINE)),
                        false);
    }

    /** {@code target} is ASCII and free of control characters. */
    static Feature link(Description description, String target) {
        return takesCommands(description) ? new Feature("\033]8;;" + target + "\033\\", "\033]8;;\033\\", false) : NONE;
    }

    /** Whether the terminal reads xterm's operating system commands to their end, known to it or not. */
    public static boolean takesCommands(Description description) {
        return description.has("XT") || description.has("Hls") || description.has("Smulx") || description.has("Ms");
    }

    /** Whether the terminal is of the family that takes xterm's private modes, or at least ignores unknown ones. */
    public static boolean followsXterm(Description description) {
        return description.string(StringCapability.CURSOR_ADDRESS).orElse("").startsWith("\033[")
                && (description.has("XT") || description.has("BE") || description.has(StringCapability.KEY_MOUSE));
    }

    private static Feature described(Description description, String enter, String leave) {
        return description.has(enter) && description.has(leave)
                ? new Feature(
                        description.string(enter).orElseThrow(),
                        description.string(leave).orElseThrow(),
                        true)
                : NONE;
    }

    private static Feature privateModes(Description description, int... modes) {
        StringBuilder enter = new StringBuilder();
        StringBuilder leave = new StringBuilder();
        for (int mode : modes) {
            enter.append("\033[?").append(mode).append('h');
            leave.insert(0, "\033[?" + mode + 'l');
        }
        return followsXterm(description) ? new Feature(enter.toString(), leave.toString(), false) : NONE;
    }

    private static String expand(Template template, int parameter) {
        ByteSink expanded = new ByteSink();
        new Evaluator().expand(template, parameter, 0, expanded);
        return expanded.text(0);
    }

    private static String withoutDelays(String sequence) {
        return sequence.replaceAll("\\$<[0-9.]+[*/]*>", "");
    }

    void send(boolean entering, Emitter out) {
        if (padded) {
            out.putPadded(entering ? enter : leave, 1, false);
        } else {
            out.buffer().add(entering ? enter : leave);
        }
    }
}
