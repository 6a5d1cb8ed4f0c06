package org.tinfo4j.internal.prompt;

import java.nio.CharBuffer;
import java.util.Arrays;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.session.Printer;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.text.Clusters;

/** Shows a line as it is edited, after the prompt and over as many rows as it takes. Places are cells from the start of the prompt's row. */
final class Echo {
    private final Session session;
    private final Printer printer;
    private final int start;
    private int columns;
    private int cursor;
    private int end;

    /** How much of the line is on the screen, if the cursor is at the end of that, or else -1. */
    private int appendsAt;

    Echo(Session session, Printer printer) {
        this.session = session;
        this.printer = printer;
        columns = session.size().columns();
        start = printer.column(columns) % columns;
        cursor = start;
        end = start;
    }

    void resized(Size size) {
        columns = size.columns();
    }

    /** Brings the screen up to date, where nothing before {@code changed} has changed. */
    void show(Line line, int changed) {
        boolean appends = changed == appendsAt;
        if (changed < line.length() || placeOf(line, line.length()) != end) {
            int from = appends ? cursor : placeOf(line, changed);
            moveTo(from);
            int newEnd = write(line, changed, from, true);
            int blanks = Math.max(0, end - newEnd);
            printer.print(" ".repeat(blanks), null, false);
            end = newEnd;
            cursor = newEnd + blanks;
            if (cursor > from && cursor % columns == 0) {
                printer.print(" \r", null, false); // Terminals differ in where a full row leaves the cursor.
            }
        }
        boolean isAtEnd = line.cursor() == line.length();
        moveTo(isAtEnd ? end : placeOf(line, line.cursor()));
        appendsAt = isAtEnd ? line.length() : -1;
    }

    /** Leaves the cursor at the start of the row below the line. */
    void finish(String mark) {
        moveTo(end);
        printer.print(mark + "\r", null, !mark.isEmpty() || end == 0 || end % columns != 0);
    }

    private int placeOf(Line line, int index) {
        return write(CharBuffer.wrap(line, 0, index), 0, start, false);
    }

    /** Returns the place after the text. A wide character that does not fit in its row goes to the next. */
    private int write(CharSequence text, int from, int place, boolean prints) {
        StringBuilder shown = new StringBuilder();
        int at = place;
        Clusters clusters = new Clusters(text, from, text.length());
        for (int index = from; clusters.next(); index = clusters.end()) {
            boolean isTab = text.charAt(index) == '\t';
            boolean skipsCell = clusters.width() == 2 && at % columns == columns - 1;
            at += isTab ? 1 : clusters.width() + (skipsCell ? 1 : 0);
            if (prints) {
                shown.append(isTab || skipsCell ? " " : "").append(text, isTab ? index + 1 : index, clusters.end());
            }
        }
        if (prints) {
            printer.print(shown, null, false);
        }
        return at;
    }

    private void moveTo(int place) {
        Description description = session.setup().description();
        if (place < cursor && !description.has("cub1") && !description.has("cub")) {
            byte[] backspaces = new byte[cursor - place];
            Arrays.fill(backspaces, (byte) '\b');
            printer.writeRaw(backspaces);
        } else if (place != cursor) {
            printer.moveBy(place / columns - cursor / columns, place % columns - cursor % columns);
        }
        cursor = place;
    }
}
