package org.tinfo4j.internal.input;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Position;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Event.Mouse;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** The meaning of a whole CSI or SS3 sequence in xterm's and kitty's forms, whatever the description says. */
final class ControlSequence {
    private static final Pattern SHAPE = Pattern.compile("\033([\\[O])(<?)([0-9;:]{0,64})([@-~$])");
    private static final String LETTERS = "ABCDEFH";
    private static final Key[] BY_LETTER = {Key.UP, Key.DOWN, Key.RIGHT, Key.LEFT, Key.BEGIN, Key.END, Key.HOME};
    private static final Key[] BY_NUMBER = {
        Key.HOME, Key.INSERT, Key.DELETE, Key.END, Key.PAGE_UP, Key.PAGE_DOWN, Key.HOME, Key.END
    };
    private static final List<Integer> FUNCTION_NUMBERS =
            List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);
    private static final int MODIFY_OTHER_KEYS = 27;
    private static final Mouse.Button[] BUTTONS = Mouse.Button.values();

    private ControlSequence() {}

    static Event decode(String sequence) {
        Matcher shape = SHAPE.matcher(sequence);
        Event event = null;
        if (shape.matches()) {
            Parameters parameters = new Parameters(shape.group(3));
            char last = shape.group(4).charAt(0);
            if (shape.group(1).equals("O")) {
                event = singleShift(last, parameters);
            } else if (shape.group(2).isEmpty()) {
                event = controlSequence(last, parameters);
            } else if ((last == 'M' || last == 'm') && parameters.count() == 3) {
                event = mouse(parameters.get(0, 0), parameters.get(1, 0), parameters.get(2, 0), last == 'm');
            }
        }
        return event == null ? new Event.Unknown(sequence) : event;
    }

    private static @Nullable Event singleShift(char last, Parameters parameters) {
        KeyPress key = byLetter(last);
        if (last == 'M' || (last >= 'j' && last <= 'y') || last == 'X') {
            key = Keys.typing(last == 'X' ? '=' : last - 0x40); // the keypad in application mode
        }
        return key == null ? null : Keys.with(key, Keys.modifiers(parameters.get(parameters.count() - 1, 0)));
    }

    private static @Nullable Event controlSequence(char last, Parameters parameters) {
        int first = parameters.get(0, 0);
        if ((last == 'I' || last == 'O') && parameters.isEmpty()) {
            return new Event.Focus(last == 'I');
        }
        Set<Modifier> modifiers = Keys.modifiers(parameters.get(1, 0));
        if (parameters.get(1, 1) == KittyKeys.RELEASE) {
            return null;
        }
        if (last == 'u' || (last == '~' && first == MODIFY_OTHER_KEYS)) {
            return KittyKeys.decode(last == 'u' ? first : parameters.get(2, 0), parameters.get(0, 1), modifiers);
        }
        KeyPress key = switch (last) {
            case '~' -> byNumber(first);
            case 'Z' -> KeyPress.of(Key.TAB, Modifier.SHIFT);
            default -> first <= 1 && parameters.count() <= 2 ? byLetter(last) : null;
        };
        return key == null ? null : Keys.with(key, modifiers);
    }

    private static @Nullable KeyPress byLetter(char letter) {
        if (letter >= 'P' && letter <= 'S') {
            return KeyPress.function(letter - 'P' + 1);
        }
        return LETTERS.indexOf(letter) < 0 ? null : KeyPress.of(BY_LETTER[LETTERS.indexOf(letter)]);
    }

    private static @Nullable KeyPress byNumber(int number) {
        if (number >= 1 && number <= BY_NUMBER.length) {
            return KeyPress.of(BY_NUMBER[number - 1]);
        }
        return FUNCTION_NUMBERS.contains(number) ? KeyPress.function(FUNCTION_NUMBERS.indexOf(number) + 1) : null;
    }

    /** {@code code} holds the button in bits 0, 1, 6 and 7, the modifiers in 2 to 4, and motion in 5. */
    static @Nullable Mouse mouse(int code, int x, int y, boolean released) {
        int button = (code & 3) | ((code >> 6) << 2);
        if (code < 0 || button >= BUTTONS.length || x < 1 || y < 1) {
            return null;
        }
        boolean moved = (code & 32) != 0;
        Mouse.Action action =
                moved ? Mouse.Action.MOVE : released || button == 3 ? Mouse.Action.RELEASE : Mouse.Action.PRESS;
        return new Mouse(action, BUTTONS[button], new Position(y - 1, x - 1), Keys.modifiers(1 + ((code >> 2) & 7)));
    }

    /** Numbers parted by {@code ;}, each with further parts after {@code :}. A missing one is 0. */
    private record Parameters(String text) {
        boolean isEmpty() {
            return text.isEmpty();
        }

        int count() {
            return text.split(";", -1).length;
        }

        int get(int index, int part) {
            String[] fields = text.split(";", -1);
            String[] parts = index < fields.length ? fields[index].split(":", -1) : new String[0];
            if (part >= parts.length || parts[part].isEmpty()) {
                return 0;
            }
            return parts[part].length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(parts[part]);
        }
    }
}
