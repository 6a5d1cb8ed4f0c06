package org.tinfo4j.internal.live;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Pen;
import org.tinfo4j.internal.text.Edit;

/** Text that waits until the screen is ours again. Past its bound the oldest goes. */
final class HeldText {
    private static final int MOST_BYTES = 1 << 22;
    private static final int BYTES_PER_PIECE = 96;

    /** Text, or else an edit with its numbers. */
    record Piece(
            CharSequence text,
            Style style,
            @Nullable String link,
            @Nullable Edit edit,
            int first,
            int second,
            Pen pen) {
        int bytes() {
            int runs = text instanceof StyledText styled ? styled.runs().size() : 0;
            return BYTES_PER_PIECE * (1 + runs) + 2 * (text.length() + (link == null ? 0 : link.length()));
        }
    }

    private final Deque<Piece> pieces = new ArrayDeque<>();
    private long bytes;
    private long dropped;

    void add(CharSequence text, Style style, @Nullable String link, Pen pen) {
        int excess = Math.max(0, text.length() - MOST_BYTES / 4);
        dropped += excess;
        CharSequence kept = text.subSequence(excess, text.length());
        add(new Piece(kept instanceof StyledText ? kept : kept.toString(), style, link, null, 0, 0, pen));
    }

    void add(Edit edit, int first, int second, Style style, Pen pen) {
        add(new Piece("", style, null, edit, first, second, pen));
    }

    private void add(Piece piece) {
        pieces.add(piece);
        bytes += piece.bytes();
        while (bytes > MOST_BYTES) {
            Piece oldest = pieces.remove();
            bytes -= oldest.bytes();
            dropped += oldest.text().length();
        }
    }

    /** How many characters were dropped to keep within the bound. */
    long dropped() {
        return dropped;
    }

    /** Oldest first. */
    Iterable<Piece> pieces() {
        return pieces;
    }
}
