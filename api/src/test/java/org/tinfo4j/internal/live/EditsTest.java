package org.tinfo4j.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.text.Edit;
import org.tinfo4j.support.Stage;

/**
 * A case has the changes to the type, some steps, the bytes that are sent, and what the cursor then knows: its row, its
 * column, and the rows of text from its own down. It starts at 2,4,2, inside text that ends in the next row. Capitals are
 * edits, and a name after {@code sent} is the program's own capability. In the bytes, {@code <} is a backspace and {@code _}
 * a blank.
 */
class EditsTest {
    @RegisterExtension
    final Stage stage = new Stage();

    private void assertCases(String cases) {
        for (String each : cases.lines().toList()) {
            String[] fields = each.split("\\|", -1);
            Session session = stage.open(fields[0].strip()).printer.session();
            Cursor cursor = new Cursor(true);
            cursor.measure(new Size(6, 10));
            cursor.eraseInScreen(2);
            cursor.moveTo(0, 0);
            Cursor.Mark top = cursor.mark();
            cursor.moveTo(3, 0);
            cursor.advanceNarrow(6, 'x');
            cursor.moveTo(2, 4);
            StateWriter screen = new StateWriter(session.output(), session.pen(), Integer.MAX_VALUE);
            Brush brush = new Brush(screen, session.output().buffer(), session.setup(), cursor);
            Edits edits = new Edits(
                    brush,
                    cursor,
                    screen,
                    session.output().buffer(),
                    session.setup().capabilities());
            stage.printer.withRegion(region -> {
                for (String step : fields[1].strip().split(", ", -1)) {
                    take(step, edits, cursor);
                }
            });
            session.output().flush();
            String sent = Stage.visible(stage.device.take().replace('\b', '<').replace(' ', '_'));
            String known = -cursor.rowsTo(top) + "," + cursor.column() + "," + cursor.rowsToFreeRow()
                    + (cursor.startIsUnknown() ? " unknown" : "")
                    + (cursor.isDoubtful() ? " doubtful" : "")
                    + (cursor.overwrites() ? "" : " last");
            assertEquals(Stage.visible(fields[2].strip()) + " | " + fields[3].strip(), sent + " | " + known, each);
        }
    }

    private static void take(String step, Edits edits, Cursor cursor) {
        String[] words = (step + " 0 0").split(" ", -1);
        switch (words[0]) {
            case "sent" -> {
                StringCapability capability = StringCapability.valueOf(words[1]);
                assertTrue(Edits.concernsCursor(capability), step);
                edits.noteSent(capability, Integer.parseInt(words[2]), 0);
            }
            case "text" -> cursor.advanceNarrow(Integer.parseInt(words[1]), 'x');
            case "erased" -> cursor.eraseInLine(0);
            case "blurred" -> cursor.blur();
            case "drawn" -> edits.noteOwnRowsDrawn();
            default ->
                edits.apply(
                        Edit.valueOf(words[0]),
                        Integer.parseInt(words[1]),
                        Integer.parseInt(words[2]),
                        step.endsWith("bold") ? Style.PLAIN.bold() : Style.PLAIN);
        }
    }

    @Test
    void motionsStayOnTheScreen() {
        assertCases("""
                | LEFT 2 | << | 2,2,2
                | LEFT 99 | ^[10D | 2,0,2
                | RIGHT 2 | ^[2C | 2,6,2
                | UP 99 | ^[6A | 0,4,4
                | DOWN 1 | ^[1B | 3,4,1
                | TO_COLUMN 99 | \\r^[9C | 2,9,2
                | TO_COLUMN 0 | \\r | 2,0,2
                | TO_ROW 1 | ^[2d | 1,4,3
                | TO_CELL 1 2 | ^[2;3H | 1,2,3
                | TO_CELL 99 99 | ^[6;10H | 5,9,1 last
                | INDEX 1 | ^D | 3,4,1
                | text 6, INDEX 1 | ^D | 3,9,1
                | REVERSE_INDEX 1 | ^M | 1,4,3
                | UP 2, REVERSE_INDEX 1 | ^[2A^M | 0,4,5
                """);
    }

