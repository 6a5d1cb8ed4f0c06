package org.tinfo4j.backend.win32con;

import java.io.IOException;

/** Lets the console interpret sequences. VT mode is on only during a write, so there is never a mode to restore. */
final class VtRenderer implements Renderer {
    static final int PROCESSED_OUTPUT = 0x1;
    static final int VIRTUAL_TERMINAL_PROCESSING = 0x4;
    /** Terminals on standard output and standard error share one screen, and so one mode. */
    private static final Object MODE = new Object();

    private final Win32 system;
    private final long screen;
    private final StringBuilder pending = new StringBuilder();

    VtRenderer(Win32 system, long screen) {
        this.system = system;
        this.screen = screen;
    }

    /** Tries a motion on a buffer that is never shown: Wine accepts the flag and then ignores the sequences. */
    static boolean works(Win32 system) {
        try {
            long hidden = system.createScreen();
            try {
                system.setMode(hidden, PROCESSED_OUTPUT | VIRTUAL_TERMINAL_PROCESSING);
                system.writeConsole(hidden, "\033[2C");
                return system.screenInfo(hidden).cursorColumn() == 2;
            } finally {
                system.close(hidden);
            }
        } catch (IOException e) {
            return false;
        }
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
        if (text.isEmpty()) {
            return;
        }
        synchronized (MODE) {
            int mode = system.mode(screen);
            system.setMode(screen, mode | PROCESSED_OUTPUT | VIRTUAL_TERMINAL_PROCESSING);
            try {
                system.writeConsole(screen, text);
            } finally {
                system.setMode(screen, mode);
            }
        }
    }

    @Override
    public void close() {}
}
