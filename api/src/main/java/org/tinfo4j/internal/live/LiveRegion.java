package org.tinfo4j.internal.live;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Pen;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.text.Edit;

/**
 * A screen's ordinary text, and the rows below it that are redrawn: status lines, or a line that is being edited. Everything
 * that prints or moves the cursor comes through here, so that only {@link Cursor} has an idea of where that is. Call it with
 * the output's lock.
 */
public final class LiveRegion {
    private final Output output;
    private final SequenceBuffer out;
    private final StateWriter screen;
    private final WindowSize window;
    private final Setup setup;
    private final Cursor cursor;
    private final TextFlow flow;
    private final boolean movesInAnyStyle;

    private @Nullable ExternalEditors editors;
    private volatile @Nullable LineTurn lineTurn;
    private @Nullable EditedLine edited;
    private @Nullable Tools tools;
    private List<StatusRow> status = List.of();
    private boolean statusIsStale;
    private @Nullable HeldText held;
    private boolean childHasScreen;
    private boolean othersWrite;
    private boolean isLent;

    /** What a program that only prints text never needs. */
    private record Tools(Brush brush, Edits edits, StatusRows statusRows) {}

    public LiveRegion(Output output, StateWriter screen, WindowSize window, Setup setup) {
        this.output = output;
        this.screen = screen;
        this.window = window;
        this.setup = setup;
        out = output.buffer();
        // A file or pipe has no cursor to track or move, and so needs no description.
        boolean isTerminal = output.device().isTerminal();
        cursor = new Cursor(isTerminal && setup.description().has(BooleanCapability.EAT_NEWLINE_GLITCH));
        movesInAnyStyle = !isTerminal || setup.description().has(BooleanCapability.MOVE_STANDOUT_MODE);
        flow = new TextFlow(screen, out, setup, cursor, isTerminal);
    }

    /** Whether a terminal of this type can show status lines. */
    public static boolean showsStatus(Description description) {
        return Brush.canRedraw(description);
    }

    private Tools tools() {
        if (tools == null) {
            cursor.measure(window.lastKnown(output.device()));
            Brush brush = new Brush(screen, out, setup, cursor);
            tools = new Tools(
                    brush,
                    new Edits(brush, cursor, screen, out, setup.capabilities()),
                    new StatusRows(brush, cursor, flow, screen));
        }
        return tools;
    }

    /** Encodes text for the inside of a sequence. This needs no lock. */
    public String embedded(CharSequence text) {
        return flow.embedded(text);
    }

    public void print(CharSequence text, Style style, @Nullable String link) {
        HandedLines collector = collector(false);
        if (childHasScreen) {
            held().add(text, style, link, screen.pen());
        } else if (collector != null) {
            collector.add(text, style, link);
        } else if (text.length() > 0) {
            makeRoomForText();
            flow.write(text, style, link);
        }
    }

    public void printLine(CharSequence text, Style style) {
        if (editors != null && editors.wasPrinted(text)) {
            return;
        }
        if (childHasScreen || collector(false) != null) {
            print(text, style, null);
            print("\n", style, null);
        } else {
            makeRoomForText();
            flow.writeLine(text, style);
        }
    }

    /** Prints part of a text. With {@code isForMainScreen} it waits while the alternate screen is up. */
    public void print(
            CharSequence text, int from, int to, Style style, @Nullable String link, boolean isForMainScreen) {
        HandedLines collector = collector(isForMainScreen);
        if (mustWait(isForMainScreen)) {
            held().add(text.subSequence(from, to), style, link, screen.pen());
        } else if (collector != null) {
            collector.add(text.subSequence(from, to), style, link);
        } else {
            makeRoomForText();
            flow.write(text, from, to, style, link);
        }
    }

    /** The same for printable ASCII, which needs no encoding. */
    public void printAscii(String text, int from, int to, Style style, boolean isForMainScreen) {
        if (mustWait(isForMainScreen) || collector(isForMainScreen) != null) {
            print(text, from, to, style, null, isForMainScreen);
        } else {
            makeRoomForText();
            flow.writeAscii(text, from, to, style);
        }
    }

    public void edit(Edit edit, int first, int second, Style style, boolean isForMainScreen) {
        if (mustWait(isForMainScreen)) {
            held().add(edit, first, second, style, screen.pen());
        } else if (collector(isForMainScreen) == null || edit == Edit.BELL) {
            edit(edit, first, second, style);
        }
    }

    public void edit(Edit edit, int first, int second, Style style) {
        if (!screen.takesSequences()) {
            return;
        }
        if (edit != Edit.BELL) {
            makeRoomForText();
            flow.endText();
        }
        // Erasing the blank rest of a row, as programs do after each colour, leaves the line as it was printed.
        if (edit != Edit.BELL && edit != Edit.SAVE_CURSOR && !(edit == Edit.ERASE_IN_LINE && first == 0)) {
            flow.forgetLine();
        }
        tools().edits().apply(edit, first, second, style);
    }

    private boolean mustWait(boolean isForMainScreen) {
        return childHasScreen || (isForMainScreen && screen.isOn(Feature.ALTERNATE_SCREEN));
    }

