package org.tinfo4j.cli;

import org.tinfo4j.Terminal;
import picocli.CommandLine.Command;

@Command(description = "Show attributes, colours, line drawing and cursor motion.")
final class DemoCommand implements Runnable {
    @Override
    public void run() {
        try (Terminal terminal = Terminal.open()) {
            new Demo(terminal).show();
        }
    }
}
