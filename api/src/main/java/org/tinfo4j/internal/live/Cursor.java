package org.tinfo4j.internal.live;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.text.WidthRange;

/**
 * All that is known of where ordinary text has left the cursor, and of which rows below it hold text. Where it cannot be
 * sure, it errs towards more rows and a column further right, since that costs a gap and the opposite costs text.
 */
final class Cursor {
    private static final int UNKNOWN = -1;
    private static final int UNMEASURED = 1 << 30;
    private static final int TAB_STOP = 8;
    private static final int MOST_MARKS = 126;

    private final boolean delaysWrap;
    private int rows = UNMEASURED;
    private int columns = UNMEASURED;

    /** The rightmost column that it may be in. It equals the width while a full row waits to wrap. */
    private int column;

    /** How far left of that it may be, since terminals disagree on widths. */
    private int doubt;

    /** Whether the row may have begun with someone else's text, which the column does not count. */
    private boolean startIsUnknown = true;

    /** How often the line has wrapped since it was last at the left edge by other means. */
    private int rowsWrapped;

    private boolean hasWideText;

    /** Whether there may be text to its right. */
    private boolean overwrites;

    /** The rows that may hold text, from its own down. */
    private int rowsInUse;

    /** The rows below that it has been in, and so can go down to without meeting the screen's edge. */
    private int rowsVisited;

    /** Known only after a motion to a cell. */
    private int row = UNKNOWN;

    /** Whether the program finds its text again by row numbers, which scrolling would make wrong. */
    private boolean isAddressed;

    private boolean screenIsBlank;

    /** Rows gone down less rows gone up. Only differences mean anything. */
    private int travel;

    /** The last character that took up a cell. It counts only while its width is not 0. */
    private int lastBase;

    private int lastWidth;

    /** The characters of no width that followed it, if any. */
    private @Nullable StringBuilder lastMarks;

    /** A place to come back to. */
    record Mark(int travel, int column, int doubt, boolean startIsUnknown) {}

    Cursor(boolean delaysWrap) {
        this.delaysWrap = delaysWrap;
    }

    boolean isMeasured() {
        return columns != UNMEASURED;
    }

