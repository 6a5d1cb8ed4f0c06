package org.tinfo4j.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;

/** The cells of one screen. The right half of a wide character is a cell with no text. */
final class Grid {
    record Cell(String text, Style style) {}

    static final Cell BLANK = new Cell(" ", Style.PLAIN);

    private final List<List<Cell>> rows = new ArrayList<>();
    private int columns;

    Grid(Size size) {
        resize(size);
    }

    /** Rows and columns are cut or added at the bottom and the right; nothing reflows. */
    void resize(Size size) {
        columns = size.columns();
        rows.subList(Math.min(rows.size(), size.rows()), rows.size()).clear();
        while (rows.size() < size.rows()) {
            rows.add(new ArrayList<>());
        }
        rows.forEach(this::cut);
    }

    private void cut(List<Cell> row) {
        if (row.size() > columns) {
            breakWide(row, columns);
            row.subList(columns, row.size()).clear();
        }
    }

    Cell get(int row, int column) {
        List<Cell> cells = rows.get(row);
        return Objects.checkIndex(column, columns) < cells.size() ? cells.get(column) : BLANK;
    }

    /** Fills the cells from {@code from} up to {@code to}. A wide character that loses a half goes. */
    void fill(int row, int from, int to, Cell cell) {
        List<Cell> cells = rows.get(row);
        breakWide(cells, from);
        breakWide(cells, to);
        // A row is blank past its last cell already.
        int end = Math.min(to, cell.equals(BLANK) ? cells.size() : columns);
        for (int column = from; column < end; column++) {
            set(row, column, cell);
        }
    }

    void set(int row, int column, Cell cell) {
        List<Cell> cells = rows.get(row);
        while (cells.size() <= column) {
            cells.add(BLANK);
        }
        cells.set(column, cell);
    }

    private static void breakWide(List<Cell> cells, int boundary) {
        if (boundary > 0
                && boundary < cells.size()
                && cells.get(boundary).text().isEmpty()) {
            cells.set(boundary - 1, BLANK);
            cells.set(boundary, BLANK);
        }
    }

    /** Moves the rows from {@code top} to {@code bottom} up, or down for a negative count. */
    void scroll(int top, int bottom, int count, Cell blank) {
        for (int i = Math.min(Math.abs(count), bottom - top + 1); i > 0; i--) {
            rows.remove(count > 0 ? top : bottom);
            rows.add(
                    count > 0 ? bottom : top,
                    new ArrayList<>(blank.equals(BLANK) ? List.of() : Collections.nCopies(columns, blank)));
        }
    }

    /** Inserts blanks at a column, or deletes cells there for a negative count. */
    void shift(int row, int column, int count, Cell blank) {
        List<Cell> cells = rows.get(row);
        set(row, columns - 1, get(row, columns - 1));
        int moved = Math.min(Math.abs(count), columns - column);
        breakWide(cells, column);
        if (count < 0) {
            breakWide(cells, column + moved);
            cells.subList(column, column + moved).clear();
        }
        cells.addAll(count < 0 ? cells.size() : column, Collections.nCopies(moved, blank));
        cut(cells);
    }

    List<String> text() {
        return rows.stream()
                .map(row -> row.stream()
                        .map(Cell::text)
                        .collect(Collectors.joining())
                        .stripTrailing())
                .toList();
    }
}