    /** What collects this thread's text for an external editor, or null if the text goes to the screen. */
    private @Nullable HandedLines collector(boolean isCaptured) {
        return editors == null || isLent ? null : editors.collector(isCaptured);
    }

    /** From now on other threads' text, and all captured text, is collected for an editor. A file has no editor to disturb. */
    public void startHanding(HandedLines lines) {
        if (output.device().isTerminal()) {
            editors = editors != null ? editors : new ExternalEditors(flow);
            editors.add(lines);
        }
    }

    /** Prints what the editor has not taken. */
    public void stopHanding(HandedLines lines) {
        if (editors != null && editors.remove(lines)) {
            forgetCursor();
            editors.printUntaken(lines);
        }
    }

    /** What to run once the lock is released, because lines wait for an editor. Null if there are none. */
    public @Nullable Runnable announcement() {
        return editors == null ? null : editors.announcement();
    }

    private HeldText held() {
        if (held == null) {
            held = new HeldText();
        }
        return held;
    }

    /** Prints what has waited for the screen. */
    public void releaseHeld() {
        HeldText waiting = held;
        if (waiting != null && !mustWait(true)) {
            held = null;
            replay(waiting);
        }
    }

    private void replay(HeldText waiting) {
        Pen own = screen.pen();
        if (waiting.dropped() > 0) {
            print("[" + waiting.dropped() + " earlier characters were dropped]\n", Style.PLAIN, null);
        }
        for (HeldText.Piece piece : waiting.pieces()) {
            screen.use(piece.pen());
            if (piece.edit() == null) {
                print(piece.text(), piece.style(), piece.link());
            } else {
                edit(piece.edit(), piece.first(), piece.second(), piece.style());
            }
        }
        screen.use(own);
    }

    public boolean holdsText() {
        return held != null;
    }

    public boolean childHasScreen() {
        return childHasScreen;
    }

    /**
     * Call before the program's own capability is buffered, with null for an extended one. Returns false if that is to be
     * dropped.
     */
    public boolean prepareToSend(@Nullable StringCapability capability, Style style) {
        boolean isSent;
        if (capability != null && Edits.movesCursor(capability)) {
            if (capability == StringCapability.CLEAR_SCREEN || capability == StringCapability.CARRIAGE_RETURN) {
                makeRoomForText();
            }
            isSent = prepareToMove();
        } else {
            eraseStatus();
            flow.endText();
            isSent = screen.takesSequences();
        }
        if (isSent) {
            screen.show(style);
        }
        return isSent;
    }

    /** Call before the program's own motion is buffered. Returns false if that is to be dropped. */
    public boolean prepareToMove() {
        prepareForMotion();
        flow.endText();
        if (!movesInAnyStyle) {
            screen.show(Style.PLAIN);
        }
        boolean isSent = screen.takesSequences();
        if (isSent && !cursor.isMeasured()) {
            cursor.measure(window.lastKnown(output.device()));
        }
        return isSent;
    }

    public void noteMoveTo(int row, int column) {
        cursor.moveTo(row, column);
    }

    public void noteMoveBy(int rows, int columns) {
        cursor.moveBy(rows, columns);
    }

    /** Takes note of a capability that the program has sent. */
    public void noteSent(@Nullable StringCapability capability, int first, int second) {
        if (capability == StringCapability.CURSOR_ADDRESS) {
            cursor.moveTo(Math.max(0, first), Math.max(0, second)); // The commonest, kept small enough to inline.
        } else if (capability != null && Edits.concernsCursor(capability)) {
            tools().edits().noteSent(capability, first, second);
        }
    }

    /** Adds bytes of which nothing is known, except that a newline at their end starts a row. */
    public void writeRaw(byte[] bytes, Style style) {
        if (bytes.length == 0 || (editors != null && editors.isCurrentThreadOusted())) {
            return;
        }
        noteEditorsDrawing();
        prepareForMotion();
        screen.show(style);
        out.buffer().add(bytes);
        if (bytes[bytes.length - 1] == '\n') {
            cursor.newline();
        } else {
            cursor.blur();
        }
    }

    private void prepareForMotion() {
        eraseStatus();
        if (edited != null) {
            edited.stay();
        }
        flow.forgetLine();
    }

    /** Adds part of a file's or pipe's data, one byte for each character. */
    public void writeData(CharSequence bytes, int from, int to, Style style) {
        flow.endText();
        for (int at = from; at < to; at++) {
            char next = bytes.charAt(at);
            screen.show(next == '\n' ? Style.PLAIN : style);
            out.buffer().add(next);
        }
    }

    /** While text may reach the screen by another way, none of our rows are on it. */
    public void setOthersWrite(boolean write) {
        if (write && !othersWrite) {
            makeRoomForText();
        }
        othersWrite = write;
    }

    /** Text has gone to a stream that may lead to this screen. */
    public void notePossibleText(boolean endedLine) {
        if (!endedLine) {
            flow.forgetLine();
            cursor.blur();
        } else if (!cursor.isAtFreshRow()) {
            forgetCursor();
        }
    }

    /** Someone else has had the screen, and may have left the cursor anywhere. */
    public void forgetCursor() {
        flow.forgetLine();
        cursor.forget();
    }