    /** Until the first call nothing wraps, so a program that only prints never asks for the size. */
    void measure(Size size) {
        boolean isFirst = !isMeasured();
        boolean changes = columns != size.columns();
        row = rows == size.rows() && !changes ? row : UNKNOWN;
        rows = size.rows();
        columns = size.columns();
        if (isFirst) {
            doubt += hasWideText && column > columns ? column / columns : 0;
            wrap();
        } else if (changes && (rowsWrapped > 0 || column >= columns)) {
            // Terminals differ in whether they wrap old text anew.
            column = Math.min(column, columns - 1);
            startIsUnknown = true;
            lastWidth = 0;
        }
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int column() {
        return column;
    }

    int leftmostColumn() {
        return Math.max(0, column - doubt);
    }

    int rowsWrapped() {
        return rowsWrapped;
    }

    boolean isInTopRow() {
        return row == 0;
    }

    /** Whether nothing is known, not even that the row is blank. */
    boolean isUnknown() {
        return startIsUnknown && isAtFreshRow();
    }

    /** Whether none of our text is in its row or below. */
    boolean isAtFreshRow() {
        return rowsInUse == 0 && column == 0 && doubt == 0;
    }

    boolean startIsUnknown() {
        return startIsUnknown;
    }

    boolean isDoubtful() {
        return doubt > 0;
    }

    boolean overwrites() {
        return overwrites;
    }

    /** Whether an erasure from here to the screen's end would take none of the text. */
    boolean isAtEndOfText() {
        return rowsInUse <= 1 && !overwrites && column > doubt;
    }

    /** Whether the next character wraps. Any motion makes a terminal forget that. */
    boolean waitsToWrap() {
        return column == columns && doubt == 0;
    }

    /** Whether that depends on the terminal. */
    boolean mayWaitToWrap() {
        return doubt > 0 && (column == columns || (rowsWrapped > 0 && column <= doubt));
    }

    /** Whether a whole line can be printed without counting its columns. */
    boolean isIndifferentToWraps() {
        return rowsInUse <= 1 && row == UNKNOWN && !isMeasured();
    }

    /** How many rows down the first free row is. */
    int rowsToFreeRow() {
        return isAtFreshRow() ? 0 : Math.max(1, rowsInUse);
    }

    /** How many rows can be added below the text, so that the cursor's row stays on the screen. */
    int freeRows() {
        return isAddressed && row != UNKNOWN ? rows - row - rowsToFreeRow() : rows - Math.max(1, rowsToFreeRow());
    }

    /** The cluster that it stands after, or nothing if it has moved since or terminals disagree on how the parts add up. */
    String lastCluster() {
        if (lastWidth == 0 || lastWidth > column) {
            return "";
        } else if (lastMarks == null) {
            return Character.toString(lastBase);
        }
        String cluster = Character.toString(lastBase) + lastMarks;
        return WidthRange.doubt(cluster, 0, cluster.length()) == 0 ? cluster : "";
    }

    /** Someone else has had the screen. */
    void forget() {
        startRow();
        startIsUnknown = true;
        overwrites = false;
        rowsInUse = 0;
        rowsVisited = 0;
        row = UNKNOWN;
        isAddressed = false;
        screenIsBlank = false;
    }

    /** Something was sent whose effect is unknown, and which may have been text. */
    void blur() {
        startIsUnknown = true;
        rowsInUse = Math.max(1, rowsInUse);
        overwrites = true;
        screenIsBlank = false;
        lastWidth = 0;
    }

    /** It is at the start of a row that is blank, as are those below. */
    void reachFreshRow() {
        forget();
        startIsUnknown = false;
    }

    /** It has been put in the column that it was thought to be in. */
    void settle() {
        doubt = 0;
    }

    /** So many rows below its own exist now, for which the screen may have scrolled. */
    void extendBy(int rowsBelow) {
        row = Math.min(row, rows - 1 - rowsBelow);
    }

    /** Text of one column to each character. */
    void advanceNarrow(int count, char last) {
        write(count);
        startCluster(last, 1);
    }

    void advance(int codePoint) {
        int width = WidthRange.most(codePoint);
        doubt = Math.min(UNMEASURED, doubt + WidthRange.doubt(codePoint));
        if (width > 0) {
            hasWideText |= width > 1;
            write(width == 2 && column == columns - 1 ? 3 : width);
            startCluster(codePoint, width);
        } else if (lastMarks == null) {
            lastMarks = new StringBuilder().appendCodePoint(codePoint);
        } else if (lastMarks.length() < MOST_MARKS) {
            lastMarks.appendCodePoint(codePoint);
        }
    }

    private void startCluster(int base, int width) {
        lastBase = base;
        lastWidth = width;
        lastMarks = null;
    }

    private void write(int cells) {
        column = (int) Math.min(UNMEASURED - 1L + columns, (long) column + cells);
        rowsInUse = Math.max(1, rowsInUse);
        screenIsBlank = false;
        wrap();
    }

    private void wrap() {
        if (column < columns) {
            return; // Spares each run of text a division.
        }
        int wraps = (delaysWrap ? Math.max(0, column - 1) : column) / columns;
        if (wraps > 0) {
            column -= wraps * columns;
            rowsWrapped += wraps;
            int before = rowsInUse;
            descend(wraps);
            rowsInUse = doubt > 0 || startIsUnknown ? before : Math.max(column > 0 ? 1 : 0, rowsInUse);
            doubt += doubt > 0 ? wraps : 0;
        }
    }

    void tab() {
        if (column < columns) {
            column = Math.min(columns - 1, column + TAB_STOP - column % TAB_STOP);
            doubt += doubt > 0 ? TAB_STOP : 0;
            lastWidth = 0;
        } else {
            blurMargin();
        }
    }

    /** Terminals differ in whether a full row still waits to wrap after an erasure or a tab. */
    private void blurMargin() {
        doubt += column == columns ? 1 : 0;
    }

    void carriageReturn() {
        boolean wasUnknown = isUnknown();
        overwrites = rowsInUse > 0;
        startRow();
        startIsUnknown = wasUnknown;
    }

    void newline() {
        startRow();
        descend(1);
    }

    private void startRow() {
        column = 0;
        doubt = 0;
        startIsUnknown = false;
        rowsWrapped = 0;
        hasWideText = false;
        lastWidth = 0;
    }

    /** Goes down, and scrolls at the bottom. */
    void descend(int count) {
        rowsInUse = Math.max(0, rowsInUse - count);
        rowsVisited = Math.max(0, rowsVisited - count);
        overwrites = rowsInUse > 0;
        travel += count;
        if (row != UNKNOWN) {
            isAddressed &= row + count < rows;
            row = Math.min(rows - 1, row + count);
        }
    }

    /** A motion that stops at the screen's edges. */
    void moveBy(int down, int right) {
        moveColumns(right);
        moveRows(row == UNKNOWN ? Math.max(-rows, down) : Math.max(-row, Math.min(rows - 1 - row, down)));
        overwrites |= rowsInUse > 0 && (right < 0 || down != 0);
    }

    private void moveColumns(int right) {
        if (column == columns || mayWaitToWrap()) {
            // Some terminals count from the last column, and some from beyond it.
            doubt = rowsWrapped > 0 && doubt > 0 ? columns : doubt + (right < 0 ? 1 : 0);
            column = doubt == columns ? columns - 1 : Math.min(columns - 1, column + right);
        } else {
            column = Math.min(columns - 1, column + right);
        }
        column = Math.max(0, column);
        doubt = Math.min(doubt, column);
        rowsWrapped = doubt > 0 ? rowsWrapped : 0;
        lastWidth = 0;
    }

    private void moveRows(int down) {
        int sure = row == UNKNOWN ? Math.min(down, rowsVisited) : down;
        if (sure < 0) {
            rowsInUse = Math.min(rows, (screenIsBlank ? 0 : rowsInUse - sure));
        } else {
            rowsInUse = Math.max(0, rowsInUse - sure);
        }
        rowsVisited = Math.max(0, Math.min(rows, rowsVisited - down));
        travel += down;
        row = row == UNKNOWN ? UNKNOWN : row + down;
    }

    void moveToColumn(int target) {
        carriageReturn();
        column = Math.min(target, columns - 1);
    }

    void moveToRow(int target) {
        moveColumns(0);
        enterRow(target);
    }

    private void enterRow(int target) {
        int to = Math.min(target, rows - 1);
        if (row == UNKNOWN) {
            row = to;
            rowsInUse = screenIsBlank ? 0 : rows - to;
        }
        moveRows(to - row);
        overwrites = rowsInUse > 0;
        isAddressed |= rowsInUse > 0;
    }

    void moveTo(int targetRow, int targetColumn) {
        startRow();
        column = Math.min(targetColumn, columns - 1);
        enterRow(targetRow);
    }

    /** The extents are those of {@link Edit#ERASE_IN_LINE}. */
    void eraseInLine(int extent) {
        blurMargin();
        boolean isWhole = extent == 2 || (extent == 0 && column == 0 && !startIsUnknown);
        rowsInUse = isWhole && rowsInUse == 1 ? 0 : rowsInUse;
        overwrites &= extent == 1;
        lastWidth = extent == 0 ? lastWidth : 0;
    }

    void eraseInScreen(int extent) {
        rowsInUse = extent == 1 ? rowsInUse : Math.min(1, rowsInUse);
        eraseInLine(extent);
        if (extent == 2 || (extent == 0 && row == 0 && column == 0)) {
            screenIsBlank = true;
            isAddressed = false;
        }
    }

    /** Characters at or after the cursor were erased, deleted or inserted. */
    void editRow() {
        blurMargin();
    }

    /** Text at or below the cursor was pushed down. */
    void pushDown(int count) {
        blurMargin();
        rowsInUse = screenIsBlank ? 0 : Math.min(rows, rowsInUse + count);
        overwrites = rowsInUse > 0;
        lastWidth = 0;
    }

    /** Text below the cursor was pulled up. */
    void pullUp(int count) {
        blurMargin();
        rowsInUse = Math.max(0, rowsInUse - count);
        overwrites = rowsInUse > 0;
        lastWidth = 0;
    }

    Mark mark() {
        return new Mark(travel, Math.min(column, columns - 1), doubt, startIsUnknown);
    }

    int rowsTo(Mark mark) {
        return mark.travel() - travel;
    }

    void returnTo(Mark mark) {
        moveBy(rowsTo(mark), 0);
        startRow();
        column = Math.min(mark.column(), columns - 1);
        doubt = mark.doubt();
        startIsUnknown = mark.startIsUnknown();
        overwrites = rowsInUse > 0;
    }
}
