package org.tinfo4j.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;

/**
 * Turns text with escape sequences, split anywhere, into runs of plain text with a style and a link, and into edits. Every
 * other sequence is dropped, as is every other control character but newline, carriage return and tab. It never goes back
 * in the text, and holds at most one link.
 */
public final class AnsiParser {
    private static final int LONGEST_LINK = 4096;
    private static final char ESC = 0x1b;
    private static final char BEL = 0x07;
    private static final char VT = 0x0b;
    private static final char CAN = 0x18;
    private static final char SUB = 0x1a;

    /** Where the runs go. */
    public interface Sink {
        void text(CharSequence text, int from, int to, Style style, @Nullable String link);

        /** The commonest run: printable ASCII with no link. */
        default void ascii(String text, int from, int to, Style style) {
            text(text, from, to, style, null);
        }

        /** The style's background is what an erasure leaves behind. */
        default void edit(Edit edit, int first, int second, Style style) {}
    }

    private enum State {
        TEXT,
        ESCAPE,
        INTERMEDIATE,
        CONTROL_SEQUENCE,
        COMMAND,
        OTHER_STRING
    }

    private final Sgr parameters = new Sgr();
    private final StringBuilder command = new StringBuilder(0);
    private State state = State.TEXT;
    private Style style;
    private Style savedStyle;
    private @Nullable String link;

    public AnsiParser(Style start) {
        style = start;
        savedStyle = start;
    }

    public void parse(CharSequence text, Sink sink) {
        parse(text.toString(), false, sink);
    }

