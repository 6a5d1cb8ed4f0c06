package org.tinfo4j.internal.prompt;

import java.util.Set;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** What keys do to a line. */
final class Editing {
    private Editing() {}

    /** Returns the index from which the line changed, which is its length if it did not. */
    static int apply(Event.KeyPress press, Line line) {
        int cursor = line.cursor();
        switch (actingAs(press)) {
            case LEFT -> line.moveTo(line.previous());
            case RIGHT -> line.moveTo(line.next());
            case HOME -> line.moveTo(0);
            case END -> line.moveTo(line.length());
            case BACKSPACE -> {
                return delete(line, line.previous(), cursor);
            }
            case DELETE -> {
                return delete(line, cursor, line.next());
            }
            default -> {
                return switch (control(press)) {
                    case 'u' -> delete(line, 0, cursor);
                    case 'k' -> delete(line, cursor, line.length());
                    case 'w' -> delete(line, line.previousWord(), cursor);
                    default -> line.length();
                };
            }
        }
        return line.length();
    }

    /** Returns the letter that was pressed with Ctrl alone, or 0. */
    static int control(Event.KeyPress press) {
        return press.key() == Key.CHARACTER && press.modifiers().equals(Set.of(Modifier.CTRL)) ? press.code() : 0;
    }

    static Key actingAs(Event.KeyPress press) {
        return switch (control(press)) {
            case 'a' -> Key.HOME;
            case 'b' -> Key.LEFT;
            case 'd' -> Key.DELETE;
            case 'e' -> Key.END;
            case 'f' -> Key.RIGHT;
            case 'h' -> Key.BACKSPACE;
            case 'j', 'm' -> Key.ENTER;
            default -> press.key();
        };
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

    private static int delete(Line line, int from, int to) {
        line.delete(from, to);
        return from;
    }
}
