package org.tinfo4j.lanterna;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.input.MouseAction;
import com.googlecode.lanterna.input.MouseActionType;
import java.util.List;
import java.util.Set;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/** Events as Lanterna's key strokes. */
final class KeyStrokes {
    private static final int LAST_FUNCTION_KEY = 19;

    private KeyStrokes() {}

    static List<KeyStroke> of(Event event) {
        if (event instanceof Event.KeyPress press) {
            return press.key() == Key.CHARACTER
                    ? typing(Character.toString(press.code()), press.modifiers())
                    : List.of(named(press));
        } else if (event instanceof Event.Paste paste) {
            return typing(paste.text().replace("\r\n", "\n").replace('\r', '\n'), Set.of());
        } else if (event instanceof Event.Mouse mouse) {
            return List.of(mouse(mouse));
        }
        return event instanceof Event.EndOfInput ? List.of(new KeyStroke(KeyType.EOF)) : List.of();
    }

    private static List<KeyStroke> typing(String text, Set<Modifier> held) {
        return text.chars()
                .mapToObj(c -> c == '\n'
                        ? new KeyStroke(KeyType.Enter)
                        : new KeyStroke(
                                (char) c,
                                held.contains(Modifier.CTRL),
                                held.contains(Modifier.ALT),
                                held.contains(Modifier.SHIFT)))
                .toList();
    }

    private static KeyStroke named(Event.KeyPress press) {
        Set<Modifier> held = press.modifiers();
        boolean shifted = held.contains(Modifier.SHIFT);
        KeyType type = switch (press.key()) {
            case UP -> KeyType.ArrowUp;
            case DOWN -> KeyType.ArrowDown;
            case LEFT -> KeyType.ArrowLeft;
            case RIGHT -> KeyType.ArrowRight;
            case HOME -> KeyType.Home;
            case END -> KeyType.End;
            case PAGE_UP -> KeyType.PageUp;
            case PAGE_DOWN -> KeyType.PageDown;
            case INSERT -> KeyType.Insert;
            case DELETE -> KeyType.Delete;
            case BACKSPACE -> KeyType.Backspace;
            case ENTER -> KeyType.Enter;
            case ESCAPE -> KeyType.Escape;
            case TAB -> shifted ? KeyType.ReverseTab : KeyType.Tab;
            case FUNCTION ->
                press.code() >= 1 && press.code() <= LAST_FUNCTION_KEY
                        ? KeyType.valueOf("F" + press.code())
                        : KeyType.Unknown;
            default -> KeyType.Unknown;
        };
        return new KeyStroke(
                type, held.contains(Modifier.CTRL), held.contains(Modifier.ALT), shifted && type != KeyType.ReverseTab);
    }

    private static MouseAction mouse(Event.Mouse mouse) {
        int button = switch (mouse.button()) {
            case LEFT -> 1;
            case MIDDLE -> 2;
            case RIGHT -> 3;
            case WHEEL_UP -> 4;
            case WHEEL_DOWN -> 5;
            default -> 0;
        };
        MouseActionType type = switch (mouse.action()) {
            case PRESS ->
                button == 4
                        ? MouseActionType.SCROLL_UP
                        : button == 5 ? MouseActionType.SCROLL_DOWN : MouseActionType.CLICK_DOWN;
            case RELEASE -> MouseActionType.CLICK_RELEASE;
            case MOVE -> button == 0 ? MouseActionType.MOVE : MouseActionType.DRAG;
        };
        return new MouseAction(
                type,
                button,
                new TerminalPosition(mouse.position().column(), mouse.position().row()));
    }
}
