package org.tinfo4j.testkit;

import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.TextWidth;

/** A terminal's screens, cursor and pen. {@link Interpreter} drives it. */
final class Screen {
    private static final int TAB_STOP = 8;

    Style pen = Style.PLAIN;
    boolean cursorVisible = true;
    boolean wraps = true;
    private final Grid main;
    private Grid grid;
    private Size size;
    private int row;
    private int column;
    private int top;
    private int bottom;

    /** Whether the last column has been written, so that the next character wraps. */
    private boolean isFull;

    /** The cell that a combining character would join, or -1. */
    private int lastColumn = -1;

    private Position savedCursor = new Position(0, 0);
    private Style savedPen = Style.PLAIN;

    Screen(Size size) {
        this.size = size;
        main = new Grid(size);
        grid = main;
        bottom = size.rows() - 1;
    }

    Grid grid() {
        return grid;
    }

    Position cursor() {
        return new Position(row, column);
    }

    void resize(Size next) {
        int hidden = Math.max(0, row - next.rows() + 1);
        grid.scroll(0, size.rows() - 1, hidden, Grid.BLANK);
        size = next;
        main.resize(next);
        grid.resize(next);
        top = 0;
        bottom = next.rows() - 1;
        moveTo(row - hidden, column);
    }

    void print(String character) {
        int width = TextWidth.of(character);
        if (lastColumn >= 0) {
            Grid.Cell last = grid.get(row, lastColumn);
            String joined = last.text() + character;
            if (width == 0 || TextWidth.of(joined) < TextWidth.of(last.text()) + width) {
                grid.set(row, lastColumn, new Grid.Cell(joined, last.style()));
                return;
            }
        }
        if (width == 0 || width > size.columns()) {
            return;
        }
        if (wraps && (isFull || column + width > size.columns())) {
            column = 0;
            index(1);
        }
        column = Math.min(column, size.columns() - width);
        grid.fill(row, column, column + width, new Grid.Cell("", pen));
        grid.set(row, column, new Grid.Cell(character, pen));
        lastColumn = column;
        isFull = column + width == size.columns();
        column += isFull ? 0 : width;
    }

    void moveTo(int newRow, int newColumn) {
        row = Math.max(0, Math.min(size.rows() - 1, newRow));
        column = Math.max(0, Math.min(size.columns() - 1, newColumn));
        isFull = false;
        lastColumn = -1;
    }

    void moveBy(int rows, int columns) {
        moveTo(row + rows, column + columns);
    }

    void tab(int count) {
        int stop = count > 0 ? column / TAB_STOP : (column + TAB_STOP - 1) / TAB_STOP;
        moveTo(row, (stop + count) * TAB_STOP);
    }

    /** Moves one row down or up, and scrolls at the region's edge. */
    void index(int direction) {
        boolean scrolls = row == (direction > 0 ? bottom : top);
        scroll(scrolls ? direction : 0);
        moveBy(scrolls ? 0 : direction, 0);
    }

    void scroll(int count) {
        grid.scroll(top, bottom, count, blank());
    }

    /** Inserts rows at the cursor, or deletes them for a negative count. */
    void insertRows(int count) {
        if (row >= top && row <= bottom) {
            grid.scroll(row, bottom, -count, blank());
        }
    }

    void insertCells(int count) {
        grid.shift(row, column, count, blank());
    }

    void eraseCells(int count) {
        grid.fill(row, column, column + count, blank());
    }

    /** {@code part} is 0 for the cursor and what follows it, 1 for the cursor and what precedes it, 2 for all. */
    void eraseInRow(int part) {
        grid.fill(row, part == 0 ? column : 0, part == 1 ? column + 1 : size.columns(), blank());
    }

    void eraseInScreen(int part) {
        if (part <= 2) {
            eraseInRow(part);
            for (int each = part == 0 ? row + 1 : 0; each < (part == 1 ? row : size.rows()); each++) {
                grid.fill(each, 0, size.columns(), blank());
            }
        }
    }

    /** Rows count from 1, and 0 for the last one means the screen's. */
    void setRegion(int first, int last) {
        int end = last == 0 ? size.rows() : Math.min(last, size.rows());
        if (first < end) {
            top = first - 1;
            bottom = end - 1;
            moveTo(0, 0);
        }
    }

    void save() {
        savedCursor = cursor();
        savedPen = pen;
    }

    void restore() {
        moveTo(savedCursor.row(), savedCursor.column());
        pen = savedPen;
    }

    void useAlternate(boolean alternate) {
        grid = alternate ? new Grid(size) : main;
        lastColumn = -1;
    }

    private Grid.Cell blank() {
        return new Grid.Cell(" ", Style.PLAIN.background(pen.background()));
    }
}
