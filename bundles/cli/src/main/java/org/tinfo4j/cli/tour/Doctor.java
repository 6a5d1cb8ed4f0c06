package org.tinfo4j.cli.tour;

import org.tinfo4j.Terminal;

/** What tinfo4j makes of this process's terminal. */
public final class Doctor {
    private Doctor() {}

    /** Lines of {@code key: value}. */
    public static String report() {
        try (Terminal terminal = Terminal.open();
                Terminal error = Terminal.builder().standardError().open()) {
            String report = terminal.diagnostics()
                    + "\nstderr colors: " + error.colorDepth().colors()
                    + "\nstderr color rule: " + error.diagnostics().colorRule()
                    + "\njava: " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch");
            return report.replaceAll("[\\p{Cc}&&[^\n]]", "?");
        }
    }
}