    @Test
    void aMissingMotionIsMadeFromOthersOrLeftOut() {
        assertCases("""
                cub@, cub1@ | LEFT 2 | << | 2,2,2
                cuu@, cuu1@ | UP 1 | | 2,4,2
                cuu1=^M | UP 1 | ^[1A | 1,4,3
                cuu1=^M, cuu@ | UP 1 | ^M | 1,4,3
                cuu1=^M | LEFT 1 | < | 2,3,2
                cud@ | DOWN 2 | \\r\\n\\r\\n^[4C | 4,4,1
                cud@ | text 6, DOWN 1 | \\r\\n^[9C | 3,9,1
                ri@, cuf@, cuf1@ | INDEX 1 | \\r\\n____ | 3,4,1
                ri@ | REVERSE_INDEX 1 | ^[A | 1,4,3
                ri@, cuu@, cuu1@ | REVERSE_INDEX 1 | | 2,4,2
                vpa@ | TO_ROW 1 | ^[2;5H | 1,4,3
                vpa@, cup@ | TO_ROW 1 | | 2,4,2
                cup@ | TO_CELL 1 1 | | 2,4,2
                cuf@ | TO_COLUMN 2 | \\r^[C^[C | 2,2,2
                cuf1@ | TO_COLUMN 2 | \\r^[2C | 2,2,2
                cuf@, cuf1@ | TO_COLUMN 0 | \\r | 2,0,2
                cuf@, cuf1@ | TO_COLUMN 1 | <<< | 2,1,2
                cuf@, cuf1@ | TO_COLUMN 6 | | 2,4,2
                cuf@, cuf1@ | erased, TO_COLUMN 6 | __ | 2,6,2
                cuf@, cuf1@ | RIGHT 2 | | 2,4,2
                cuf@, cuf1@ | erased, RIGHT 99 | _____ | 2,9,2 last
                msgr@ | DELETE_CHARACTERS 1 0 bold, TO_CELL 0 0 | ^[1m^[1P^[m^[1;1H | 0,0,4
                """);
    }

    @Test
    void erasuresUseTheTerminalsOwnSequences() {
        assertCases("""
                | ERASE_IN_LINE 0 | ^[K | 2,4,2 last
                | ERASE_IN_LINE 0 0 bold | ^[1m^[K | 2,4,2 last
                | ERASE_IN_LINE 1 | ^[1K | 2,4,2
                | ERASE_IN_LINE 2 | ^[1K^[K | 2,4,2 last
                | ERASE_IN_LINE 3 | | 2,4,2
                | ERASE_IN_SCREEN 0 | ^[J | 2,4,1 last
                | ERASE_IN_SCREEN 1 0 bold | ^[1m^[1J | 2,4,2
                | ERASE_IN_SCREEN 2 | ^[2J | 2,4,1 last
                E3=^[3J | ERASE_IN_SCREEN 3 | ^[3J | 2,4,2
                E3=^[3J | ERASE_IN_SCREEN 4 | | 2,4,2
                | ERASE_CHARACTERS 2 | ^[2X | 2,4,2
                | text 6, ERASE_CHARACTERS 1 | ^[1X | 2,10,2 doubtful
                """);
    }

    @Test
    void aMissingErasureIsMadeWithBlanksThatNeverWrap() {
        assertCases("""
                el@ | ERASE_IN_LINE 0 | _____^[5D | 2,4,2 last
                el@ | erased, ERASE_IN_LINE 0 | | 2,4,2 last
                el1@ | ERASE_IN_LINE 1 | \\r_____< | 2,4,2
                el1@ | text 6, ERASE_IN_LINE 1 | \\r_________ | 2,10,2 doubtful
                ech@ | ERASE_CHARACTERS 5 | _____^[5D | 2,4,2
                ech@ | ERASE_CHARACTERS 6 | ^[K | 2,4,2
                ech@, el@ | ERASE_CHARACTERS 6 | _____^[5D | 2,4,2
                ech@, el@ | text 6, ERASE_CHARACTERS 1 | | 2,10,2 doubtful
                ed@ | ERASE_IN_SCREEN 0 | ^[K | 2,4,1 last
                ed=^J | ERASE_IN_SCREEN 1 | | 2,4,2
                ed=^J | ERASE_IN_SCREEN 2 | ^[H^[J | 0,0,0 last
                ed=^J, clear@ | ERASE_IN_SCREEN 2 | | 2,4,2
                """);
    }

