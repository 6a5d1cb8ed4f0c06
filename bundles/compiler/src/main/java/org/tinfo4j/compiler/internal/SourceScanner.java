package org.tinfo4j.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;

/** Cuts source into entries and fields, in either syntax. */
final class SourceScanner {
    /** An entry as written. */
    record Entry(String names, int offset, boolean isTermcap, List<Field> fields) {}

    private static final Pattern LOOKS_LIKE_FIELDS = Pattern.compile("\\s*+(?:$|[\\w.]++[#=@]|(\\w++),)");
    private static final String ESCAPES = "Eenlrtbfsa";
    private static final String ESCAPED = "\033\033\n\n\r\t\b\f \007";

    private final SourceText source;
    private final String text;
    private final Consumer<String> warnings;
    private int at;
    private char separator;

    SourceScanner(SourceText source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
        text = source.text;
    }

    /** The next entry, or null at the end. */
    @Nullable
    Entry next() {
        skipBetweenFields();
        if (at == text.length()) {
            return null;
        }
        int start = at;
        String names = header();
        List<Field> fields = new ArrayList<>();
        for (skipBetweenFields(); at < text.length() && !startsEntry(); skipBetweenFields()) {
            if (text.charAt(at) == separator) {
                at++;
                continue;
            }
            Field field = field();
            if (!field.name().startsWith(".")) {
                fields.add(field);
            }
        }
        return new Entry(names, start, separator == ':', fields);
    }

    private boolean startsEntry() {
        if (text.charAt(at - 1) != '\n') {
            return false;
        }
        int last = at - 2;
        while (last >= 0 && (text.charAt(last) == ' ' || text.charAt(last) == '\t')) {
            last--;
        }
        return separator == ',' || last < 0 || text.charAt(last) != '\\';
    }

    private String header() {
        int start = at;
        String line = text.substring(at, lineEnd(at)).stripTrailing();
        int colon = line.indexOf(':');
        int comma = line.indexOf(',');
        separator = colon >= 0
                        && (comma < 0
                                || (!line.endsWith(",")
                                        && (colon < comma || line.endsWith("\\") || line.endsWith(":"))))
                ? ':'
                : ',';
        // A long name may hold commas, so the header ends at the first one that fields follow.
        boolean hasLongName = line.lastIndexOf('|', comma) >= 0;
        while (hasLongName && line.indexOf(',', comma + 1) >= 0 && !fieldsFollow(line, comma + 1)) {
            comma = line.indexOf(',', comma + 1);
        }
        int end = separator == ':' ? colon : comma;
        if (end < 0) {
            throw source.error(start + line.length(), "expected a comma after the terminal's names");
        }
        at += end + 1;
        String names = line.substring(0, end).strip();
        String primary = names.split("\\|", -1)[0];
        if (primary.contains("=")
                || primary.contains("#")
                || (start > 0 && text.charAt(start - 1) != '\n' && !names.contains("|"))) {
            throw source.error(
                    start, "expected a terminal's names in the first column, with its capabilities indented below");
        }
        return names;
    }

    private static boolean fieldsFollow(String line, int from) {
        Matcher rest = LOOKS_LIKE_FIELDS.matcher(line).region(from, line.length());
        return rest.lookingAt()
                && (rest.group(1) == null || Capability.named(rest.group(1)).isPresent());
    }

    private Field field() {
        int start = at;
        // Termcap has codes such as #1 and @7, so the first character is never a marker.
        for (at++; at < text.length() && isNamePart(text.charAt(at)); ) {
            at++;
        }
        String name = text.substring(start, at);
        if (!isNamePart(name.charAt(0)) && (separator == ',' || "#@".indexOf(name.charAt(0)) < 0)) {
            throw source.error(
                    start, String.format("expected a capability's name, found byte 0x%02x", (int) name.charAt(0)));
        }
        char marker = at < text.length() && "#=@".indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : 0;
        int valueStart = at;
        while (marker == '#' && at < text.length() && isNamePart(text.charAt(at))) {
            at++;
        }
        String value = marker == '=' ? string(name) : text.substring(valueStart, at);
        at = endOfBlanks(at);
        if (at < text.length() && text.charAt(at) == separator) {
            at++;
        } else if (separator == ',' || (at < text.length() && "\\\n".indexOf(text.charAt(at)) < 0)) {
            throw source.error(at, "expected '" + separator + "' after " + name);
        }
        return new Field(name, marker, value, start);
    }

    private boolean isNamePart(char c) {
        return c > ' ' && c < 0x7f && c != separator && c != '#' && c != '=' && c != '@' && c != '\\';
    }

    private String string(String name) {
        StringBuilder value = new StringBuilder();
        char previous = 0;
        while (at < text.length() && text.charAt(at) != separator) {
            char c = text.charAt(at);
            if (c == ' ' || c == '\t') {
                // Blanks at the end of a line are an editor's, not the value's.
                int end = endOfBlanks(at);
                value.append(text, at, isBlankToLineEnd(end) ? at : end);
                at = end;
                previous = c;
                continue;
            }
            if (c == '\n' || (c == '\\' && at + 1 < text.length() && isBlankToLineEnd(at + 1))) {
                if (!continuesOnNextLine(c == '\\')) {
                    break;
                }
                continue;
            }
            at++;
            if ((c == '\\' || c == '^') && at == text.length()) {
                throw source.error(at - 1, name + ": the source ends inside an escape");
            }
            // After % a caret is the exclusive-or operator.
            char decoded = c == '\\' ? escape(name) : c == '^' && previous != '%' ? control(text.charAt(at++)) : c;
            value.append(decoded == 0 ? '\200' : decoded);
            previous = decoded;
        }
        return value.toString();
    }

    private boolean continuesOnNextLine(boolean escaped) {
        int lineEnd = at;
        if (!escaped && separator == ':') {
            return false;
        }
        skipBetweenFields();

        if (!escaped && (at == text.length() || startsEntry())) {
            at = lineEnd;
            return false;
        }
        return true;
    }

    private static char control(char c) {
        return c == '?' ? 0x7f : (char) (c & 0x1f);
    }

    private char escape(String name) {
        int octal = 0;
        int digits = 0;
        for (; digits < 3 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '7'; digits++) {
            octal = 8 * octal + text.charAt(at++) - '0';
        }
        if (digits > 0) {
            return (char) (octal & 0xff);
        }
        char c = text.charAt(at++);
        if (ESCAPES.indexOf(c) >= 0) {
            return ESCAPED.charAt(ESCAPES.indexOf(c));
        }
        if ("\\^,:|".indexOf(c) < 0) {
            warnings.accept(source.describe(at - 2, name + ": unknown escape \\" + c + ", taken as " + c));
        }
        return c;
    }

    /** Passes blanks, comment lines and termcap's continuations; a no-break space is how web pages indent. */
    private void skipBetweenFields() {
        boolean lineIsBlank = at == 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#' && lineIsBlank) {
                at = lineEnd(at);
            } else if (c == ' '
                    || c == '\t'
                    || c == '\n'
                    || c == '\f'
                    || c == '\240'
                    || text.startsWith("\302\240", at)) {
                lineIsBlank |= c == '\n';
                at++;
            } else if (c == '\\' && isBlankToLineEnd(at + 1)) {
                at++;
            } else {
                return;
            }
        }
    }

    private int endOfBlanks(int from) {
        int end = from;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return end;
    }

    private boolean isBlankToLineEnd(int from) {
        int end = endOfBlanks(from);
        return end == text.length() || text.charAt(end) == '\n';
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
