package org.tinfo4j.internal.prompt;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** What keys do to a line. */
final class Editing {
    private static final Set<Modifier> CTRL = Set.of(Modifier.CTRL);
    private static final Set<Modifier> ALT = Set.of(Modifier.ALT);

    /** The user's own choices with {@code stty}, by character. They win over the usual keys. */
    private final Map<Integer, Action> chosen = new HashMap<>();

    enum Action {
        LEFT,
        RIGHT,
        WORD_LEFT,
        WORD_RIGHT,
        HOME,
        END,
        ERASE_LEFT,
        ERASE_RIGHT,
        ERASE_WORD_LEFT,
        ERASE_WORD_RIGHT,
        ERASE_TO_BLANK,
        ERASE_TO_START,
        ERASE_TO_END,
        /** On an empty line it ends the input, and otherwise it erases to the right. */
        END_OF_FILE,
        ENTER,
        INTERRUPT,
        SUSPEND,
        TYPE,
        NONE
    }

    void choose(int character, Action action) {
        chosen.put(character, action);
    }

    Action actionOf(Event.KeyPress press) {
        int character = sent(press);
        if (character > 0 && chosen.containsKey(character)) {
            return chosen.get(character);
        } else if (typed(press) >= 0) {
            return Action.TYPE;
        }
        boolean byWords = press.modifiers().equals(CTRL) || press.modifiers().equals(ALT);
        return switch (press.key()) {
            case LEFT -> byWords ? Action.WORD_LEFT : Action.LEFT;
            case RIGHT -> byWords ? Action.WORD_RIGHT : Action.RIGHT;
            case BACKSPACE -> byWords ? Action.ERASE_WORD_LEFT : Action.ERASE_LEFT;
            case DELETE -> byWords ? Action.ERASE_WORD_RIGHT : Action.ERASE_RIGHT;
            case HOME -> Action.HOME;
            case END -> Action.END;
            case ENTER -> Action.ENTER;
            case CHARACTER -> press.modifiers().equals(ALT) ? withAlt(press.code()) : withCtrl(control(press));
            default -> Action.NONE;
        };
    }

    private static Action withAlt(int letter) {
        return switch (letter) {
            case 'b' -> Action.WORD_LEFT;
            case 'd' -> Action.ERASE_WORD_RIGHT;
            case 'f' -> Action.WORD_RIGHT;
            default -> Action.NONE;
        };
    }

    private static Action withCtrl(int letter) {
        return switch (letter) {
            case 'a' -> Action.HOME;
            case 'b' -> Action.LEFT;
            case 'c' -> Action.INTERRUPT;
            case 'd' -> Action.END_OF_FILE;
            case 'e' -> Action.END;
            case 'f' -> Action.RIGHT;
            case 'h' -> Action.ERASE_LEFT;
            case 'j', 'm' -> Action.ENTER;
            case 'k' -> Action.ERASE_TO_END;
            case 'u' -> Action.ERASE_TO_START;
            case 'w' -> Action.ERASE_TO_BLANK;
            case 'z' -> Action.SUSPEND;
            default -> Action.NONE;
        };
    }

    /** Carries out a motion or an erasure. Other actions are the reader's. */
    static void apply(Action action, Line line) {
        int cursor = line.cursor();
        switch (action) {
            case LEFT -> line.moveTo(line.previous());
            case RIGHT -> line.moveTo(line.next());
            case WORD_LEFT -> line.moveTo(line.wordStart());
            case WORD_RIGHT -> line.moveTo(line.wordEnd());
            case HOME -> line.moveTo(0);
            case END -> line.moveTo(line.length());
            case ERASE_LEFT -> line.delete(line.previous(), cursor);
            case ERASE_RIGHT, END_OF_FILE -> line.delete(cursor, line.next());
            case ERASE_WORD_LEFT -> line.delete(line.wordStart(), cursor);
            case ERASE_WORD_RIGHT -> line.delete(cursor, line.wordEnd());
            case ERASE_TO_BLANK -> line.delete(line.afterBlank(), cursor);
            case ERASE_TO_START -> line.delete(0, cursor);
            case ERASE_TO_END -> line.delete(cursor, line.length());
            default -> {}
        }
    }

    /** Returns the letter that was pressed with Ctrl alone, or 0. */
    static int control(Event.KeyPress press) {
        return press.key() == Key.CHARACTER && press.modifiers().equals(CTRL) ? press.code() : 0;
    }

    /** Returns the character or control character that a key stands for, or -1. Ctrl with a digit or an accented letter has none. */
    static int sent(Event.KeyPress press) {
        int control = control(press);
        boolean hasControl = control == ' ' || (control >= '@' && control <= '_') || (control >= 'a' && control <= 'z');
        return hasControl ? control & 0x1f : typed(press);
    }

    /** Returns the character that a key types, or -1. */
    static int typed(Event.KeyPress press) {
        if (press.modifiers().isEmpty() && press.key() == Key.TAB) {
            return '\t';
        }
        return press.key() == Key.CHARACTER && Set.of(Modifier.SHIFT).containsAll(press.modifiers())
                ? press.code()
                : -1;
    }
}
