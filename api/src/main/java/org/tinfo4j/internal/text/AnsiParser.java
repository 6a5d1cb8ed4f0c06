package org.tinfo4j.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;

/**
 * Turns text with escape sequences, split anywhere, into runs of plain text with a style and a link. Every other
 * sequence is dropped, as is every control character but newline, carriage return and tab. It looks at each character
 * once, and holds at most one link.
 */
public final class AnsiParser {
    private static final int LONGEST_LINK = 4096;
    private static final char ESC = 0x1b;
    private static final char BEL = 0x07;
    private static final char CAN = 0x18;
    private static final char SUB = 0x1a;

    /** Where the runs go. */
    public interface Sink {
        void text(CharSequence text, int from, int to, Style style, @Nullable String link);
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
    private @Nullable String link;

    public AnsiParser(Style start) {
        style = start;
    }

    public void parse(CharSequence text, Sink sink) {
        for (int at = 0, end = text.length(); at < end; ) {
            if (state != State.TEXT) {
                at += continueSequence(text.charAt(at)) ? 1 : 0;
                continue;
            }
            int start = at;
            while (at < end && isText(text.charAt(at))) {
                at++;
            }
            if (at > start) {
                sink.text(text, start, at, style, link);
            }
            if (at < end && text.charAt(at++) == ESC) {
                state = State.ESCAPE;
                at = readRendition(text, at, end);
            }
        }
    }

    /** Reads the commonest sequence without a change of state for each character, and returns how far that got. */
    private int readRendition(CharSequence text, int afterEscape, int end) {
        int at = afterEscape;
        if (at == end || text.charAt(at) != '[') {
            return at;
        }
        parameters.start();
        state = State.CONTROL_SEQUENCE;
        while (++at < end) {
            char c = text.charAt(at);
            if (c == 'm') {
                style = parameters.applyTo(style);
                state = State.TEXT;
                return at + 1;
            } else if (c < '0' || c > ';') {
                break;
            }
            parameters.add(c);
        }
        return at;
    }

    private static boolean isText(char c) {
        return c >= ' ' ? c < 0x7f || c >= 0xa0 : c == '\n' || c == '\r' || c == '\t';
    }

    /** Returns false if the character ends the sequence without being part of it. */
    private boolean continueSequence(char c) {
        boolean inString = state == State.COMMAND || state == State.OTHER_STRING;
        if (c < ' ' || (c >= 0x7f && !inString)) {
            // A line's end stops even a string, so that a stray introducer does not swallow the rest of a log.
            if (state == State.COMMAND && (c == BEL || c == ESC)) {
                finishCommand();
            }
            state = State.TEXT;
            return c == CAN || c == SUB;
        }
        switch (state) {
            case ESCAPE -> begin(c);
            case INTERMEDIATE -> state = c < '0' ? State.INTERMEDIATE : State.TEXT;
            case CONTROL_SEQUENCE -> {
                if (c < '@') {
                    parameters.add(c);
                } else {
                    style = c == 'm' ? parameters.applyTo(style) : style;
                    state = State.TEXT;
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
