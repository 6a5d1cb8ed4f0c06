package org.tinfo4j.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.output.TextFlow;

/** Captured text that waits for the alternate screen to end. Past its bound the oldest goes, and a line says how much. */
final class HeldText {
    private static final int MOST_BYTES = 1 << 22;
    private static final int BYTES_PER_PIECE = 96;

    private record Piece(String text, Style style, @Nullable String link) {
        int bytes() {
            return BYTES_PER_PIECE + 2 * (text.length() + (link == null ? 0 : link.length()));
        }
    }

    private final Deque<Piece> pieces = new ArrayDeque<>();
    private long bytes;
    private long dropped;

    void add(String text, Style style, @Nullable String link) {
        int excess = Math.max(0, text.length() - MOST_BYTES / 4);
        Piece piece = new Piece(text.substring(excess), style, link);
        dropped += excess;
        pieces.add(piece);
        bytes += piece.bytes();
        while (bytes > MOST_BYTES) {
            Piece oldest = pieces.remove();
            bytes -= oldest.bytes();
            dropped += oldest.text().length();
        }
    }

    void writeTo(TextFlow flow) {
        if (dropped > 0) {
            flow.write("[" + dropped + " earlier characters were dropped]\n", Style.PLAIN, null);
        }
        for (Piece piece : pieces) {
            flow.write(piece.text(), piece.style(), piece.link());
        }
    }
}
