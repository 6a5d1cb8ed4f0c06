package org.tinfo4j.backend.win32con;

import static org.tinfo4j.backend.win32con.NativeCalls.GENERIC_READ_WRITE;
import static org.tinfo4j.backend.win32con.NativeCalls.NULL;
import static org.tinfo4j.backend.win32con.NativeCalls.SHARE_READ_WRITE;
import static org.tinfo4j.backend.win32con.NativeCalls.coordinate;

import java.io.IOException;
import org.tinfo4j.display.Size;

/** The real calls for drawing on a classic console. */
record Kernel32Classic(NativeCalls calls) implements Win32.ClassicCalls {
    private static final int CONSOLE_TEXTMODE_BUFFER = 1;

    @Override
    public long createScreen() throws IOException {
        return calls.handle(
                "CreateConsoleScreenBuffer", GENERIC_READ_WRITE, SHARE_READ_WRITE, NULL, CONSOLE_TEXTMODE_BUFFER, NULL);
    }

    @Override
    public void fitScreen(long screen, Size size) {
        // A buffer cannot be smaller than its window, so one of the two orders works.
        short[] window = {0, 0, (short) (size.columns() - 1), (short) (size.rows() - 1)};
        boolean windowFits = calls.call("SetConsoleWindowInfo", screen, 1, window) != 0;
        if (calls.call("SetConsoleScreenBufferSize", screen, coordinate(size.columns(), size.rows())) != 0
                && !windowFits) {
            calls.call("SetConsoleWindowInfo", screen, 1, window);
        }
    }

    @Override
    public void showScreen(long screen) throws IOException {
        calls.check("SetConsoleActiveScreenBuffer", screen);
    }

    @Override
    public void showCursor(long screen, boolean visible) throws IOException {
        int[] sizeAndVisibility = new int[2];
        calls.check("GetConsoleCursorInfo", screen, sizeAndVisibility);
        sizeAndVisibility[1] = visible ? 1 : 0;
        calls.check("SetConsoleCursorInfo", screen, sizeAndVisibility);
    }

    @Override
    public void setAttributes(long screen, int attributes) throws IOException {
        calls.check("SetConsoleTextAttribute", screen, attributes);
    }

    @Override
    public void blankCell(long screen, int column, int row, int attributes) throws IOException {
        calls.check("FillConsoleOutputCharacterW", screen, (int) ' ', 1, coordinate(column, row), new int[1]);
        calls.check("FillConsoleOutputAttribute", screen, attributes, 1, coordinate(column, row), new int[1]);
    }

    @Override
    public void moveRowsUp(long screen, Win32.ScreenInfo info, int top, int newTop) throws IOException {
        short[] rows = {0, (short) top, (short) info.right(), (short) info.bottom()};
        calls.check("ScrollConsoleScreenBufferW", screen, rows, NULL, coordinate(0, newTop), new short[] {
            ' ', (short) info.attributes()
        });
    }
}
