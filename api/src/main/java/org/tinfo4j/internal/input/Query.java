package org.tinfo4j.internal.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;

/** A question that was put to the terminal, and its answer once that has come. */
public final class Query {
    private static final Pattern CURSOR = Pattern.compile("\033\\[(\\d{1,5});(\\d{1,5})R");
    private static final Pattern BACKGROUND = Pattern.compile(
            "\033]11;rgba?:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})(/\\p{XDigit}+)?(\007|\033\\\\)");
    /** An answer that comes after its timeout is still swallowed for this long, rather than read as a key. */
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    private final Pattern shape;
    private boolean abandoned;
    private long abandonedAt;
    private volatile @Nullable Matcher answer;

    private Query(Pattern shape) {
        this.shape = shape;
    }

    public static Query cursorPosition() {
        return new Query(CURSOR);
    }

    public static Query backgroundColor() {
        return new Query(BACKGROUND);
    }

    public Optional<Position> position() {
        return Optional.ofNullable(answer)
                .map(report ->
                        new Position(Integer.parseInt(report.group(1)) - 1, Integer.parseInt(report.group(2)) - 1));
    }

    public Optional<Color.Rgb> color() {
        return Optional.ofNullable(answer)
                .map(report -> new Color.Rgb(level(report.group(1)), level(report.group(2)), level(report.group(3))));
    }

    private static int level(String hex) {
        return Math.round(255f * Integer.parseInt(hex, 16) / ((1 << (4 * hex.length())) - 1));
    }

    boolean isForCursor() {
        return shape.equals(CURSOR);
    }

    boolean isAnswered() {
        return answer != null;
    }

    boolean accept(String sequence) {
        Matcher matcher = shape.matcher(sequence);
        answer = matcher.matches() ? matcher : null;
        return isAnswered();
    }

    void abandon() {
        abandoned = true;
        abandonedAt = System.nanoTime();
    }

    boolean isStale() {
        return abandoned && System.nanoTime() - abandonedAt > PATIENCE_NANOS;
    }

    /** Whether this question went unanswered and the same is now being asked again. */
    boolean isReplacedBy(Query newer) {
        return abandoned && shape.equals(newer.shape);
    }
}