    /** Takes our rows off the screen, before it is switched. */
    public void prepareToSwitchScreen() {
        eraseStatus();
        flow.endText();
        if (edited != null) {
            edited.giveWay();
        }
    }

    /** Gives the screen to the shell or a child, or takes it back. A line that is being edited stays, and its row is ended. */
    public void setLent(boolean lent) {
        if (lent && !isLent) {
            eraseStatus();
            flow.endText();
            if (edited != null && edited.isDrawn() && isStillOurs()) {
                edited.leave("");
            }
            if (editors != null && !editors.isEmpty()) {
                endEditorsRow();
                editors.takeScreen();
            }
        } else if (isLent && !lent) {
            if (editors != null) {
                editors.returnScreen();
            }
            forgetCursor();
        }
        isLent = lent;
    }

    private void endEditorsRow() {
        if (!cursor.isAtFreshRow() && !output.device().isInBackground()) {
            flow.newline();
        }
    }

    /** While a child program has the screen, text waits for it. */
    public void setChildHasScreen(boolean has) {
        childHasScreen = has && output.device().isTerminal();
    }

    public void setStatus(List<StatusRow> rows) {
        statusIsStale |= !areSame(rows, status);
        status = rows;
        if (rows.isEmpty()) {
            eraseStatus();
        }
    }

    /** Spelled out, because the first call of a record's {@code equals} costs a short program tens of milliseconds. */
    private static boolean areSame(List<StatusRow> some, List<StatusRow> others) {
        boolean same = some.size() == others.size();
        for (int i = 0; same && i < some.size(); i++) {
            same = some.get(i).text().equals(others.get(i).text());
        }
        return same;
    }

    public boolean hasStatus() {
        return !status.isEmpty();
    }

    /** Puts the cursor where the text ended. The next {@link #complete} draws the status lines again. */
    public void eraseStatus() {
        assert output.isLocked();
        if (tools != null && tools.statusRows().isDrawn() && isStillOurs()) {
            tools.statusRows().erase();
        }
    }

    /** A job can lose its tty at any time, and the shell then writes where our rows were. */
    private boolean isStillOurs() {
        boolean isOurs = !output.device().isInBackground();
        if (!isOurs) {
            tools().statusRows().abandon();
            if (edited != null) {
                edited.abandon();
            }
            forgetCursor();
        }
        return isOurs;
    }

    private void noteEditorsDrawing() {
        if (editors != null) {
            editors.noteDrawing();
        }
    }

    private void makeRoomForText() {
        noteEditorsDrawing();
        eraseStatus();
        if (edited != null && edited.isDrawn() && isStillOurs()) {
            edited.giveWayToText();
        }
    }

    /** Starts a line for the user to edit. Its prompt is the unfinished line and then the given text. */
    public void beginLine(StyledText prompt, Style style) {
        makeRoomForText();
        Brush brush = tools().brush();
        cursor.measure(window.now(output.device()));
        EditedLine line = new EditedLine(brush, cursor, flow, screen, style, setup.reflows());
        line.start(prompt, !childHasScreen);
        edited = line;
    }

    /** Changes what the next {@link #complete} shows of the line. */
    public void setLine(String text, int index) {
        if (edited != null) {
            edited.set(text, index);
        }
    }

    /** Leaves the line on the screen as ordinary text, with a mark after it. */
    public void endLine(String mark) {
        EditedLine line = edited;
        if (line != null && isStillOurs() && !childHasScreen && (line.isDrawn() || screen.takesSequences())) {
            line.leave(mark);
        }
        edited = null;
    }

    /** Whoever reads a line holds this, so that two prompts never share the keys. This does not need the output's lock. */
    public LineTurn lineTurn() {
        LineTurn known = lineTurn;
        return known != null ? known : firstLineTurn();
    }

    private synchronized LineTurn firstLineTurn() {
        LineTurn turn = lineTurn != null ? lineTurn : new LineTurn();
        lineTurn = turn;
        return turn;
    }

    /** Returns whether there is anything to draw again. */
    public boolean resize(Size size) {
        if (cursor.isMeasured() && (size.columns() != cursor.columns() || size.rows() != cursor.rows())) {
            eraseStatus();
            cursor.measure(size);
            if (edited != null && isStillOurs()) {
                edited.resize(size.columns());
            }
        }
        return !status.isEmpty() || edited != null;
    }

    /** Draws our rows, and shows a style. Call it before the buffer is sent. */
    public void complete(Style style) {
        assert output.isLocked();
        if ((edited != null || !status.isEmpty()) && !othersWrite && screen.takesSequences()) {
            draw(tools());
        }
        screen.show(style);
    }

    private void draw(Tools with) {
        boolean isDue = edited != null || statusIsStale || !with.statusRows().isDrawn();
        if (!isDue || !isStillOurs()) {
            return;
        }
        resize(window.now(output.device()));
        eraseStatus();
        if (edited == null) {
            with.statusRows().draw(status);
            statusIsStale = false;
        } else {
            edited.draw();
        }
        with.edits().noteOwnRowsDrawn();
    }
}