    /** Whether a text holds no control sequence but whole changes of style, and so can start no edit. */
    public static boolean isOnlyStyledText(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.startsWith("\033[", at)) {
                at += 2;
                while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= ';') {
                    at++;
                }
                if (!text.startsWith("m", at)) {
                    return false;
                }
            } else if (!isText(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    /** Parses what goes to a file or pipe, where everything but an escape sequence is data. */
    public void parseData(String bytes, Sink sink) {
        parse(bytes, true, sink);
    }

    private void parse(String text, boolean isData, Sink sink) {
        for (int at = 0, end = text.length(); at < end; ) {
            if (state != State.TEXT) {
                at += continueSequence(text.charAt(at), sink) ? 1 : 0;
                continue;
            }
            int start = at;
            int endOfAscii = endOfAscii(text, at);
            at = isData ? endOfData(text, endOfAscii) : endOfText(text, endOfAscii);
            if (at > start && at == endOfAscii && link == null) {
                sink.ascii(text, start, at, style);
            } else if (at > start) {
                sink.text(text, start, at, style, link);
            }
            if (at < end) {
                at = control(text, at, sink);
            }
        }
    }

    private static int endOfAscii(String text, int start) {
        int end = text.length();
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (c < ' ' || c > '~') {
                return at;
            }
        }
        return end;
    }

    private static int endOfText(String text, int start) {
        int end = text.length();
        for (int at = start; at < end; at++) {
            if (!isText(text.charAt(at))) {
                return at;
            }
        }
        return end;
    }

    private static int endOfData(String bytes, int start) {
        int escape = bytes.indexOf(ESC, start);
        return escape < 0 ? bytes.length() : escape;
    }

    /** Returns the index of what follows. */
    private int control(String text, int at, Sink sink) {
        switch (text.charAt(at)) {
            case ESC -> {
                return readRendition(text, at + 1, text.length());
            }
            case '\b' -> sink.edit(Edit.LEFT, 1, 0, style);
            case '\f', VT -> sink.edit(Edit.INDEX, 1, 0, style);
            case BEL -> sink.edit(Edit.BELL, 0, 0, style);
            default -> {}
        }
        return at + 1;
    }

    /** Reads the commonest sequence without any change of state, and returns how far that got. */
    private int readRendition(String text, int afterEscape, int end) {
        int at = afterEscape;
        if (at == end || text.charAt(at) != '[') {
            state = State.ESCAPE;
            return at;
        }
        parameters.start();
        while (++at < end) {
            char c = text.charAt(at);
            if (c == 'm') {
                style = parameters.applyTo(style);
                return at + 1;
            } else if (c < '0' || c > ';') {
                break;
            }
            parameters.add(c);
        }
        state = State.CONTROL_SEQUENCE;
        return at;
    }

    private static boolean isText(char c) {
        return c >= ' ' ? c < 0x7f || c >= 0xa0 : c == '\n' || c == '\r' || c == '\t';
    }

    /** Returns false if the character ends the sequence without being part of it. */
    private boolean continueSequence(char c, Sink sink) {
        boolean inString = state == State.COMMAND || state == State.OTHER_STRING;
        if (c < ' ' || (c >= 0x7f && !inString)) {
            // A line's end stops even a string, so that a stray introducer does not swallow the rest of a log.
            boolean endsCommand = state == State.COMMAND && (c == BEL || c == ESC);
            if (endsCommand) {
                finishCommand();
            }
            state = State.TEXT;
            return c == CAN || c == SUB || (endsCommand && c == BEL);
        }
        switch (state) {
            case ESCAPE -> {
                begin(c);
                escape(c, sink);
            }
            case INTERMEDIATE -> state = c < '0' ? State.INTERMEDIATE : State.TEXT;
            case CONTROL_SEQUENCE -> {
                if (c < '@') {
                    parameters.add(c);
                } else {
                    state = State.TEXT;
                    finishControlSequence(c, sink);
                }
            }
            case COMMAND -> {
                if (command.length() <= LONGEST_LINK) {
                    command.append(c);
                }
            }
            case OTHER_STRING, TEXT -> {}
        }
        return true;
    }

    private void begin(char introducer) {
        parameters.start();
        command.setLength(0);
        state = switch (introducer) {
            case '[' -> State.CONTROL_SEQUENCE;
            case ']' -> State.COMMAND;
            case 'P', 'X', '^', '_' -> State.OTHER_STRING;
            default -> introducer < '0' ? State.INTERMEDIATE : State.TEXT;
        };
    }

    private void escape(char last, Sink sink) {
        switch (last) {
            case '7' -> {
                savedStyle = style;
                sink.edit(Edit.SAVE_CURSOR, 0, 0, style);
            }
            case '8' -> {
                style = savedStyle;
                sink.edit(Edit.RESTORE_CURSOR, 0, 0, style);
            }
            case 'D' -> sink.edit(Edit.INDEX, 1, 0, style);
            case 'E' -> sink.text("\n", 0, 1, style, link);
            case 'M' -> sink.edit(Edit.REVERSE_INDEX, 1, 0, style);
            case 'c' -> {
                // Programs send a full reset in order to clear the screen.
                style = Style.PLAIN;
                sink.edit(Edit.TO_CELL, 0, 0, style);
                sink.edit(Edit.ERASE_IN_SCREEN, 2, 0, style);
            }
            default -> {}
        }
    }

    private void finishControlSequence(char last, Sink sink) {
        if (last == 'm') {
            style = parameters.applyTo(style);
        } else if (parameters.arePlain()) {
            edit(last, sink);
        } else if (parameters.arePrivate() && (last == 'h' || last == 'l')) {
            for (int i = 0; i < parameters.count(); i++) {
                sink.edit(Edit.PRIVATE_MODE, parameters.parameter(i), last == 'h' ? 1 : 0, style);
            }
        }
    }

    private void edit(char last, Sink sink) {
        int count = Math.max(1, parameters.parameter(0));
        switch (last) {
            case 'A' -> sink.edit(Edit.UP, count, 0, style);
            case 'B', 'e' -> sink.edit(Edit.DOWN, count, 0, style);
            case 'C', 'a' -> sink.edit(Edit.RIGHT, count, 0, style);
            case 'D' -> sink.edit(Edit.LEFT, count, 0, style);
            case 'E', 'F' -> {
                sink.edit(last == 'E' ? Edit.DOWN : Edit.UP, count, 0, style);
                sink.edit(Edit.TO_COLUMN, 0, 0, style);
            }
            case 'G', '`' -> sink.edit(Edit.TO_COLUMN, count - 1, 0, style);
            case 'd' -> sink.edit(Edit.TO_ROW, count - 1, 0, style);
            case 'H', 'f' -> sink.edit(Edit.TO_CELL, count - 1, Math.max(1, parameters.parameter(1)) - 1, style);
            case 'J' -> sink.edit(Edit.ERASE_IN_SCREEN, parameters.parameter(0), 0, style);
            case 'K' -> sink.edit(Edit.ERASE_IN_LINE, parameters.parameter(0), 0, style);
            case 'X' -> sink.edit(Edit.ERASE_CHARACTERS, count, 0, style);
            case 'P' -> sink.edit(Edit.DELETE_CHARACTERS, count, 0, style);
            case '@' -> sink.edit(Edit.INSERT_CHARACTERS, count, 0, style);
            case 'L' -> sink.edit(Edit.INSERT_LINES, count, 0, style);
            case 'M' -> sink.edit(Edit.DELETE_LINES, count, 0, style);
            case 'S' -> sink.edit(Edit.SCROLL_UP, count, 0, style);
            case 'T' -> sink.edit(Edit.SCROLL_DOWN, count, 0, style);
            case 's' -> sink.edit(Edit.SAVE_CURSOR, 0, 0, style);
            case 'u' -> sink.edit(Edit.RESTORE_CURSOR, 0, 0, style);
            default -> {}
        }
    }

    private void finishCommand() {
        boolean isLink = command.length() > 2 && command.charAt(0) == '8' && command.charAt(1) == ';';
        int target = isLink ? command.indexOf(";", 2) + 1 : 0;
        if (target > 0) {
            link = target == command.length() || command.length() > LONGEST_LINK
                    ? null
                    : toAscii(command.substring(target));
        }
    }

    private static String toAscii(String target) {
        StringBuilder ascii = new StringBuilder();
        for (byte b : target.getBytes(UTF_8)) {
            if (b > ' ' && b < 0x7f) {
                ascii.append((char) b);
            } else {
                ascii.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return ascii.toString();
    }
}
