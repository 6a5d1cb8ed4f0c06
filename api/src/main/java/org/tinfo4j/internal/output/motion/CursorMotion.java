package org.tinfo4j.internal.output.motion;

import static org.tinfo4j.internal.output.motion.MotionStep.UNUSABLE;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/**
 * Finds the cheapest way from one cell to another: direct addressing, or a vertical and then a horizontal leg from
 * where the cursor is, from the start of its line or from a corner. Each leg's method returns its cost, and also sends
 * it when given a buffer.
 */
public final class CursorMotion {
    private static final int UNKNOWN = -1;
    private static final int WIDEST_REMEMBERED = 512;

    private final Capabilities capabilities;
    private final SequenceBuffer measure;
    private final String altered;
    private final int tabWidth;
    private final MotionStep address;
    private final MotionStep toRow;
    private final MotionStep toColumn;
    private final MotionStep lineStart;
    private final MotionStep home;
    private final MotionStep lastLine;
    private final MotionStep tab;
    private final MotionStep backTab;
    private final Direction up;
    private final Direction down;
    private final Direction downAtMargin;
    private final Direction left;
    private final Direction right;
    /** The cost from column 0 to each column, which most plans ask for twice; 0 until known. */
    private int[] fromMargin = {};

    /** The two ways to move along an axis: by a count, or a cell at a time. */
    private record Direction(MotionStep counted, MotionStep single) {
        int move(int cells, @Nullable SequenceBuffer out) {
            if (cells == 0) {
                return 0;
            }
            int countedCost = counted.cost(cells);
            int singleCost = single.repeatedCost(cells);
            if (out != null && countedCost < singleCost) {
                counted.send(cells, out);
            } else if (out != null) {
                single.repeat(cells, out);
            }
            return Math.min(countedCost, singleCost);
        }
    }

    /** {@code altered} lists the control characters that the tty changes on their way out. */
    public CursorMotion(Capabilities capabilities, Padding padding, String altered) {
        this.capabilities = capabilities;
        this.altered = altered;
        // An evaluator of its own, so that measuring leaves the terminal's static variables alone.
        measure = new SequenceBuffer(new Evaluator(), padding);
        Description description = capabilities.description();
        boolean tabsErase = description.has(BooleanCapability.DEST_TABS_MAGIC_SMSO);
        tabWidth =
                tabsErase ? 0 : description.number(NumberCapability.INIT_TABS).orElse(0);
        address = counted(StringCapability.CURSOR_ADDRESS);
        toRow = counted(StringCapability.ROW_ADDRESS);
        toColumn = counted(StringCapability.COLUMN_ADDRESS);
        lineStart = fixed(StringCapability.CARRIAGE_RETURN);
        home = fixed(StringCapability.CURSOR_HOME);
        lastLine = fixed(StringCapability.CURSOR_TO_LL);
        tab = fixed(StringCapability.TAB);
        backTab = fixed(StringCapability.BACK_TAB);
        up = new Direction(counted(StringCapability.PARM_UP_CURSOR), fixed(StringCapability.CURSOR_UP));
        down = new Direction(counted(StringCapability.PARM_DOWN_CURSOR), fixed(StringCapability.CURSOR_DOWN));
        left = new Direction(counted(StringCapability.PARM_LEFT_CURSOR), fixed(StringCapability.CURSOR_LEFT));
        right = new Direction(counted(StringCapability.PARM_RIGHT_CURSOR), fixed(StringCapability.CURSOR_RIGHT));
        // In column 0 it does not matter whether the tty adds a carriage return to a newline.
        boolean byNewline = capabilities.text(StringCapability.CURSOR_DOWN).startsWith("\n");
        downAtMargin = byNewline
                ? new Direction(
                        down.counted(), new MotionStep(capabilities.literal(StringCapability.CURSOR_DOWN), measure, ""))
                : down;
    }

    private MotionStep counted(StringCapability capability) {
        return new MotionStep(capabilities.template(capability), measure, altered);
    }

    private MotionStep fixed(StringCapability capability) {
        return new MotionStep(capabilities.literal(capability), measure, altered);
    }

