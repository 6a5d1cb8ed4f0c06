package org.tinfo4j.backend.win32con;

import java.io.IOException;
import org.tinfo4j.display.TextWidth;

/** Cooked mode, with the keys of the console's own. That one is a call that can neither time out nor be cancelled. */
final class LineEditor {
    static final char ERASE = 0x7f;
    static final char KILL = 0x15;
    private static final char END_OF_INPUT = 0x1a;
    private static final int LONGEST_LINE = 4096;

    private final Win32 system;
    private final Renderer renderer;
    private final StringBuilder line = new StringBuilder();
    private int cursor;
    private boolean ended;
    /** The column in which the line starts, and the cells from its row's start to the cursor and to its end. */
    private int startColumn;

    private int cellsToCursor;
    private int cellsToEnd;

    LineEditor(Win32 system, Renderer renderer) {
        this.system = system;
        this.renderer = renderer;
    }

    /** Takes one encoded key, and returns the line if that finishes it. */
    String edit(String key, boolean echo) throws IOException {
        if (line.length() == 0 && echo) {
            startColumn = system.screenInfo(renderer.screen()).cursorColumn();
            cellsToCursor = startColumn;
            cellsToEnd = startColumn;
        }
        int before = cursor == 0 ? 0 : line.offsetByCodePoints(cursor, -1);
        int after = cursor == line.length() ? cursor : line.offsetByCodePoints(cursor, 1);
        switch (key) {
            case "\r", "\n", "\033[F" -> cursor = line.length();
            case "\033[H" -> cursor = 0;
            case "\033[D" -> cursor = before;
            case "\033[C" -> cursor = after;
            case "\033[3~" -> line.delete(cursor, after);
            case "" + ERASE, "\b" -> delete(before, cursor);
            case "" + KILL, "\033[27;1u" -> delete(0, line.length());
            case "" + END_OF_INPUT -> ended = line.length() == 0;
            default -> {
                if ((key.charAt(0) >= ' ' || key.equals("\t")) && line.length() < LONGEST_LINE) {
                    line.insert(cursor, key);
                    cursor += key.length();
                }
            }
        }
        if (echo) {
            redraw();
        }
        if (!key.equals("\r") && !key.equals("\n")) {
            return "";
        }
        system.writeConsole(renderer.screen(), echo ? "\r\n" : "");
        return takeUnfinished() + "\n";
    }

    boolean isEmpty() {
        return line.length() == 0;
    }

    /** Gives up the half of a line that a change of mode has left. */
    String takeUnfinished() {
        String text = line.toString();
        delete(0, line.length());
        return text;
    }

    boolean takeEndOfInput() {
        boolean was = ended;
        ended = false;
        return was;
    }

    private void delete(int from, int to) {
        line.delete(from, to);
        cursor = from;
    }

    /** Rows are counted from the cursor, since the line may have scrolled. */
    private void redraw() throws IOException {
        long screen = renderer.screen();
        Win32.ScreenInfo info = system.screenInfo(screen);
        int width = info.size().columns();
        int toEnd = cellsUpTo(line.length(), width);
        // One more blank than is needed wraps a line that ends at the margin, as VT mode would not yet.
        int blanks = Math.max(0, cellsToEnd - toEnd) + (toEnd % width == 0 ? 1 : 0);
        system.setCursor(screen, startColumn, Math.max(0, info.cursorRow() - cellsToCursor / width));
        system.writeConsole(screen, line.toString().replace('\t', ' ') + " ".repeat(blanks));
        Win32.ScreenInfo written = system.screenInfo(screen);
        int lastCell = toEnd + blanks - (written.cursorColumn() == width - 1 && (toEnd + blanks) % width == 0 ? 1 : 0);
        cellsToEnd = toEnd;
        cellsToCursor = cellsUpTo(cursor, width);
        system.setCursor(
                screen,
                cellsToCursor % width,
                Math.max(0, written.cursorRow() - lastCell / width + cellsToCursor / width));
    }

    /** A wide character that does not fit in its row leaves a cell empty. */
    private int cellsUpTo(int end, int width) {
        int cells = startColumn;
        for (int c : line.substring(0, end).codePoints().toArray()) {
            int taken = c == '\t' ? 1 : TextWidth.of(Character.toString(c));
            cells += taken == 2 && cells % width == width - 1 ? 3 : taken;
        }
        return cells;
    }
}
