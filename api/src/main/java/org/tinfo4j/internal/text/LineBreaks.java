package org.tinfo4j.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Finds where text wraps. */
public final class LineBreaks {
    private LineBreaks() {}

    /** Returns the start and the end of each line. */
    public static List<int[]> of(String text, int columns) {
        List<int[]> lines = new ArrayList<>();
        for (int start = 0; start <= text.length(); ) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            wrap(text, start, newline > start && text.charAt(end - 1) == '\r' ? end - 1 : end, columns, lines);
            start = end + 1;
        }
        return lines;
    }

    private static void wrap(String text, int from, int to, int columns, List<int[]> lines) {
        int start = from;
        do {
            int end = endOfLine(text, start, to, columns);
            lines.add(new int[] {start, end});
            start = end;
            while (start < to && text.charAt(start) == ' ') {
                start++;
            }
        } while (start < to);
    }

    private static int endOfLine(String text, int start, int to, int columns) {
        int lastWordEnd = start;
        int end = start;
        int left = columns;
        for (Clusters clusters = new Clusters(text, start, to); clusters.next(); end = clusters.end()) {
            if (end > start && text.charAt(end) == ' ' && text.charAt(end - 1) != ' ') {
                lastWordEnd = end;
            }
            left -= clusters.width();
            if (left < 0 && end > start) {
                return lastWordEnd > start ? lastWordEnd : end;
            }
        }
        return to;
    }
}
