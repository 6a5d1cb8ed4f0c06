package org.tinfo4j.internal.session;

import java.nio.CharBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.TextFlow;
import org.tinfo4j.internal.output.motion.CursorMotion;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.text.Clusters;

/**
 * Shows a line as it is edited, after its prompt and over as many rows as it takes. It gives way to other text, and is
 * drawn again below that. Places are cells from the start of the prompt. Call it with the output's lock.
 */
final class PromptArea {
    private final Foot foot;
    private final TextFlow flow;
    private final StateWriter screen;
    private final SequenceBuffer out;
    private final Description description;
    private final Supplier<CursorMotion> motion;
    private int columns;
    private @Nullable StyledText prompt;
    private String line = "";
    private int index;
    private int start;
    private int cursor;
    private int end;
    private boolean drawn = true;
    private boolean givesWay = true;

    /** Whether the rows are known to hold nothing but what can be drawn again. */
    private boolean isErasable;

    /** How much of the line is on the screen, if the cursor is at the end of that, or else -1. */
    private int appendsAt;

    PromptArea(
            Foot foot,
            TextFlow flow,
            StateWriter screen,
            SequenceBuffer out,
            Description description,
            Supplier<CursorMotion> motion) {
        this.foot = foot;
        this.flow = flow;
        this.screen = screen;
        this.out = out;
        this.description = description;
        this.motion = motion;
    }

    /** Starts after a prompt that is on the screen and reaches a column. It is null if its text is unknown. */
    void begin(@Nullable StyledText shown, int column, int screenColumns) {
        prompt = shown;
        columns = screenColumns;
        // At column 0 there may be a prompt that went past the terminal, through System.out.
        isErasable = shown != null && column > 0;
        follow(column);
    }

    void resized(int newColumns) {
        // Terminals differ in whether they wrap old rows anew.
        isErasable &= newColumns == columns || end < Math.min(columns, newColumns);
        columns = newColumns;
    }

    /** Brings the screen up to date, where nothing before {@code changed} has changed. */
    void show(String text, int cursorIndex, int changed, Style style) {
        line = text;
        index = cursorIndex;
        if (drawn) {
            update(changed, style);
        } else {
            draw(style);
        }
    }

    /** Leaves the cursor at the start of the row below the line. */
    void finish(String mark, Style style) {
        draw(style);
        moveTo(end);
        flow.write(mark + "\r", style, null);
        if (!mark.isEmpty() || end == 0 || end % columns != 0) {
            flow.newline();
        }
    }

    /** A program that moves the cursor meanwhile has a layout of its own. */
    void stay() {
        givesWay = false;
    }

    /** Takes the line off the screen, or else leaves it behind, so that other text can follow. */
    void giveWay() {
        if (!drawn || !givesWay || screen.isOn(Feature.ALTERNATE_SCREEN)) {
            return;
        }
        if (isErasable && screen.takesSequences() && Foot.fits(description)) {
            moveTo(cursor % columns);
            foot.erase();
        } else if (end > 0) {
            finish("", Style.PLAIN);
        }
        drawn = false;
    }

    void draw(Style style) {
        if (drawn) {
            return;
        }
        drawn = true;
        isErasable = true;
        foot.begin();
        StyledText shown = prompt;
        if (shown != null) {
            flow.write(shown, Style.PLAIN, null);
        }
        follow(shown != null ? start : 0);
        update(0, style);
    }

    private void follow(int promptWidth) {
        start = promptWidth;
        cursor = start;
        end = start;
        appendsAt = 0;
        leaveFullRow(0, Style.PLAIN);
    }

    private void update(int changed, Style style) {
        if (changed < line.length() || placeOf(line.length()) != end) {
            int from = changed == appendsAt ? cursor : placeOf(changed);
            moveTo(from);
            StringBuilder shown = new StringBuilder();
            int newEnd = layOut(line, changed, from, shown);
            int blanks = Math.max(0, end - newEnd);
            flow.write(shown.append(" ".repeat(blanks)), style, null);
            end = newEnd;
            cursor = newEnd + blanks;
            leaveFullRow(from, style);
        }
        boolean isAtEnd = index == line.length();
        moveTo(isAtEnd ? end : placeOf(index));
        appendsAt = isAtEnd ? line.length() : -1;
    }

    /** Terminals differ in where a full row leaves the cursor. */
    private void leaveFullRow(int writtenFrom, Style style) {
        if (cursor > writtenFrom && cursor % columns == 0) {
            flow.write(" \r", style, null);
        }
    }

    private int placeOf(int count) {
        return layOut(CharBuffer.wrap(line, 0, count), 0, start, null);
    }

    /** Returns the place after the text. A wide character that does not fit in its row goes to the next. */
    private int layOut(CharSequence text, int from, int place, @Nullable StringBuilder shown) {
        int at = place;
        Clusters clusters = new Clusters(text, from, text.length());
        for (int i = from; clusters.next(); i = clusters.end()) {
            boolean isTab = text.charAt(i) == '\t';
            boolean skipsCell = clusters.width() == 2 && at % columns == columns - 1;
            at += isTab ? 1 : clusters.width() + (skipsCell ? 1 : 0);
            if (shown != null) {
                shown.append(isTab || skipsCell ? " " : "").append(text, isTab ? i + 1 : i, clusters.end());
            }
        }
        return at;
    }

    private void moveTo(int place) {
        if (place < cursor && !description.has("cub1") && !description.has("cub")) {
            for (int i = place; i < cursor; i++) {
                out.buffer().add('\b');
            }
        } else if (place != cursor && flow.prepareToMove()) {
            motion.get().moveBy(place / columns - cursor / columns, place % columns - cursor % columns, out);
        }
        cursor = place;
    }
}
