package org.tinfo4j.backend.win32con;

import java.io.IOException;

/**
 * The console's own input and screen, opened for modes and size, and the streams that are read and written, either of
 * which may be redirected.
 */
record ConsoleHandles(long keyboard, long screen, long in, long out) {
    static ConsoleHandles controlling(Win32 system) throws IOException {
        long keyboard = system.open("CONIN$");
        try {
            long screen = system.open("CONOUT$");
            return new ConsoleHandles(keyboard, screen, keyboard, screen);
        } catch (IOException e) {
            system.close(keyboard);
            throw e;
        }
    }

    static ConsoleHandles standard(Win32 system, long out) throws IOException {
        ConsoleHandles own = controlling(system);
        long in = system.standardHandle(0);
        return new ConsoleHandles(
                own.keyboard,
                own.screen,
                system.isConsole(in) ? own.keyboard : in,
                system.isConsole(out) ? own.screen : out);
    }

    void close(Win32 system) throws IOException {
        try {
            system.close(keyboard);
        } finally {
            system.close(screen);
        }
    }
}
