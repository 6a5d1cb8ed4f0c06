package org.tinfo4j.it.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Style;
import org.tinfo4j.it.support.VirtualScreen;

/** What a screen should show: two grids of cells and a cursor, with no knowledge of any sequence. */
final class ScreenModel {
    static final int ROWS = 6;
    static final int COLUMNS = 20;
    private static final VirtualScreen.Cell BLANK = new VirtualScreen.Cell("", Style.PLAIN);

    private final List<List<VirtualScreen.Cell>> main = blankGrid();
    private List<List<VirtualScreen.Cell>> grid = main;
    private boolean alternate;
    private Position saved;
    Position cursor = new Position(0, 0);

    private static List<List<VirtualScreen.Cell>> blankGrid() {
        return Stream.generate(ScreenModel::blankRow).limit(ROWS).collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<VirtualScreen.Cell> blankRow() {
        return new ArrayList<>(Collections.nCopies(COLUMNS, BLANK));
    }

    /** The text must fit in its row. */
    void print(String text, Style style) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\n') {
                grid.get(cursor.row()).set(cursor.column(), new VirtualScreen.Cell(String.valueOf(c), style));
                cursor = new Position(cursor.row(), cursor.column() + 1);
            } else if (cursor.row() < ROWS - 1) {
                cursor = new Position(cursor.row() + 1, 0);
            } else {
                grid.remove(0);
                grid.add(blankRow());
                cursor = new Position(cursor.row(), 0);
            }
        }
    }

    void showAlternate(boolean show) {
        if (show && !alternate) {
            saved = cursor;
            grid = blankGrid();
        } else if (!show && alternate) {
            cursor = saved;
            grid = main;
        }
        alternate = show;
    }

    /** libvterm erases in the pen's foreground, which nobody can see, so a blank cell counts by its background. */
    void assertShownBy(VirtualScreen screen, Supplier<String> history) {
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                VirtualScreen.Cell cell = screen.cell(row, column);
                assertEquals(
                        grid.get(row).get(column),
                        cell.text().isBlank()
                                ? new VirtualScreen.Cell(
                                        "", Style.PLAIN.background(cell.style().background()))
                                : cell,
                        history);
            }
        }
        assertEquals(cursor, screen.cursor(), history);
    }
}
