package org.tinfo4j.display;

/**
 * The size of a window in cells.
 *
 * @param rows the height, at least 1
 * @param columns the width, at least 1
 */
public record Size(int rows, int columns) {
    /** Checks that the window has a cell. */
    public Size {
        if (rows < 1 || columns < 1) {
            throw new IllegalArgumentException("a size needs a row and a column: " + rows + "x" + columns);
        }
    }

    /** Rows first, as in {@code 24x80}. */
    @Override
    public String toString() {
        return rows + "x" + columns;
    }
}
