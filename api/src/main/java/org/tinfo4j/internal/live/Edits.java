package org.tinfo4j.internal.live;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.text.Edit;

/** Says the edits of ANSI text in a terminal's own language, and tells the {@link Cursor} what they and capabilities do. */
final class Edits {
    private static final Set<StringCapability> MOTIONS = EnumSet.of(
            StringCapability.CURSOR_ADDRESS,
            StringCapability.CURSOR_HOME,
            StringCapability.CURSOR_TO_LL,
            StringCapability.CARRIAGE_RETURN,
            StringCapability.NEWLINE,
            StringCapability.CURSOR_DOWN,
            StringCapability.CURSOR_LEFT,
            StringCapability.CURSOR_RIGHT,
            StringCapability.CURSOR_UP,
            StringCapability.SCROLL_FORWARD,
            StringCapability.SCROLL_REVERSE,
            StringCapability.TAB,
            StringCapability.BACK_TAB,
            StringCapability.PARM_LEFT_CURSOR,
            StringCapability.PARM_RIGHT_CURSOR,
            StringCapability.PARM_UP_CURSOR,
            StringCapability.PARM_DOWN_CURSOR,
            StringCapability.COLUMN_ADDRESS,
            StringCapability.ROW_ADDRESS,
            StringCapability.CLEAR_SCREEN,
            StringCapability.SAVE_CURSOR,
            StringCapability.RESTORE_CURSOR,
            StringCapability.REPEAT_CHAR);

    /** The other capabilities that {@link #noteSent} has a case for. */
    private static final Set<StringCapability> CHANGES_OF_TEXT = EnumSet.of(
            StringCapability.CLR_EOL,
            StringCapability.CLR_BOL,
            StringCapability.CLR_EOS,
            StringCapability.INSERT_LINE,
            StringCapability.PARM_INSERT_LINE,
            StringCapability.PARM_RINDEX,
            StringCapability.CHANGE_SCROLL_REGION);

    private final Brush brush;
    private final Cursor cursor;
    private final StateWriter screen;
    private final SequenceBuffer out;
    private final Capabilities capabilities;
    private Cursor.@Nullable Mark saved;

    /** Whether the terminal still holds the saved place. Our own rows use its one slot too, and scroll the screen. */
    private boolean terminalHasSaved;

    Edits(Brush brush, Cursor cursor, StateWriter screen, SequenceBuffer out, Capabilities capabilities) {
        this.brush = brush;
        this.cursor = cursor;
        this.screen = screen;
        this.out = out;
        this.capabilities = capabilities;
    }

    void noteOwnRowsDrawn() {
        terminalHasSaved = false;
    }

    /** Does what the terminal can of an edit. */
    void apply(Edit edit, int first, int second, Style style) {
        int across = Math.min(first, cursor.columns());
        int along = Math.min(first, cursor.rows());
        boolean isDone = switch (edit) {
            case LEFT -> brush.moveBy(0, -across);
            case RIGHT -> brush.moveBy(0, across) || skipBlanks(across);
            case UP -> brush.moveBy(-along, 0);
            case DOWN -> brush.moveBy(along, 0) || goDownByNewlines(along);
            case INDEX -> index();
            case TO_COLUMN -> goToColumn(Math.min(first, cursor.columns() - 1));
            case TO_ROW -> send(StringCapability.ROW_ADDRESS, first, Style.PLAIN) || address(first, cursor.column());
            case TO_CELL -> address(first, second);
            case ERASE_IN_LINE -> eraseInLine(first, style);
            case ERASE_IN_SCREEN -> eraseInScreen(first, style);
            case ERASE_CHARACTERS ->
                send(StringCapability.ERASE_CHARS, across, style)
                        || (cursor.leftmostColumn() + across >= cursor.columns()
                                && send(StringCapability.CLR_EOL, 0, style))
                        || blank(across, style);
            case DELETE_CHARACTERS ->
                repeat(StringCapability.PARM_DCH, StringCapability.DELETE_CHARACTER, across, style);
            case INSERT_CHARACTERS ->
                repeat(StringCapability.PARM_ICH, StringCapability.INSERT_CHARACTER, across, style);
            case INSERT_LINES -> repeat(StringCapability.PARM_INSERT_LINE, StringCapability.INSERT_LINE, along, style);
            case DELETE_LINES -> repeat(StringCapability.PARM_DELETE_LINE, StringCapability.DELETE_LINE, along, style);
            case SCROLL_UP -> send(StringCapability.PARM_INDEX, along, style);
            case SCROLL_DOWN -> send(StringCapability.PARM_RINDEX, along, style);
            case REVERSE_INDEX -> send(StringCapability.SCROLL_REVERSE, 0, style) || brush.moveBy(-1, 0);
            case SAVE_CURSOR -> save();
            case RESTORE_CURSOR -> restore();
            case BELL -> send(StringCapability.BELL, 0, style);
            case PRIVATE_MODE -> false;
        };
        if (isDone) {
            track(edit, first, second);
        }
    }

