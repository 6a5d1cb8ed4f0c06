package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts output into text and whole sequences for a renderer, however writes split them. Sequences that ask for input are
 * served here, since the backend and not the console encodes the input.
 */
final class ConsoleOutput {
    private static final int LONGEST_SEQUENCE = 1 << 20;
    private static final Pattern PRIVATE_MODES = Pattern.compile("\033\\[\\?([0-9;]+)([hl])");
    private static final Pattern KITTY_KEYBOARD = Pattern.compile("\033\\[[<>]\\d*u");
    private static final Set<String> MOUSE_MODES = Set.of("1000", "1002", "1003");
    /** SGR mouse reports are the only kind; bracketed paste and the cursor-key mode have no part in input records. */
    private static final Set<String> IDLE_MODES = Set.of("1", "1006", "2004");

    private final Renderer renderer;
    private final Keyboard keyboard;
    private final ConsoleInput input;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final StringBuilder sequence = new StringBuilder();
    private ByteBuffer undecoded = ByteBuffer.allocate(0);

    ConsoleOutput(Renderer renderer, Keyboard keyboard, ConsoleInput input) {
        this.renderer = renderer;
        this.keyboard = keyboard;
        this.input = input;
    }

    synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer all = ByteBuffer.allocate(undecoded.remaining() + length)
                .put(undecoded)
                .put(bytes, offset, length)
                .flip();
        CharBuffer decoded = CharBuffer.allocate(all.remaining());
        decoder.decode(all, decoded, false);
        undecoded = ByteBuffer.allocate(all.remaining()).put(all).flip();
        String text = decoded.flip().toString();
        for (int at = 0; at < text.length(); ) {
            if (sequence.length() > 0 || text.charAt(at) == '\033') {
                extendSequence(text.charAt(at++));
            } else {
                int end = text.indexOf('\033', at) < 0 ? text.length() : text.indexOf('\033', at);
                // A NUL is padding, which a console would show as a blank.
                renderer.text(text.substring(at, end).replace("\0", ""));
                at = end;
            }
        }
        renderer.flush();
    }

    private void extendSequence(char c) throws IOException {
        sequence.append(c);
        if (isComplete(c) || sequence.length() > LONGEST_SEQUENCE) {
            String whole = sequence.toString();
            sequence.setLength(0);
            dispatch(whole);
        }
    }

    private boolean isComplete(char last) {
        int length = sequence.length();
        char introducer = length < 2 ? 0 : sequence.charAt(1);
        if ("]P_^X".indexOf(introducer) >= 0) {
            return last == 7 || (last == '\\' && sequence.charAt(length - 2) == '\033');
        }
        return introducer == '[' ? length > 2 && last >= '@' : length > 1 && last >= '0';
    }

    private void dispatch(String whole) throws IOException {
        Matcher modes = PRIVATE_MODES.matcher(whole);
        if (modes.matches()) {
            for (String mode : modes.group(1).split(";", -1)) {
                privateMode(mode, modes.group(2));
            }
        } else if (whole.equals("\033[6n")) {
            renderer.flush();
            input.reportCursor();
        } else if (!KITTY_KEYBOARD.matcher(whole).matches()) {
            renderer.sequence(whole);
        }
    }

    private void privateMode(String mode, String action) throws IOException {
        if (MOUSE_MODES.contains(mode)) {
            keyboard.reportMouse(action.equals("h"));
        } else if (mode.equals("1004")) {
            keyboard.reportFocus(action.equals("h"));
        } else if (!IDLE_MODES.contains(mode)) {
            renderer.sequence("\033[?" + mode + action);
        }
    }

    void close() throws IOException {
        try {
            keyboard.reportMouse(false);
        } finally {
            renderer.close();
        }
    }
}