    /** Moves to a cell of the screen from anywhere; an origin off the screen is unknown. False if there is no way. */
    public boolean move(int fromRow, int fromColumn, int row, int column, Size screen, SequenceBuffer out) {
        boolean known = fromRow >= 0 && fromRow < screen.rows() && fromColumn >= 0 && fromColumn < screen.columns();
        int startRow = known ? fromRow : UNKNOWN;
        int startColumn = known ? fromColumn : UNKNOWN;
        int width = screen.columns();
        MotionStep first = null;
        int best = legs(startRow, startColumn, row, column, width, null);
        int cost = lineStart.cost(0) < best ? lineStart.cost(0) + legs(startRow, 0, row, column, width, null) : best;
        if (cost < best) {
            best = cost;
            first = lineStart;
            startColumn = 0;
        }
        for (int corner = 0; corner < 2; corner++) {
            MotionStep step = corner == 0 ? home : lastLine;
            int cornerRow = corner == 0 ? 0 : screen.rows() - 1;
            cost = step.cost(0) < best ? step.cost(0) + legs(cornerRow, 0, row, column, width, null) : best;
            if (cost < best) {
                best = cost;
                first = step;
                startRow = cornerRow;
                startColumn = 0;
            }
        }
        if (best >= UNUSABLE || (best > 1 && address.cost(row, column) <= best)) {
            Template direct = capabilities.template(StringCapability.CURSOR_ADDRESS);
            out.put(direct, row, column);
            return direct != null;
        }
        if (first != null) {
            first.repeat(1, out);
        }
        legs(startRow, startColumn, row, column, width, out);
        return true;
    }

    /** Moves relative to wherever the cursor is. False, with nothing sent, if the terminal cannot. */
    public boolean moveBy(int rows, int columns, SequenceBuffer out) {
        Direction vertical = rows < 0 ? up : down;
        Direction horizontal = columns < 0 ? left : right;
        if (vertical.move(Math.abs(rows), null) + horizontal.move(Math.abs(columns), null) >= UNUSABLE) {
            return false;
        }
        vertical.move(Math.abs(rows), out);
        horizontal.move(Math.abs(columns), out);
        return true;
    }

    private int legs(int fromRow, int fromColumn, int row, int column, int width, @Nullable SequenceBuffer out) {
        int rows = vertical(fromRow, row, fromColumn == 0, out);
        return rows
                + (fromColumn == 0 && out == null
                        ? costFromMargin(column, width)
                        : horizontal(fromColumn, column, width, out));
    }

    private int costFromMargin(int column, int width) {
        if (width > WIDEST_REMEMBERED) {
            return horizontal(0, column, width, null);
        }
        if (fromMargin.length != width) {
            fromMargin = new int[width];
        }
        if (fromMargin[column] == 0) {
            fromMargin[column] = horizontal(0, column, width, null);
        }
        return fromMargin[column];
    }

    private int vertical(int from, int to, boolean atMargin, @Nullable SequenceBuffer out) {
        if (from == to) {
            return 0;
        }
        Direction direction = to < from ? up : atMargin ? downAtMargin : down;
        int relative = from == UNKNOWN ? UNUSABLE : direction.move(Math.abs(to - from), null);
        int absolute = toRow.cost(to);
        if (out != null && absolute <= relative) {
            toRow.send(to, out);
        } else if (out != null) {
            direction.move(Math.abs(to - from), out);
        }
        return Math.min(absolute, relative);
    }

    private int horizontal(int from, int to, int width, @Nullable SequenceBuffer out) {
        if (from == to) {
            return 0;
        }
        int absolute = toColumn.cost(to);
        int relative = from == UNKNOWN ? UNUSABLE : slide(from, to, null);
        int bestStop = UNKNOWN;
        if (from != UNKNOWN && tabWidth > 0 && relative > 1) {
            int before = to - to % tabWidth;
            for (int stop = before; stop <= before + tabWidth && stop < width; stop += tabWidth) {
                int cost = tabTo(from, stop, null) + slide(stop, to, null);
                if (cost < relative) {
                    relative = cost;
                    bestStop = stop;
                }
            }
        }
        if (out != null && absolute <= relative) {
            toColumn.send(to, out);
        } else if (out != null && bestStop == UNKNOWN) {
            slide(from, to, out);
        } else if (out != null) {
            tabTo(from, bestStop, out);
            slide(bestStop, to, out);
        }
        return Math.min(absolute, relative);
    }

    private int slide(int from, int to, @Nullable SequenceBuffer out) {
        return (to < from ? left : right).move(Math.abs(to - from), out);
    }

    private int tabTo(int from, int stop, @Nullable SequenceBuffer out) {
        MotionStep step = stop > from ? tab : backTab;
        int times = (Math.abs(stop - from) + tabWidth - 1) / tabWidth;
        if (out != null) {
            step.repeat(times, out);
        }
        return step.repeatedCost(times);
    }
}
