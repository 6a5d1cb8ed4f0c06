package org.tinfo4j.internal.prompt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tinfo4j.input.Modifier.ALT;
import static org.tinfo4j.input.Modifier.CTRL;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

class EditingTest {
    private final Editing editing = new Editing();

    /** A bar stands for the cursor. */
    private String press(KeyPress key, String before) {
        Line line = new Line();
        before.replace("|", "").codePoints().forEach(line::insert);
        line.moveTo(before.indexOf('|'));
        Editing.apply(editing.actionOf(key), line);
        return line.subSequence(0, line.cursor()) + "|" + line.subSequence(line.cursor(), line.length());
    }

    private void check(String after, KeyPress... keys) {
        for (KeyPress key : keys) {
            assertEquals(after, press(key, "a b/cd|ef/g"), key.toString());
        }
    }

    private static KeyPress ctrl(char letter) {
        return KeyPress.character(letter, CTRL);
    }

    private static KeyPress alt(char letter) {
        return KeyPress.character(letter, ALT);
    }

    @Test
    void theUsualKeysMoveAndErase() {
        check("a b/c|def/g", KeyPress.of(Key.LEFT), KeyPress.of(Key.LEFT, Modifier.SHIFT), ctrl('b'));
        check("a b/cde|f/g", KeyPress.of(Key.RIGHT), ctrl('f'));
        check("a b/|cdef/g", KeyPress.of(Key.LEFT, CTRL), KeyPress.of(Key.LEFT, ALT), alt('b'));
        check("a b/cdef|/g", KeyPress.of(Key.RIGHT, CTRL), alt('f'));
        check("|a b/cdef/g", KeyPress.of(Key.HOME), ctrl('a'));
        check("a b/cdef/g|", KeyPress.of(Key.END), ctrl('e'));
        check("a b/c|ef/g", KeyPress.of(Key.BACKSPACE), ctrl('h'));
        check("a b/cd|f/g", KeyPress.of(Key.DELETE), ctrl('d'));
        check("a b/|ef/g", KeyPress.of(Key.BACKSPACE, ALT));
        check("a b/cd|/g", KeyPress.of(Key.DELETE, CTRL), alt('d'));
        check("a |ef/g", ctrl('w'));
        check("|ef/g", ctrl('u'));
        check("a b/cd|", ctrl('k'));
        check("a b/cd|ef/g", ctrl('x'), alt('a'), KeyPress.of(Key.UP), KeyPress.character('a', CTRL, ALT));
    }

    @Test
    void wordsStopAtTheLinesEndsAndNeverInsideACluster() {
        assertEquals("|ab", press(alt('b'), "ab|"));
        assertEquals("| /", press(alt('b'), " /|"));
        assertEquals(" /|", press(alt('f'), "| /"));
        assertEquals(" /ab|", press(alt('f'), "| /ab"));
        assertEquals("e\u0301😀1| b", press(alt('f'), "|e\u0301😀1 b"));
        assertEquals("|", press(ctrl('w'), "ab  |"));
        assertEquals("a" + " ".repeat(63) + "|", press(alt('f'), "a|" + " ".repeat(63)));
        assertEquals("a".repeat(64) + "|", press(alt('f'), "|" + "a".repeat(64)));
    }

    @Test
    void theUsersOwnCharactersWinOverTheUsualKeys() {
        editing.choose('#', Editing.Action.ERASE_LEFT);
        editing.choose(1, Editing.Action.ERASE_TO_START);
        check("a b/c|ef/g", KeyPress.character('#'));
        check("|ef/g", ctrl('a'));
    }

    @Test
    void otherKeysAreTheReaders() {
        assertEquals(
                List.of(
                        Editing.Action.ENTER,
                        Editing.Action.ENTER,
                        Editing.Action.INTERRUPT,
                        Editing.Action.SUSPEND,
                        Editing.Action.TYPE,
                        Editing.Action.NONE),
                Stream.of(
                                ctrl('j'),
                                ctrl('m'),
                                ctrl('c'),
                                ctrl('z'),
                                KeyPress.of(Key.TAB),
                                KeyPress.of(Key.TAB, Modifier.SHIFT))
                        .map(editing::actionOf)
                        .toList());
    }

    @Test
    void aWipedLineHoldsNoCharacter() {
        Line line = new Line();
        line.insert('s');
        line.wipe();
        assertEquals('\0', line.charAt(0));
    }
}
