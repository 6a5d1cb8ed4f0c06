package org.tinfo4j.internal.live;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;

/** The text since the line began, in case it turns out to be a prompt that has to be drawn again. */
final class UnfinishedLine {
    private static final int LONGEST = 2048;

    /** Most lines end without being recalled, so a short text is kept whole and cut only then. */
    private record Piece(
            CharSequence text,
            int from,
            int to,
            Style style,
            @Nullable String link) {}

    private final List<Piece> pieces = new ArrayList<>(0);
    private int length;
    private boolean isWhole;
    private long lastWriter;

    void start() {
        forget();
        isWhole = true;
    }

    void add(CharSequence text, int from, int to, Style style, @Nullable String link) {
        if (isWhole && to - from > LONGEST - length) {
            forget();
        } else if (isWhole) {
            length += to - from;
            pieces.add(
                    (text instanceof String || text instanceof StyledText) && text.length() <= LONGEST
                            ? new Piece(text, from, to, style, link)
                            : new Piece(text.subSequence(from, to).toString(), 0, to - from, style, link));
        }
    }

    void noteWriter() {
        lastWriter = currentThread();
    }

    boolean isAnotherThreads() {
        return lastWriter != currentThread();
    }

    @SuppressWarnings("deprecation") // Its replacement came with JDK 19.
    private static long currentThread() {
        return Thread.currentThread().getId();
    }

    /** Call when the line gets anything but text at its end. */
    void forget() {
        if (isWhole) {
            pieces.clear();
            length = 0;
            isWhole = false;
        }
    }

    /** Returns null if printing the text again would not give the same line. */
    @Nullable
    StyledText recall() {
        StyledText.Builder line = StyledText.builder();
        for (Piece piece : pieces) {
            line.append(linked(
                    StyledText.of(piece.text().subSequence(piece.from(), piece.to()), piece.style()), piece.link()));
        }
        return isWhole ? line.build() : null;
    }

    /** A target that is no URI is left out. */
    static StyledText linked(StyledText label, @Nullable String link) {
        try {
            return link == null
                    ? label
                    : StyledText.builder().appendLink(label, URI.create(link)).build();
        } catch (IllegalArgumentException e) {
            return label;
        }
    }
}
