package org.tinfo4j.backend.win32con;

import java.io.IOException;

/** Lets the console interpret sequences. */
final class VtRenderer implements Renderer {
    private final Win32 system;
    private final long screen;
    private final StringBuilder pending = new StringBuilder();

    VtRenderer(Win32 system, long screen) {
        this.system = system;
        this.screen = screen;
    }

    @Override
    public long screen() {
        return screen;
    }

    @Override
    public void text(String text) {
        pending.append(text);
    }

    @Override
    public void sequence(String sequence) {
        pending.append(sequence);
    }

    @Override
    public void flush() throws IOException {
        String text = pending.toString();
        pending.setLength(0);
        if (!text.isEmpty()) {
            system.writeConsole(screen, text);
        }
    }

    @Override
    public void close() {}
}
