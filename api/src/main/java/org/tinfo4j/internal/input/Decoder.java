package org.tinfo4j.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Event.KeyPress;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;

/**
 * Cuts input into events. It answers only once the bytes allow one reading, or when told that no more are coming, so
 * the events do not depend on how the bytes were split. Not thread-safe.
 */
public final class Decoder {
    private static final int MAX_SEQUENCE = KeyTable.MAX_SEQUENCE;

    private static final char ESC = 0x1b;
    private static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";
    private static final String STRING_INTRODUCERS = "]P_^X";
    private static final Pattern CURSOR_REPORT = Pattern.compile("\033\\[\\d+;\\d+R");

    /** An event and the index after its bytes. */
    private record Match(Event event, int end) {}

    private final KeyTable keys;
    private final Charset charset;
    private final StringBuilder pending = new StringBuilder(0);
    private boolean inPaste;
    private boolean expectsCursorReport;
    /** The start of a sequence that passed the limit, while its remainder is skipped. */
    private @Nullable String overlong;

    public Decoder(Description description, Charset charset) {
        keys = KeyTable.of(description);
        // Bytes above 127 mean nothing in ASCII, and are most likely UTF-8.
        this.charset = charset.equals(US_ASCII) ? UTF_8 : charset;
    }

    public void feed(byte[] bytes, int length) {
        pending.append(new String(bytes, 0, length, ISO_8859_1));
    }

    /** While true, a report of the cursor's position is not mistaken for F3 with modifiers. */
    void expectCursorReport(boolean expected) {
        expectsCursorReport = expected;
    }

    /** Whether bytes wait that a pause would settle. A paste waits for its end however long that takes. */
    boolean isUnfinished() {
        return (pending.length() > 0 || overlong != null) && !inPaste;
    }

    /** Whether the waiting bytes are a key as they stand: Escape, or Alt with a character that starts sequences. */
    boolean isAmbiguous() {
        return overlong == null && pending.length() > 0 && pending.length() <= 2 && pending.charAt(0) < 0x80;
    }

    /** The next event, or null if there is none yet. {@code settle} says that no more bytes are on their way. */
    public @Nullable Event next(boolean settle) {
        Match match = inPaste ? paste(settle) : overlong != null ? skipOverlong(overlong, settle) : match(0, settle);
        if (match == null) {
            return null;
        }
        pending.delete(0, match.end());
        if (pending.length() == 0 && pending.capacity() > 64) {
            pending.trimToSize();
        }
        if (match.event() instanceof Event.Unknown unknown && unknown.sequence().equals(PASTE_START)) {
            inPaste = true;
            return next(settle);
        }
        return match.event();
    }

    private @Nullable Match match(int start, boolean settle) {
        if (start == pending.length()) {
            return null;
        }
        if (expectsCursorReport) {
            Matcher report = CURSOR_REPORT.matcher(pending).region(start, pending.length());
            if (report.lookingAt()) {
                return unknown(start, report.end());
            }
        }
        String input = pending.substring(start, Math.min(pending.length(), start + keys.longest()));
        if (!settle && keys.continues(input)) {
            return null;
        }
        Map.Entry<String, KeyPress> described = keys.match(input);
        if (described != null) {
            return new Match(described.getValue(), start + described.getKey().length());
        }
        return pending.charAt(start) == ESC ? escape(start, settle) : character(start, settle);
    }

    private @Nullable Match escape(int start, boolean settle) {
        Match alone = new Match(KeyPress.of(Key.ESCAPE), start + 1);
        int available = pending.length() - start;
        if (available == 1) {
            return settle ? alone : null;
        }
        char second = pending.charAt(start + 1);
        if (second == '[' || second == 'O' || STRING_INTRODUCERS.indexOf(second) >= 0) {
            if (available > 2 && !Character.isISOControl(pending.charAt(start + 2))) {
                return sequence(start, second, settle);
            }
            return available > 2 || settle ? new Match(KeyPress.character(second, Modifier.ALT), start + 2) : null;
        }
        if (start > 0) {
            return alone;
        }
        Match after = match(1, settle);
        if (after == null) {
            return null;
        }
        // A second Escape is Alt only in front of a key's sequence, which is how rxvt sends Alt with an arrow.
        boolean altKey = after.event() instanceof KeyPress key
                && key.key() != Key.ESCAPE
                && !key.modifiers().contains(Modifier.ALT);
        return altKey ? new Match(Keys.with((KeyPress) after.event(), Set.of(Modifier.ALT)), after.end()) : alone;
    }

