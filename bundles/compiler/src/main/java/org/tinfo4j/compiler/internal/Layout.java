package org.tinfo4j.compiler.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How fields fill lines.
 *
 * @param width 0 for a line to each field, and {@link #ONE_LINE} for no breaks
 * @param splitsStrings whether a long terminfo string goes over several lines
 */
public record Layout(int width, boolean splitsStrings) {
    public static final int ONE_LINE = 65_535;
    public static final int USUAL_WIDTH = 60;
    private static final int INDENT = 8;
    private static final Pattern PART = Pattern.compile("%(\\{\\d*}|'[^%\\\\]'|'|[pPg]\\w|[^\\\\])|\\\\([0-7]{3}|.)");
    private static final int NARROWEST_SPLIT = 32;

    /** Each group of fields starts a line. */
    String fill(String names, List<List<String>> groups, boolean isTermcap) {
        char separator = isTermcap ? ':' : ',';
        String gap = isTermcap || width == ONE_LINE || width == 0 ? "" : " ";
        StringBuilder out = new StringBuilder(names).append(separator);
        for (List<String> fields : groups) {
            int column = ONE_LINE;
            for (String given : fields) {
                boolean maySplit = splitsStrings && !isTermcap && given.contains("=");
                // A blank that began a line would be taken for indentation.
                String field =
                        maySplit && INDENT + given.length() + gap.length() >= width ? given.replace(" ", "\\s") : given;
                boolean splits = maySplit && INDENT + field.length() + gap.length() >= Math.max(width, NARROWEST_SPLIT);
                boolean breaks = width != ONE_LINE && (splits || column + field.length() + 1 + gap.length() > width);
                out.append(!breaks ? gap : isTermcap ? "\\\n\t:" : "\n\t")
                        .append(splits ? split(field) : field)
                        .append(separator);
                column = splits ? ONE_LINE : (breaks ? INDENT : column) + field.length();
            }
        }
        return out.append('\n').toString();
    }

    private String split(String field) {
        int indent = Math.min(INDENT, field.indexOf('=') + 1);
        int step = Math.max(width, NARROWEST_SPLIT);
        StringBuilder out = new StringBuilder();
        for (int start = 0, end; start < field.length(); start = end) {
            int room = step - (start == 0 ? 0 : indent);
            end = start > 0 && INDENT + field.length() - start + Math.min(width, 1) < step
                    ? field.length()
                    : endOfPiece(field, start, start + room);
            out.append(start == 0 ? "" : "\n\t" + " ".repeat(indent)).append(field, start, end);
        }
        return out.toString();
    }

    /** Breaks before an escape that only letters and digits follow, and never inside an escape or an operator. */
    private static int endOfPiece(String field, int start, int limit) {
        int end = Math.min(limit, field.length());
        int word = end;
        while (word > start && field.charAt(word - 1) < 0x7f && Character.isLetterOrDigit(field.charAt(word - 1))) {
            word--;
        }
        for (Matcher part = PART.matcher(field).region(start, field.length()); part.find() && part.start() < end; ) {
            boolean endsPiece = part.group().startsWith("\\") && part.end() >= word && field.charAt(word - 1) == '\\';
            if (part.start() > start && (part.end() > end || endsPiece)) {
                return part.start();
            }
        }
        int quoted = field.lastIndexOf("%'", end - 2);
        return quoted > start && quoted + "%'x'".length() > end ? quoted : end;
    }
}
