package org.tinfo4j.internal.live;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.Toggles;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.text.Overlay;
import org.tinfo4j.internal.text.WidthRange;

/** Buffers ordinary text with its styles and links, and tells the {@link Cursor} of it. */
final class TextFlow {
    private final StateWriter screen;
    private final TextWriter text;
    private final SequenceBuffer out;
    private final Setup setup;
    private final Cursor cursor;

    /** Null where text is not tracked: where no cursor shows it, and for the rows that we draw ourselves. */
    private final @Nullable UnfinishedLine unfinished;

    private Style lastStyle = Style.PLAIN;
    private @Nullable String lastLink;
    private char heldHalf;
    private boolean isLineInterrupted;

    TextFlow(StateWriter screen, SequenceBuffer out, Setup setup, Cursor cursor, boolean isTracked) {
        this.screen = screen;
        this.out = out;
        this.cursor = cursor;
        this.setup = setup;
        unfinished = isTracked ? new UnfinishedLine() : null;
        text = setup.newTextWriter();
    }

    /** Styled text is laid over the style, and its own links win. */
    void write(CharSequence characters, Style style, @Nullable String link) {
        if (characters instanceof StyledText styled) {
            writeRuns(styled, style, link);
        } else {
            write(characters, 0, characters.length(), style, link);
        }
    }

    private void writeRuns(StyledText styled, Style base, @Nullable String link) {
        String plain = styled.toString();
        byte[] bytes = link == null && !isLineInterrupted ? text.encodeIfPlain(plain) : null;
        if (bytes != null && bytes.length == plain.length() && !hasLinks(styled)) {
            writeAsciiRuns(styled, bytes, base);
            return;
        }
        for (StyledText.Run run : styled.runs()) {
            Style style = Overlay.of(base, run.style());
            if (plain.charAt(run.start()) != '\n') {
                screen.showJoined(style);
            }
            write(plain, run.start(), run.end(), style, run.link().orElse(link));
        }
    }