    private void track(Edit edit, int first, int second) {
        switch (edit) {
            case LEFT -> cursor.moveBy(0, -first);
            case RIGHT -> cursor.moveBy(0, first);
            case UP -> cursor.moveBy(-first, 0);
            case DOWN -> cursor.moveBy(first, 0);
            case INDEX -> {
                cursor.moveBy(0, 0);
                cursor.descend(1);
            }
            case REVERSE_INDEX -> {
                cursor.pushDown(cursor.isInTopRow() ? 1 : 0);
                cursor.moveBy(-1, 0);
            }
            case TO_COLUMN -> cursor.moveToColumn(first);
            case TO_ROW -> cursor.moveToRow(first);
            case TO_CELL -> cursor.moveTo(first, second);
            case ERASE_IN_LINE -> cursor.eraseInLine(first);
            case ERASE_IN_SCREEN -> cursor.eraseInScreen(first);
            case ERASE_CHARACTERS, DELETE_CHARACTERS, INSERT_CHARACTERS -> cursor.editRow();
            case INSERT_LINES, SCROLL_DOWN -> cursor.pushDown(first);
            case DELETE_LINES, SCROLL_UP -> cursor.pullUp(first);
            case SAVE_CURSOR, RESTORE_CURSOR, BELL, PRIVATE_MODE -> {}
        }
    }

    static boolean movesCursor(StringCapability capability) {
        return MOTIONS.contains(capability);
    }

    /** Most capabilities, such as those of styles, change nothing that the {@link Cursor} knows. */
    static boolean concernsCursor(StringCapability capability) {
        return MOTIONS.contains(capability) || CHANGES_OF_TEXT.contains(capability);
    }

    /** Takes note of a capability other than {@code cup} that the program has sent, and that concerns the cursor. */
    void noteSent(StringCapability capability, int first, int second) {
        switch (capability) {
            case CURSOR_HOME -> cursor.moveTo(0, 0);
            case CURSOR_TO_LL -> cursor.moveTo(cursor.rows(), 0);
            case CARRIAGE_RETURN -> cursor.carriageReturn();
            case NEWLINE, CURSOR_DOWN, SCROLL_FORWARD -> {
                if (capability == StringCapability.NEWLINE
                        || capabilities.text(capability).startsWith("\n")) {
                    cursor.newline();
                } else {
                    cursor.moveBy(1, 0);
                }
            }
            case TAB -> cursor.tab();
            case CURSOR_LEFT -> track(Edit.LEFT, 1, 0);
            case CURSOR_RIGHT -> track(Edit.RIGHT, 1, 0);
            case CURSOR_UP -> track(Edit.UP, 1, 0);
            case SCROLL_REVERSE -> track(Edit.REVERSE_INDEX, 1, 0);
            case PARM_LEFT_CURSOR -> track(Edit.LEFT, first, 0);
            case PARM_RIGHT_CURSOR -> track(Edit.RIGHT, first, 0);
            case PARM_UP_CURSOR -> track(Edit.UP, first, 0);
            case PARM_DOWN_CURSOR -> track(Edit.DOWN, first, 0);
            case COLUMN_ADDRESS -> cursor.moveToColumn(Math.max(0, first));
            case ROW_ADDRESS -> cursor.moveToRow(Math.max(0, first));
            case CLR_EOL -> cursor.eraseInLine(0);
            case CLR_BOL -> cursor.eraseInLine(1);
            case CLR_EOS -> cursor.eraseInScreen(0);
            case CLEAR_SCREEN -> {
                cursor.eraseInScreen(2);
                cursor.moveTo(0, 0);
            }

            case INSERT_LINE -> cursor.pushDown(1);
            case PARM_INSERT_LINE, PARM_RINDEX -> cursor.pushDown(Math.max(0, first));
            case REPEAT_CHAR, BACK_TAB, CHANGE_SCROLL_REGION -> cursor.blur();
            default -> {}
        }
    }