    private @Nullable Match sequence(int start, char introducer, boolean settle) {
        if (introducer == '[' && pending.charAt(start + 2) == 'M') {
            return olderMouse(start, settle);
        }
        int end = endOf(introducer, start + 2);
        if ((end < 0 ? pending.length() : end) - start > MAX_SEQUENCE) {
            if (start > 0) {
                return new Match(KeyPress.of(Key.ESCAPE), start + 1);
            }
            String head = pending.substring(0, MAX_SEQUENCE);
            // The last byte stays, in case it is the first half of the terminator.
            pending.delete(0, MAX_SEQUENCE - 1);
            overlong = head;
            return skipOverlong(head, settle);
        }
        if (end < 0) {
            return settle ? unknown(start, pending.length()) : null;
        }
        return new Match(ControlSequence.decode(pending.substring(start, end)), end);
    }

    /** Where a sequence ends, or -1 if it has not. A byte that cannot belong to it ends it early. */
    private int endOf(char introducer, int from) {
        boolean isString = introducer != '[' && introducer != 'O';
        for (int at = from; at < pending.length(); at++) {
            char c = pending.charAt(at);
            if (!isString && (c < ' ' || c >= '@')) {
                return c >= '@' && c <= '~' ? at + 1 : at;
            }
            if (isString && c == ESC) {
                return at + 1 == pending.length() ? -1 : pending.charAt(at + 1) == '\\' ? at + 2 : at;
            }
            if (isString && c < ' ') {
                return c == 7 ? at + 1 : at;
            }
        }
        return -1;
    }

    private @Nullable Match skipOverlong(String head, boolean settle) {
        int end = endOf(head.charAt(1), 0);
        if (end < 0 && !settle) {
            pending.delete(0, Math.max(0, pending.length() - 1));
            return null;
        }
        overlong = null;
        return new Match(new Event.Unknown(head), end < 0 ? pending.length() : end);
    }

    /** The X10 form, from terminals that ignore the request for SGR: three bytes, each offset by 32. */
    private @Nullable Match olderMouse(int start, boolean settle) {
        int end = start + 6;
        if (end > pending.length()) {
            return settle ? unknown(start, pending.length()) : null;
        }
        Event mouse = ControlSequence.mouse(
                pending.charAt(end - 3) - 32, pending.charAt(end - 2) - 32, pending.charAt(end - 1) - 32, false);
        return mouse == null ? unknown(start, end) : new Match(mouse, end);
    }

    private @Nullable Match character(int start, boolean settle) {
        if (pending.charAt(start) < 0x80) {
            return new Match(Keys.typing(pending.charAt(start)), start + 1);
        }
        ByteBuffer bytes = bytes(start, Math.min(pending.length(), start + 4));
        for (int length = 1; length <= bytes.capacity(); length++) {
            CharBuffer text = CharBuffer.allocate(2);
            CoderResult result = charset.newDecoder().decode(bytes.clear().limit(length), text, false);
            if (result.isError()) {
                return unknown(start, start + result.length());
            }
            if (text.position() > 0) {
                int codePoint = Character.codePointAt(text.flip(), 0);
                return Character.isISOControl(codePoint)
                        ? unknown(start, start + length)
                        : new Match(Keys.typing(codePoint), start + length);
            }
        }
        return settle || bytes.capacity() == 4 ? unknown(start, start + bytes.capacity()) : null;
    }

    private @Nullable Match paste(boolean settle) {
        int end = pending.indexOf(PASTE_END);
        if (end >= 0 ? end > MAX_SEQUENCE : pending.length() >= MAX_SEQUENCE + (settle ? 1 : PASTE_END.length())) {
            // Decoding stops short of a character that the limit would cut in two.
            ByteBuffer piece = bytes(0, MAX_SEQUENCE);
            CharBuffer text = CharBuffer.allocate(MAX_SEQUENCE);
            charset.newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE)
                    .decode(piece, text, false);
            return new Match(new Event.Paste(text.flip().toString(), false), piece.position());
        }
        if (end < 0 && !settle) {
            return null;
        }
        inPaste = false;
        String text = charset.decode(bytes(0, end < 0 ? pending.length() : end)).toString();
        return new Match(new Event.Paste(text, true), end < 0 ? pending.length() : end + PASTE_END.length());
    }

    private ByteBuffer bytes(int start, int end) {
        return ByteBuffer.wrap(pending.substring(start, end).getBytes(ISO_8859_1));
    }

    private Match unknown(int start, int end) {
        return new Match(new Event.Unknown(pending.substring(start, end)), end);
    }
}
