package org.tinfo4j.cli;

import org.tinfo4j.Terminal;
import picocli.CommandLine.Command;

@Command(description = "Say which backend and description are in use, and why.")
final class DoctorCommand implements Runnable {
    @Override
    public void run() {
        try (Terminal terminal = Terminal.open();
                Terminal error = Terminal.builder().standardError().open()) {
            terminal.println(terminal.diagnostics().toString());
            terminal.println("stderr colors: " + error.colorDepth().colors());
            terminal.println("stderr color rule: " + error.diagnostics().colorRule());
            terminal.println("java: " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch"));
        }
    }
}
