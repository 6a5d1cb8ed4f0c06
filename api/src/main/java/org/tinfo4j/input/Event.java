package org.tinfo4j.input;

import java.util.Set;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;

/** Something that a terminal reports. {@code toString} gives one line of printable text. */
public sealed interface Event {
    /**
     * A key. Ctrl with a letter is the lower-case letter with {@link Modifier#CTRL}.
     *
     * @param key which key
     * @param code the code point of a {@link Key#CHARACTER}, the number of a {@link Key#FUNCTION}, else 0
     * @param modifiers what was held
     */
    record KeyPress(Key key, int code, Set<Modifier> modifiers) implements Event {
        /** Copies the modifiers. */
        public KeyPress {
            modifiers = Set.copyOf(modifiers);
        }

        /** Returns a key that has a name. */
        public static KeyPress of(Key key, Modifier... modifiers) {
            return new KeyPress(key, 0, Set.of(modifiers));
        }

        /** Returns a key that types a character. */
        public static KeyPress character(int codePoint, Modifier... modifiers) {
            return new KeyPress(Key.CHARACTER, codePoint, Set.of(modifiers));
        }

        /** Returns the function key of a number. */
        public static KeyPress function(int number, Modifier... modifiers) {
            return new KeyPress(Key.FUNCTION, number, Set.of(modifiers));
        }

        /** Returns text such as {@code up}, {@code ctrl+right}, {@code shift+f5}, {@code alt+x} or {@code é}. */
        @Override
        public String toString() {
            String name = switch (key) {
                case CHARACTER -> code == ' ' ? "space" : EventText.printable(Character.toString(code));
                case FUNCTION -> "f" + code;
                default -> EventText.name(key);
            };
            return EventText.prefix(modifiers) + name;
        }
    }

    /**
     * The mouse.
     *
     * @param action what it did
     * @param button with which button
     * @param position over which cell
     * @param modifiers what was held
     */
    record Mouse(Action action, Button button, Position position, Set<Modifier> modifiers) implements Event {
        /** What a mouse does. A turn of the wheel is a press. */
        public enum Action {
            PRESS,
            RELEASE,
            MOVE
        }

        /** A button or a direction of the wheel; {@code NONE} where the terminal does not say. */
        public enum Button {
            LEFT,
            MIDDLE,
            RIGHT,
            NONE,
            WHEEL_UP,
            WHEEL_DOWN,
            WHEEL_LEFT,
            WHEEL_RIGHT,
            BACK,
            FORWARD
        }

        /** Copies the modifiers. */
        public Mouse {
            modifiers = Set.copyOf(modifiers);
        }

        @Override
        public String toString() {
            return "mouse " + EventText.name(action) + " " + EventText.prefix(modifiers) + EventText.name(button)
                    + " row " + position.row() + " column " + position.column();
        }
    }

    /**
     * Pasted text, as it came, or a piece of at most 4 KiB of it.
     *
     * @param text the text
     * @param last whether the paste ends here
     */
    record Paste(String text, boolean last) implements Event {
        @Override
        public String toString() {
            return "paste " + EventText.printable(text);
        }
    }

    /**
     * The window gained or lost the keyboard.
     *
     * @param gained which of the two
     */
    record Focus(boolean gained) implements Event {
        @Override
        public String toString() {
            return gained ? "focus in" : "focus out";
        }
    }

    /**
     * Time to draw everything again: the size changed, or the terminal is back from the shell or on another backend.
     *
     * @param size the size now
     */
    record Resize(Size size) implements Event {
        @Override
        public String toString() {
            return "resize " + size;
        }
    }

    /**
     * A sequence with no known meaning, or bytes that are not text.
     *
     * @param sequence its first 4 KiB, one char per byte
     */
    record Unknown(String sequence) implements Event {
        @Override
        public String toString() {
            return "unknown " + EventText.printable(sequence);
        }
    }

    /** The input ended: its stream did, Ctrl-D was typed outside raw mode, or the terminal hung up or was closed. */
    record EndOfInput() implements Event {
        @Override
        public String toString() {
            return "end of input";
        }
    }
}
