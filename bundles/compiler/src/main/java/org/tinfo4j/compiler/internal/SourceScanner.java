package org.tinfo4j.compiler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.DescriptionException;

/** Cuts source into entries and fields, in either syntax. */
final class SourceScanner {
    /** An entry as written. */
    record Entry(String names, int offset, boolean isTermcap, List<Field> fields, String comments) {}

    private static final Pattern LOOKS_LIKE_FIELDS = Pattern.compile("\\s*+(?:$|[\\w.]++[#=@]|(\\w++),)");
    private static final String ESCAPES = "Eenlrtbfsa";
    private static final String ESCAPED = "\033\033\n\n\r\t\b\f \007";

    private final SourceText source;
    private final boolean hasListener;
    private final String text;
    private final Consumer<String> warnings;
    private final Consumer<DescriptionException> errors;
    private int at;
    private char separator;

    /** Where the last entry's fields ended. */
    private int entryEnd;

    /** The start of the line that a backslash has just joined to the one before. */
    private int joinedLine = -1;

    SourceScanner(SourceText source, Compilation.Options options, Consumer<DescriptionException> errors) {
        this.errors = errors;
        this.source = source;
        warnings = options::warn;
        hasListener = options.warnings() != null;
        text = source.text;
    }

    /** The next entry, or null at the end. */
    @Nullable
    Entry next() {
        for (skipBetweenFields(); at < text.length(); skipBetweenFields()) {
            try {
                return entry();
            } catch (DescriptionException e) {
                errors.accept(e);
                do {
                    at = Math.min(text.length(), lineEnd(at) + 1);
                } while (at < text.length() && Character.isWhitespace(text.charAt(at)));
                entryEnd = at;
            }
        }
        return null;
    }

    /** The lines between the last entry and this place. */
    String commentsSoFar() {
        int from = entryEnd == 0 || text.charAt(entryEnd - 1) == '\n' ? entryEnd : Math.min(at, lineEnd(entryEnd) + 1);
        return text.substring(from, at);
    }

    private Entry entry() {
        int start = at;
        String comments = commentsSoFar();
        String names = header();
        List<Field> fields = new ArrayList<>();
        entryEnd = at;
        for (skipBetweenFields(); at < text.length() && !startsEntry(); skipBetweenFields()) {
            if (text.charAt(at) == separator) {
                at++;
            } else {
                field(fields);
            }
            entryEnd = at;
        }
        return new Entry(names, start, separator == ':', fields, comments);
    }

    private boolean startsEntry() {
        return text.charAt(at - 1) == '\n' && (separator == ',' || at != joinedLine);
    }

    /** Termcap's names may run over several lines. Returns null if these do not. */
    private @Nullable String joinedHeader() {
        StringBuilder names = new StringBuilder();
        for (int from = at; from < text.length(); from = lineEnd(from) + 1) {
            String line = text.substring(from, lineEnd(from)).strip();
            int colon = line.indexOf(':');
            if (colon >= 0 && from > at) {
                at = text.indexOf(':', from) + 1;
                separator = ':';
                return names.append(line, 0, colon).toString();
            } else if (colon >= 0 || !line.endsWith("\\")) {
                break;
            }
            names.append(line, 0, line.length() - 1);
        }
        return null;
    }

    private String header() {
        String joined = joinedHeader();
        if (joined != null) {
            return joined;
        }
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
        String names = separator == ':'
                ? line.substring(0, end)
                : line.substring(0, end).strip();
        if (names.contains(",OT")) {
            warnings.accept(source.describe(
                    start, "obsolete flags right after the names are read as part of them; start a new line"));
        }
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
                && (rest.group(1) == null
                        || (Capability.named(rest.group(1)).isPresent()
                                && !rest.group(1).startsWith("OT")));
    }

    private void field(List<Field> fields) {
        int start = at;
        if (separator == ':' && text.charAt(at) == '\\') {
            at++; // What is left of a continuation whose newline was lost.
            return;
        }
        char first = text.charAt(at);
        // Termcap has codes such as #1 and @7, so the first character is never a marker.
        if (!(first < 0x7f && Character.isLetterOrDigit(first))
                && (separator == ',' ? "._" : "._#@%&*!").indexOf(first) < 0) {
            warnings.accept(source.describe(
                    start,
                    String.format(
                            "expected a capability's name, found byte 0x%02x; the field is passed over", (int) first)));
            while (at < text.length() && text.charAt(at) != separator && text.charAt(at) != '\n') {
                at++;
            }
            return;
        }
        for (at++; at < text.length() && isNamePart(text.charAt(at)); ) {
            at++;
        }
        String name = text.substring(start, at);
        char marker = at < text.length() && "#=@".indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : 0;
        int valueStart = at;
        while (marker == '#' && at < text.length() && isNamePart(text.charAt(at))) {
            at++;
        }
        String value = marker == '=' ? string(name) : text.substring(valueStart, at);
        if (endField(name, marker)) {
            fields.add(new Field(name, marker, value, start));
        }
    }

    /** Returns false if there is no telling what the field was meant to be. */
    private boolean endField(String name, char marker) {
        at = endOfBlanks(at);
        char next = at < text.length() ? text.charAt(at) : '\n';
        if (next == separator) {
            at++;
            return true;
        } else if (separator == ':' && (next == '\n' || (next == '\\' && isBlankToLineEnd(at + 1)))) {
            return true;
        }
        if (!hasListener
                && separator == ','
                && !(marker != 0 && text.substring(at).isBlank())) {
            throw source.error(at, "expected ',' after " + name); // Nobody would learn that the rest had been guessed.
        }
        warnings.accept(source.describe(
                at, "expected '" + separator + "' after " + name + (marker == 0 ? ", which is passed over" : "")));
        at += next == '=' || next == '#' || next == '@' ? 1 : 0;
        return marker != 0;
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
        // Inside a value only a # in the first column starts a comment.
        do {
            at = Math.min(text.length(), lineEnd(at) + 1);
        } while (at < text.length() && (text.charAt(at) == '#' || isBlankToLineEnd(at)));
        while (at < text.length() && (" \t\240".indexOf(text.charAt(at)) >= 0 || text.startsWith("\302\240", at))) {
            at++;
        }
        if (!escaped && (at == text.length() || startsEntry())) {
            at = lineEnd;
            return false;
        }
        return true;
    }

    private char control(char c) {
        if (c == '?' && separator == ':') {
            warnings.accept(source.describe(at - 2, "in termcap ^? is the same as ^_; Delete is \\177"));
        }
        return c == '?' && separator == ',' ? 0x7f : (char) (c & 0x1f);
    }

    private char escape(String name) {
        int octal = 0;
        int digits = 0;
        for (;
                digits < 3
                        && at < text.length()
                        && text.charAt(at) >= '0'
                        && text.charAt(at) <= (digits == 0 ? '7' : '9');
                digits++) {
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
                joinedLine = lineEnd(at) + 1;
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