    private boolean send(StringCapability capability, int parameter, Style style) {
        Template template = capabilities.template(capability);
        if (template != null) {
            screen.show(style);
            out.put(template, parameter, 0);
        }
        return template != null;
    }

    private boolean repeat(StringCapability counted, StringCapability single, int count, Style style) {
        boolean isSent = send(counted, count, style);
        for (int i = 0; !isSent && i < count; i++) {
            send(single, 0, style);
        }
        return isSent || brush.has(single);
    }

    private boolean address(int row, int column) {
        brush.moveBy(0, 0);
        Template template = capabilities.template(StringCapability.CURSOR_ADDRESS);
        out.put(template, Math.min(row, cursor.rows() - 1), Math.min(column, cursor.columns() - 1));
        return template != null;
    }

    private boolean goToColumn(int column) {
        if (column > 0 && !brush.has(StringCapability.PARM_RIGHT_CURSOR) && !brush.has(StringCapability.CURSOR_RIGHT)) {
            int distance = column - cursor.column();
            return brush.moveBy(0, distance) || skipBlanks(distance);
        }
        brush.carriageReturn();
        return brush.moveBy(0, column);
    }

    private boolean skipBlanks(int count) {
        if (!cursor.overwrites()) {
            brush.paint(" ".repeat(Math.max(0, Math.min(count, cursor.columns() - 1 - cursor.column()))), Style.PLAIN);
        }
        return !cursor.overwrites();
    }

    private boolean index() {
        if (brush.canIndex()) {
            brush.index(1);
            return true;
        }
        return goDownByNewlines(1);
    }

    private boolean goDownByNewlines(int count) {
        for (int i = 0; i < count; i++) {
            brush.nextRow();
        }
        int column = Math.min(cursor.column(), cursor.columns() - 1);
        if (!brush.moveBy(0, column)) {
            brush.paint(" ".repeat(column), Style.PLAIN);
        }
        return true;
    }

    private boolean eraseInLine(int extent, Style style) {
        if (extent == 1 || extent == 2) {
            if (!send(StringCapability.CLR_BOL, 0, style)) {
                int column = Math.min(cursor.column(), cursor.columns() - 1);
                brush.carriageReturn();
                brush.paint(" ".repeat(column), style);
                blank(1, style);
            }
        }
        if ((extent == 0 || extent == 2) && !send(StringCapability.CLR_EOL, 0, style) && cursor.overwrites()) {
            blank(cursor.columns(), style);
        }
        return extent <= 2;
    }

    /** Erases with blanks, short of the last column, which would wrap. */
    private boolean blank(int count, Style style) {
        int blanks = Math.max(0, Math.min(count, cursor.columns() - 1 - cursor.leftmostColumn()));
        brush.paint(" ".repeat(blanks), style);
        return brush.moveBy(0, -blanks);
    }

    /** Only ECMA-48 has a way to erase above the cursor, or all of the screen without moving. */
    private boolean eraseInScreen(int extent, Style style) {
        if (extent == 0) {
            return send(StringCapability.CLR_EOS, 0, style) || eraseInLine(0, style);
        } else if (extent > 2) {
            out.put(extent == 3 ? capabilities.template("E3") : null);
            return false;
        } else if (capabilities.text(StringCapability.CLR_EOS).startsWith("\033[J")) {
            screen.show(style);
            out.buffer().add("\033[" + extent + "J");
            return true;
        }
        if (extent == 2 && send(StringCapability.CLEAR_SCREEN, 0, style)) {
            noteSent(StringCapability.CLEAR_SCREEN, 0, 0);
        }
        return false;
    }

    private boolean save() {
        saved = cursor.mark();
        terminalHasSaved = brush.canSaveCursor();
        brush.put(StringCapability.SAVE_CURSOR);
        return true;
    }

    private boolean restore() {
        Cursor.Mark mark = saved;
        if (mark == null) {
            brush.put(StringCapability.RESTORE_CURSOR);
            cursor.blur();
            return true;
        }
        if (terminalHasSaved) {
            brush.put(StringCapability.RESTORE_CURSOR);
        } else if (mark.startIsUnknown() && cursor.startIsUnknown() && cursor.column() < cursor.columns()) {
            brush.moveBy(cursor.rowsTo(mark), mark.column() - cursor.column());
        } else {
            brush.carriageReturn();
            brush.moveBy(cursor.rowsTo(mark), mark.column());
        }
        cursor.returnTo(mark);
        return true;
    }
}