    private static boolean hasLinks(StyledText styled) {
        for (StyledText.Run run : styled.runs()) {
            if (run.link().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** A row of a frame has many short runs, so it is tracked as a whole. */
    private void writeAsciiRuns(StyledText styled, byte[] ascii, Style base) {
        Style style = base;
        for (StyledText.Run run : styled.runs()) {
            style = Overlay.of(base, run.style());
            screen.showJoined(style);
            out.buffer().add(ascii, run.start(), run.end() - run.start());
        }
        track(styled, 0, ascii.length, true, base, null);
        lastStyle = style;
    }

    void write(CharSequence characters, int from, int to, Style style, @Nullable String link) {
        if (isLineInterrupted && from < to) {
            rejoinCluster(characters.charAt(from));
        }
        boolean links = link != null && screen.takesSequences();
        if (link != null && links) {
            screen.switchOn(Toggles.link(setup.description(), link));
        }
        try {
            for (int at = from; at < to; ) {
                char first = characters.charAt(at);
                if (first == '\n' || first == '\r' || first == '\t') {
                    control(first, style, link);
                    at++;
                } else {
                    screen.show(style);
                    int before = out.buffer().length();
                    int end = text.writeRun(characters, at, to, out);
                    if (end == to || characters.charAt(end) != '\n' || !cursor.isIndifferentToWraps()) {
                        track(characters, at, end, out.buffer().length() - before == end - at, style, link);
                    }
                    at = end;
                }
            }
        } finally {
            if (links) {
                screen.switchOff(Feature.LINK);
            }
        }
    }

    /** The part must be printable ASCII, and not empty. */
    void writeAscii(String characters, int from, int to, Style style) {
        screen.show(style);
        endText();
        out.buffer().addAscii(characters, from, to);
        track(characters, from, to, true, style, null);
    }

    void writeLine(CharSequence characters, Style style) {
        byte[] plain = isLineInterrupted ? null : text.encodeIfPlain(characters);
        if (plain == null) {
            write(characters, style, null);
        } else {
            screen.show(style);
            out.buffer().add(plain);
            if (!cursor.isIndifferentToWraps()) {
                track(characters, 0, characters.length(), plain.length == characters.length(), style, null);
            }
        }
        newline();
    }

    private void control(char control, Style style, @Nullable String link) {
        if (control == '\n') {
            newline();
            return;
        }
        endText();
        screen.show(style);
        out.buffer().add(control);
        if (control == '\r') {
            cursor.carriageReturn();
            forgetText();
        } else {
            remember("\t", 0, 1, style, link);
            cursor.tab();
        }
    }

    /** A line ends its own style: scrolling would paint the next row with it, and a pager shows lines one by one. */
    void newline() {
        screen.show(Style.PLAIN);
        text.newline(out);
        heldHalf = 0;
        isLineInterrupted = false;
        cursor.newline();
        forgetText();
    }

    private void forgetText() {
        if (unfinished != null) {
            unfinished.forget();
        }
    }

    /** {@code isNarrow} says that each character became one byte. */
    private void track(
            CharSequence characters, int from, int to, boolean isNarrow, Style style, @Nullable String link) {
        if (unfinished == null) {
            return;
        }
        remember(characters, from, to, style, link);
        lastStyle = style;
        lastLink = link;
        if (isNarrow && heldHalf == 0 && !Character.isSurrogate(characters.charAt(to - 1))) {
            cursor.advanceNarrow(to - from, characters.charAt(to - 1));
            return;
        }
        for (int at = from; at < to; at++) {
            advance(characters.charAt(at));
        }
    }

    private void advance(char c) {
        boolean completes = heldHalf != 0 && Character.isLowSurrogate(c);
        int codePoint = completes ? Character.toCodePoint(heldHalf, c) : c;
        if (heldHalf != 0 && !completes) {
            cursor.advanceNarrow(1, '\ufffd');
        }
        heldHalf = Character.isHighSurrogate(c) ? c : 0;
        if (c < ' ' || c == 0x7f) {
            cursor.advanceNarrow(2, (char) (c ^ 0x40));
        } else if (c < 0x7f) {
            cursor.advanceNarrow(1, c);
        } else if (heldHalf == 0) {
            cursor.advance(text.canShow(codePoint) ? codePoint : '?');
        }
    }

    private void remember(CharSequence characters, int from, int to, Style style, @Nullable String link) {
        if (unfinished == null) {
            return;
        }
        if (characters.charAt(characters.length() - 1) == '\n') {
            forgetLine(); // The rest of the text follows, and ends the line.
            return;
        }
        if (cursor.isAtFreshRow() && heldHalf == 0) {
            unfinished.start();
        }
        unfinished.add(characters, from, to, style, link);
        unfinished.noteWriter();
    }

    /** The text of the unfinished line, or null if it cannot be printed again. */
    @Nullable
    StyledText recallLine() {
        if (cursor.isAtFreshRow()) {
            return StyledText.builder().build();
        }
        return unfinished == null ? null : unfinished.recall();
    }

    boolean isLineAnotherThreads() {
        return !cursor.isAtFreshRow() && unfinished != null && unfinished.isAnotherThreads();
    }

    /** Call before anything but text is buffered. */
    void endText() {
        text.endText(out);
        isLineInterrupted = false;
        if (heldHalf != 0) {
            heldHalf = 0;
            cursor.advanceNarrow(1, '\ufffd');
        }
    }

    /** Call when the line gets anything but text at its end. */
    void forgetLine() {
        if (unfinished != null) {
            unfinished.noteWriter();
            unfinished.forget();
        }
    }

    /** The cursor has been away, and is back at the end of the text. */
    void noteInterruption() {
        isLineInterrupted = true;
    }

    /** A terminal joins a mark only to what it printed last, so the start of the cluster is printed again. */
    private void rejoinCluster(char next) {
        isLineInterrupted = false;
        String cluster = cursor.lastCluster();
        boolean joins = !Character.isSurrogate(next) && WidthRange.most(next) == 0;
        if ((joins || next == '\ufe0f') && !cluster.isEmpty() && cursor.column() < cursor.columns()) {
            out.buffer().repeat('\b', WidthRange.most(cluster, 0, cluster.length()));
            repeatCluster(this);
        }
    }

    /** Prints the last cluster again, from where the cursor is, without telling the {@link Cursor}. */
    void repeatCluster(TextFlow through) {
        String cluster = cursor.lastCluster();
        String link = screen.takesSequences() ? lastLink : null;
        screen.show(lastStyle);
        if (link != null) {
            screen.switchOn(Toggles.link(setup.description(), link));
        }
        through.text.writeRun(cluster, 0, cluster.length(), out);
        screen.switchOff(Feature.LINK);
    }

    /** Encodes text for the inside of a sequence. This needs no lock. */
    String embedded(CharSequence characters) {
        return text.embedded(characters);
    }
}
