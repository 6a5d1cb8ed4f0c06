package org.tinfo4j.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.display.TextWidth;

/** The last few short pieces of text, in case they turn out to be a prompt that has to be drawn again. */
final class UnfinishedLine {
    static final int LONGEST_PIECE = 512;
    private static final int MOST_PIECES = 32;

    private record Piece(CharSequence text, Style style) {}

    private final List<Piece> pieces = new ArrayList<>(0);

    void add(CharSequence text, Style style, boolean startsLine) {
        if (startsLine || pieces.size() == MOST_PIECES || text.length() > LONGEST_PIECE) {
            forget();
        }
        if (text.length() <= LONGEST_PIECE) {
            pieces.add(new Piece(text instanceof StyledText ? text : text.toString(), style));
        }
    }

    /** Call when anything else is sent. */
    void forget() {
        pieces.clear();
    }

    /** Returns the text since the line began, or null unless it accounts for all of so many columns. */
    @Nullable
    StyledText recall(int columns) {
        StyledText.Builder builder = StyledText.builder();
        for (Piece piece : pieces) {
            builder.append(piece.text(), piece.style());
        }
        StyledText all = builder.build();
        String plain = all.toString();
        StyledText line = all.subSequence(Math.max(plain.lastIndexOf('\n'), plain.lastIndexOf('\r')) + 1, all.length());
        return TextWidth.of(line) == columns ? line : null;
    }
}
