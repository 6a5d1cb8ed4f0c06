package org.tinfo4j.backend.win32con;

import static org.tinfo4j.backend.win32con.SpecialKey.ALT;
import static org.tinfo4j.backend.win32con.SpecialKey.CTRL;
import static org.tinfo4j.backend.win32con.SpecialKey.SHIFT;

/** What xterm would send for a key event. */
final class KeyEncoder {
    private static final int VK_BACK = 0x08;
    private static final int VK_TAB = 0x09;
    private static final int VK_MENU = 0x12;
    private static final int VK_SPACE = 0x20;
    private static final int VK_NUMPAD0 = 0x60;
    private static final int VK_NUMPAD9 = 0x69;

    private char highSurrogate;

    /** The modifier bits of xterm for a {@code dwControlKeyState}. */
    static int modifiers(int state) {
        return ((state & 0x10) != 0 ? SHIFT : 0) | ((state & 0x3) != 0 ? ALT : 0) | ((state & 0xc) != 0 ? CTRL : 0);
    }

    String encode(boolean down, int virtualKey, char character, int state) {
        if (!down) {
            // A character entered as Alt and digits comes with the release of Alt.
            return virtualKey == VK_MENU && character != 0 ? text(character) : "";
        }
        int modifiers = modifiers(state);
        for (SpecialKey key : SpecialKey.values()) {
            if (key.virtualKey == virtualKey && character == 0) {
                return key.sequence(modifiers);
            }
        }
        // Windows reports AltGr as Ctrl and Alt, but with the character that the layout gives.
        if ((modifiers & (CTRL | ALT)) == (CTRL | ALT) && character > ' ') {
            return text(character);
        }
        if (modifiers == ALT && virtualKey >= VK_NUMPAD0 && virtualKey <= VK_NUMPAD9) {
            return "";
        }
        String plain = withoutAlt(virtualKey, character, modifiers);
        return (modifiers & ALT) != 0 && !plain.isEmpty() ? '\033' + plain : plain;
    }

    private String withoutAlt(int virtualKey, char character, int modifiers) {
        boolean control = (modifiers & CTRL) != 0;
        if (virtualKey == VK_BACK) {
            return control ? "\b" : "\177";
        }
        if (virtualKey == VK_TAB && (modifiers & SHIFT) != 0) {
            return "\033[Z";
        }
        if (control && virtualKey == VK_SPACE) {
            return "\0";
        }
        if (control && character == 0 && virtualKey >= 'A' && virtualKey <= 'Z') {
            return String.valueOf((char) (virtualKey - '@'));
        }
        return character == 0 ? "" : text(character);
    }

    /** The halves of a surrogate pair come as two events. */
    private String text(char character) {
        char first = highSurrogate;
        highSurrogate = Character.isHighSurrogate(character) ? character : 0;
        if (Character.isLowSurrogate(character)) {
            return first == 0 ? "" : new String(new char[] {first, character});
        }
        return highSurrogate != 0 ? "" : String.valueOf(character);
    }
}
