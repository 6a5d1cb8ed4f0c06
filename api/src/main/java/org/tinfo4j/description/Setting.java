package org.tinfo4j.description;

/**
 * What a description says about one capability, standard or extended.
 *
 * @param name the terminfo name
 * @param kind the type of the value
 * @param state whether there is a value
 * @param number the value of a number that is present, else 0
 * @param text the value of a string that is present, one char per byte, else empty
 */
public record Setting(String name, Kind kind, State state, int number, String text) {
    /** Whether a capability has a value. */
    public enum State {
        /** It has one. */
        PRESENT,
        /** It has none. */
        ABSENT,
        /** It has none, and inherits none: {@code name@} in source. */
        CANCELLED
    }

    /** Checks that the value fits a compiled entry. */
    public Setting {
        if (number < 0) {
            throw new DescriptionException(name + ": a number cannot be negative");
        }
        CompiledFormat.requireBytes(name, name);
        CompiledFormat.requireBytes(name, text);
    }

    /** Returns a boolean that is set. */
    public static Setting flag(String name) {
        return new Setting(name, Kind.BOOLEAN, State.PRESENT, 0, "");
    }

    /** Returns a number. */
    public static Setting number(String name, int value) {
        return new Setting(name, Kind.NUMBER, State.PRESENT, value, "");
    }

    /** Returns a string of chars from 1 to 255. */
    public static Setting string(String name, String value) {
        return new Setting(name, Kind.STRING, State.PRESENT, 0, value);
    }

    /** Returns a capability that is absent or cancelled. */
    public static Setting without(String name, Kind kind, State state) {
        return new Setting(name, kind, state, 0, "");
    }

    /** Returns whether there is a value. */
    public boolean isPresent() {
        return state == State.PRESENT;
    }
}
