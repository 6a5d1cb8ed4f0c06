package org.tinfo4j.backend.win32con;

/** What xterm would send for a mouse event, in SGR form. */
final class MouseEncoder {
    private static final int MOVED = 0x1;
    private static final int WHEELED = 0x4;
    private static final int WHEELED_SIDEWAYS = 0x8;
    /** xterm's numbers for the console's left, right and middle buttons. */
    private static final int[] BUTTONS = {0, 2, 1};

    private int held;

    String encode(int column, int row, int buttons, int state, int flags) {
        int modifiers = KeyEncoder.modifiers(state) << 2;
        String place = ";" + (column + 1) + ";" + (row + 1);
        if ((flags & (WHEELED | WHEELED_SIDEWAYS)) != 0) {
            int wheel = (flags & WHEELED) != 0 ? (buttons > 0 ? 64 : 65) : (buttons > 0 ? 67 : 66);
            return "\033[<" + (wheel + modifiers) + place + "M";
        }
        StringBuilder reports = new StringBuilder();
        for (int i = 0; i < BUTTONS.length; i++) {
            boolean isDown = ((buttons >> i) & 1) != 0;
            if ((((buttons ^ held) >> i) & 1) != 0) {
                reports.append("\033[<")
                        .append(BUTTONS[i] + modifiers)
                        .append(place)
                        .append(isDown ? 'M' : 'm');
            } else if (isDown && (flags & MOVED) != 0 && reports.length() == 0) {
                reports.append("\033[<")
                        .append(BUTTONS[i] + modifiers + 32)
                        .append(place)
                        .append('M');
            }
        }
        held = buttons;
        return reports.toString();
    }
}