    @Test
    void insertionsAndDeletionsAreCountedOrRepeated() {
        assertCases("""
                | INSERT_CHARACTERS 99 | ^[10@ | 2,4,2
                dch@, dch1=^[P | DELETE_CHARACTERS 2 | ^[P^[P | 2,4,2
                il1=^[L | INSERT_LINES 2 | ^[2L | 2,4,4
                il@, il1=^[L | INSERT_LINES 2 | ^[L^[L | 2,4,4
                il@ | INSERT_LINES 2 | | 2,4,2
                | DELETE_LINES 1 | ^[1M | 2,4,1
                indn=^[%p1%dS | SCROLL_UP 1 | ^[1S | 2,4,1
                rin=^[%p1%dT | SCROLL_DOWN 1 | ^[1T | 2,4,3
                | SCROLL_DOWN 1, PRIVATE_MODE 25 1 | | 2,4,2
                bel=ding | BELL | ding | 2,4,2
                """);
    }

    @Test
    void aSavedPlaceThatTheTerminalDoesNotHoldIsReachedByMotions() {
        assertCases("""
                | SAVE_CURSOR, TO_CELL 0 0, RESTORE_CURSOR | ^7^[1;1H^8 | 2,4,2
                | RESTORE_CURSOR | ^8 | 2,4,2 unknown
                | SAVE_CURSOR, UP 1, drawn, RESTORE_CURSOR | ^7^[A\\r^[1B^[4C | 2,4,2
                sc@ | SAVE_CURSOR, text 2, RESTORE_CURSOR | \\r^[4C | 2,4,2
                sc@ | blurred, SAVE_CURSOR, text 2, RESTORE_CURSOR | << | 2,4,2 unknown
                sc@ | blurred, SAVE_CURSOR, text 6, RESTORE_CURSOR | \\r^[4C | 2,4,2 unknown
                """);
    }

    @Test
    void theProgramsOwnCapabilitiesAreFollowed() {
        assertCases("""
                | sent CURSOR_HOME | | 0,0,4
                | sent CURSOR_TO_LL | | 5,0,0 last
                | sent CARRIAGE_RETURN | | 2,0,2
                | sent NEWLINE | | 3,0,1
                | sent CURSOR_DOWN | | 3,0,1
                cud1=^[B | sent CURSOR_DOWN | | 3,4,1
                | sent TAB | | 2,8,2
                | sent CURSOR_LEFT | | 2,3,2
                | sent CURSOR_RIGHT | | 2,5,2
                | sent CURSOR_UP | | 1,4,3
                | sent SCROLL_REVERSE | | 1,4,3
                | sent PARM_LEFT_CURSOR 2 | | 2,2,2
                | sent PARM_RIGHT_CURSOR 2 | | 2,6,2
                | sent PARM_UP_CURSOR 2 | | 0,4,4
                | sent PARM_DOWN_CURSOR 1 | | 3,4,1
                | sent COLUMN_ADDRESS 7 | | 2,7,2
                | sent ROW_ADDRESS -1 | | 0,4,4
                | sent CLR_EOL | | 2,4,2 last
                | text 6, sent CLR_BOL | | 2,10,2 doubtful
                | sent CLR_EOS | | 2,4,1 last
                | sent CLEAR_SCREEN | | 0,0,0 last
                | sent INSERT_LINE | | 2,4,3
                | sent PARM_INSERT_LINE 2 | | 2,4,4
                | sent BACK_TAB | | 2,4,2 unknown
                """);
        assertFalse(Edits.concernsCursor(StringCapability.ENTER_BOLD_MODE));
        assertFalse(Edits.movesCursor(StringCapability.CLR_EOL));
        assertTrue(Edits.movesCursor(StringCapability.TAB));
    }
}
