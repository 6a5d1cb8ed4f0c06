package org.tinfo4j.backend.win32con;

/** What xterm would send for a mouse event, in SGR form. */
final class MouseEncoder {
    private static final int MOVED = 0x1;
    private static final int WHEELED = 0x4;
    private static final int WHEELED_SIDEWAYS = 0x8;
    /** xterm's numbers for the console's left, right and middle buttons. */
    private static final int[] BUTTONS = {0, 2, 1};

    private static final int NO_BUTTON = 3;

    private int held;

    /** With {@code hovers}, a move with no button held is reported too. */
    String encode(InputRecord.Mouse event, Win32.ScreenInfo window, boolean hovers) {
        int buttons = event.buttons();
        int flags = event.flags();
        int modifiers = KeyEncoder.modifiers(event.state()) << 2;
        String place = ";" + (event.column() - window.left() + 1) + ";" + (event.row() - window.top() + 1);
        if (hovers && flags == MOVED && (buttons | held) == 0) {
            return "\033[<" + (NO_BUTTON + 32 + modifiers) + place + "M";
        }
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
