package org.tinfo4j.backend.win32con;

import java.io.IOException;

/** The console's input mode: the terminal's modes, with mouse reporting laid over them while that is asked for. */
final class Keyboard {
    private static final int MOUSE = 0x10;
    private static final int QUICK_EDIT = 0x40;
    private static final int EXTENDED_FLAGS = 0x80;
    private static final int MOUSE_BITS = MOUSE | QUICK_EDIT | EXTENDED_FLAGS;

    final long handle;
    private final Win32 system;
    private boolean echoWithoutLines;
    private boolean mouse;
    private int bitsUnderMouse;
    private volatile boolean focus;

    Keyboard(Win32 system, long handle) {
        this.system = system;
        this.handle = handle;
    }

    synchronized ConsoleModes modes() throws IOException {
        int flags = system.mode(handle);
        boolean echo = (flags & ConsoleModes.LINE) != 0 ? (flags & ConsoleModes.ECHO) != 0 : echoWithoutLines;
        return new ConsoleModes(mouse ? (flags & ~MOUSE_BITS) | bitsUnderMouse : flags, echo);
    }

    synchronized void setModes(ConsoleModes modes) throws IOException {
        // Quick edit would keep the mouse for selecting text.
        system.setMode(handle, mouse ? (modes.flags() & ~QUICK_EDIT) | MOUSE | EXTENDED_FLAGS : modes.flags());
        bitsUnderMouse = modes.flags() & MOUSE_BITS;
        echoWithoutLines = modes.echo();
    }

    synchronized void reportMouse(boolean on) throws IOException {
        if (on != mouse) {
            ConsoleModes modes = modes();
            mouse = on;
            setModes(modes);
        }
    }

    synchronized boolean reportsMouse() {
        return mouse;
    }

    void reportFocus(boolean on) {
        focus = on;
    }

    boolean reportsFocus() {
        return focus;
    }
}
