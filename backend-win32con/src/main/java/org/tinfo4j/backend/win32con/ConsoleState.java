package org.tinfo4j.backend.win32con;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/**
 * The console's mode bits that hold for as long as a terminal has it, whatever another program left there. Terminals on
 * standard output and standard error share them, so the last to let go puts back the bits that the first changed.
 */
final class ConsoleState {
    static final int PROCESSED_OUTPUT = 0x1;
    static final int VT_OUTPUT = 0x4;
    private static final int WRAP = 0x2;
    private static final int NEWLINE_WITHOUT_RETURN = 0x8;

    private static final Set<ConsoleState> HOLDERS = new HashSet<>();
    private static int changedBits;
    private static int foundBits;

    private final Win32 system;
    private final long screen;
    private final boolean isVt;

    private ConsoleState(Win32 system, long screen, boolean isVt) {
        this.system = system;
        this.screen = screen;
        this.isVt = isVt;
    }

    /** Takes the console in VT mode if that is wanted and the console accepts it. Not a byte is sent to find out. */
    static ConsoleState hold(Win32 system, long screen, boolean wantsVt) throws IOException {
        ConsoleState state = new ConsoleState(system, screen, wantsVt);
        try {
            state.hold();
            return state;
        } catch (IOException e) {
            if (!wantsVt) {
                throw e;
            }
            return hold(system, screen, false);
        }
    }

    boolean isVt() {
        return isVt;
    }

    void hold() throws IOException {
        synchronized (HOLDERS) {
            int mode = system.mode(screen);
            int wanted = (mode | PROCESSED_OUTPUT | WRAP | (isVt ? VT_OUTPUT : 0)) & ~NEWLINE_WITHOUT_RETURN;
            if (wanted != mode) {
                system.setMode(screen, wanted);
            }
            int newlyChanged = (mode ^ wanted) & ~changedBits;
            foundBits |= mode & newlyChanged;
            changedBits |= newlyChanged;
            HOLDERS.add(this);
        }
    }

    void release() throws IOException {
        synchronized (HOLDERS) {
            if (HOLDERS.remove(this) && HOLDERS.isEmpty() && changedBits != 0) {
                int mask = changedBits;
                int found = foundBits;
                changedBits = 0;
                foundBits = 0;
                system.setMode(screen, (system.mode(screen) & ~mask) | found);
            }
        }
    }
}
