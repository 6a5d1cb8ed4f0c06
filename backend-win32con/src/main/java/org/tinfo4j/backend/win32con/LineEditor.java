package org.tinfo4j.backend.win32con;

/** Cooked mode. The console's own is a call that can neither time out nor be cancelled. */
final class LineEditor {
    static final char ERASE = 0x7f;
    static final char KILL = 0x15;
    private static final char END_OF_INPUT = 0x1a;
    private static final int LONGEST_LINE = 4096;

    private final StringBuilder line = new StringBuilder();
    private boolean ended;

    /** Returns the lines that are finished, and adds to {@code echo} what shows the edit. */
    String edit(String typed, StringBuilder echo) {
        StringBuilder finished = new StringBuilder();
        for (int c : typed.startsWith("\033") ? new int[0] : typed.codePoints().toArray()) {
            if (c == '\r' || c == '\n') {
                finished.append(line).append('\n');
                line.setLength(0);
                echo.append("\r\n");
            } else if (c == ERASE || c == '\b' || c == KILL) {
                erase(c == KILL ? LONGEST_LINE : 1, echo);
            } else if (c == END_OF_INPUT) {
                ended = line.length() == 0;
            } else if ((c >= ' ' || c == '\t') && line.length() < LONGEST_LINE) {
                line.appendCodePoint(c);
                echo.appendCodePoint(c == '\t' ? ' ' : c);
            }
        }
        return finished.toString();
    }

    /** Outside cooked mode: what was typed, after any line that the change of mode left unfinished. */
    String pass(String typed, StringBuilder echo) {
        String all = line + typed;
        line.setLength(0);
        echo.append(typed.equals("\r") ? "\r\n" : Character.isISOControl(typed.charAt(0)) ? "" : typed);
        return all;
    }

    boolean takeEndOfInput() {
        boolean was = ended;
        ended = false;
        return was;
    }

    private void erase(int count, StringBuilder echo) {
        for (int i = 0; i < count && line.length() > 0; i++) {
            line.setLength(line.offsetByCodePoints(line.length(), -1));
            echo.append("\b \b");
        }
    }
}
