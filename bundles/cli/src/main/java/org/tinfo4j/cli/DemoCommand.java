package org.tinfo4j.cli;

import org.tinfo4j.cli.tour.Demo;
import picocli.CommandLine.Command;

@Command(description = "Show attributes, colours, line drawing and cursor motion.")
final class DemoCommand implements Runnable {
    @Override
    public void run() {
        Demo.show();
    }
}
