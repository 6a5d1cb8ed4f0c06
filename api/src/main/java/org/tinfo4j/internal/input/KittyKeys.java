package org.tinfo4j.internal.input;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** The key codes of the kitty keyboard protocol: Unicode, with function keys in the private use area. */
final class KittyKeys {
    static final int RELEASE = 3;

    private static final int FIRST_PRIVATE = 57344;
    private static final int LAST_PRIVATE = 63743;
    private static final int PRINT_SCREEN = 57361;
    private static final int MENU = 57363;
    private static final int F13 = 57376;
    private static final int KEYPAD_0 = 57399;
    private static final String KEYPAD_TEXT = "0123456789./*-+\r=,";
    private static final int KEYPAD_LEFT = 57417;
    private static final Key[] KEYPAD_KEYS = {
        Key.LEFT,
        Key.RIGHT,
        Key.UP,
        Key.DOWN,
        Key.PAGE_UP,
        Key.PAGE_DOWN,
        Key.HOME,
        Key.END,
        Key.INSERT,
        Key.DELETE,
        Key.BEGIN
    };

    private KittyKeys() {}

    /** {@code shifted} is the character that the key types with Shift, or 0 if not reported. */
    static @Nullable KeyPress decode(int code, int shifted, Set<Modifier> modifiers) {
        KeyPress key = code >= FIRST_PRIVATE && code <= LAST_PRIVATE
                ? functional(code)
                : isText(code) ? Keys.typing(code) : null;
        if (key == null) {
            return null;
        }
        int capital = isText(shifted) ? shifted : Character.toUpperCase(code);
        if (key.key() == Key.CHARACTER && capital != code && modifiers.equals(Set.of(Modifier.SHIFT))) {
            return Keys.typing(capital);
        }
        return Keys.with(key, modifiers);
    }

    private static boolean isText(int code) {
        return code > 0 && Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    }

    private static @Nullable KeyPress functional(int code) {
        if (code >= KEYPAD_LEFT) {
            return code - KEYPAD_LEFT < KEYPAD_KEYS.length ? KeyPress.of(KEYPAD_KEYS[code - KEYPAD_LEFT]) : null;
        }
        if (code >= KEYPAD_0) {
            return Keys.typing(KEYPAD_TEXT.charAt(code - KEYPAD_0));
        }
        if (code >= F13) {
            return KeyPress.function(13 + code - F13);
        }
        return code == MENU ? KeyPress.of(Key.MENU) : code == PRINT_SCREEN ? KeyPress.of(Key.PRINT) : null;
    }
}
