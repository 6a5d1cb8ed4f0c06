package org.tinfo4j.internal.input;

import java.util.EnumSet;
import java.util.Set;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** Small steps in building key events. */
final class Keys {
    private static final Modifier[] BY_BIT = {Modifier.SHIFT, Modifier.ALT, Modifier.CTRL, Modifier.SUPER};

    private Keys() {}

    /** The modifiers of xterm's parameter, which is 1 plus a bit for each. */
    static Set<Modifier> modifiers(int parameter) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        for (int bit = 0; parameter > 1 && bit < BY_BIT.length; bit++) {
            if ((((parameter - 1) >> bit) & 1) != 0) {
                modifiers.add(BY_BIT[bit]);
            }
        }
        return modifiers;
    }

    static KeyPress with(KeyPress press, Set<Modifier> more) {
        Set<Modifier> all = EnumSet.noneOf(Modifier.class);
        all.addAll(press.modifiers());
        all.addAll(more);
        return new KeyPress(press.key(), press.code(), all);
    }

    /** The key that sends a character. */
    static KeyPress typing(int codePoint) {
        return switch (codePoint) {
            case '\r', '\n' -> KeyPress.of(Key.ENTER);
            case '\t' -> KeyPress.of(Key.TAB);
            case 0x1b -> KeyPress.of(Key.ESCAPE);
            case '\b', 0x7f -> KeyPress.of(Key.BACKSPACE);
            case 0 -> KeyPress.character(' ', Modifier.CTRL);
            default ->
                codePoint < ' '
                        ? KeyPress.character(Character.toLowerCase(codePoint + '@'), Modifier.CTRL)
                        : KeyPress.character(codePoint);
        };
    }
}
