package org.tinfo4j.input;

/** A key that does not type a character, or {@link #CHARACTER} for one that does. */
public enum Key {
    CHARACTER,
    ENTER,
    TAB,
    BACKSPACE,
    ESCAPE,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    HOME,
    END,
    PAGE_UP,
    PAGE_DOWN,
    INSERT,
    DELETE,
    /** The centre of the keypad. */
    BEGIN,
    MENU,
    FIND,
    SELECT,
    HELP,
    REDO,
    UNDO,
    SUSPEND,
    PRINT,
    NUM_LOCK,
    CLEAR,
    ERASE_LINE,
    ERASE_SCREEN,
    INSERT_LINE,
    DELETE_LINE,
    /** A function key; {@link Event.KeyPress#code()} is its number. */
    FUNCTION
}
