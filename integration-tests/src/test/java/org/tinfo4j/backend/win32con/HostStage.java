package org.tinfo4j.backend.win32con;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.util.List;
import org.tinfo4j.Terminal;
import org.tinfo4j.it.model.Stage;

/** A terminal on the console host. */
final class HostStage implements Stage {
    private final ConsoleHost host;
    private final Terminal terminal;
    private final int found;

    HostStage(ConsoleHost host) throws IOException {
        this.host = host;
        found = host.system.mode(host.input) & 7;
        terminal = host.terminal().open();
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Override
    public String takeOutput() {
        return host.take();
    }

    @Override
    public String modes() {
        int discipline = assertDoesNotThrow(() -> host.system.mode(host.input)) & 7;
        return discipline == found ? "found" : List.of("raw", "cbreak").get(discipline);
    }

    /** The host keeps focus reports on for itself, and the backend deals with the keyboard and the stack of titles. */
    @Override
    public boolean passesOn(String mode) {
        return !List.of("focus", "kitty", "title").contains(mode);
    }

    @Override
    public void close() {
        terminal.close();
    }
}
