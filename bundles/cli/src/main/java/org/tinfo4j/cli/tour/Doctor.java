package org.tinfo4j.cli.tour;

import java.time.Duration;
import org.tinfo4j.Features;
import org.tinfo4j.Terminal;

/** What tinfo4j makes of this process's terminal. */
public final class Doctor {
    private static final Duration ANSWER_TIME = Duration.ofSeconds(2);

    private Doctor() {}

    /** Lines of {@code key: value}. With {@code ask}, they include what the terminal says of itself. */
    public static String report(boolean ask) {
        try (Terminal terminal = Terminal.open();
                Terminal error = Terminal.builder().standardError().open()) {
            String answer = ask
                    ? "\n"
                            + terminal.queryFeatures(ANSWER_TIME)
                                    .map(Features::toString)
                                    .orElse("version: no answer")
                    : "";
            String report = terminal.diagnostics()
                    + answer
                    + "\nstderr colors: " + error.colorDepth().colors()
                    + "\nstderr color rule: " + error.diagnostics().colorRule()
                    + "\njava: " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch");
            return printable(report);
        }
    }

    /** The lines that apply to a terminal that is not this process's. */
    public static String report(Terminal terminal) {
        return printable(terminal.diagnostics().toString());
    }

    private static String printable(String report) {
        return report.replaceAll("[\\p{Cc}&&[^\n]]", "?");
    }
}
