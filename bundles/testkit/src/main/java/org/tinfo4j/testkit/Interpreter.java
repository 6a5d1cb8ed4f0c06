package org.tinfo4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.StyledText;

/** Plays UTF-8 with ECMA-48's and xterm's common sequences onto a screen, as if through a tty, where a newline starts a line. */
final class Interpreter {
    private static final Pattern TOKEN = Pattern.compile(
            "\033\\[([<-?]?)([0-;]*+)([ -/]*+[@-~])|\033[]P_^X][^\007\033]*+(?:\007|\033\\\\)|\033(?![]\\[P_^X])([ -/]*+[0-~])|[^\033]");

    private final Screen screen;
    private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private ByteBuffer undecoded = ByteBuffer.allocate(0);
    private String unfinished = "";
    private String lastPrinted = " ";

    Interpreter(Screen screen) {
        this.screen = screen;
    }

    void play(byte[] bytes) {
        undecoded = ByteBuffer.allocate(undecoded.remaining() + bytes.length)
                .put(undecoded)
                .put(bytes)
                .flip();
        CharBuffer decoded = CharBuffer.allocate(undecoded.remaining());
        decoder.decode(undecoded, decoded, false);
        String text = unfinished + decoded.flip();
        Matcher token = TOKEN.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (token.region(at, text.length()).lookingAt()) {
                play(token);
                at = token.end();
            } else if (token.hitEnd()) {
                break;
            } else {
                at++;
            }
        }
        unfinished = text.substring(at);
    }

    private void play(Matcher token) {
        if (token.group(3) != null
                && token.group(3).equals("m")
                && token.group(1).isEmpty()) {
            screen.pen = StyledText.fromAnsi(token.group() + " ", screen.pen)
                    .runs()
                    .get(0)
                    .style();
        } else if (token.group(3) != null) {
            int[] numbers = Arrays.stream((token.group(2) + ";;").split("[;:]", -1))
                    .mapToInt(digits -> digits.length() > 4 ? 9999 : Integer.parseInt("0" + digits))
                    .toArray();
            controlSequence(token.group(1) + token.group(3), numbers);
        } else if (token.group(4) != null) {
            escape(token.group(4));
        } else if (!token.group().startsWith("\033")) {
            character(token.group());
        }
    }

    private void character(String character) {
        switch (character) {
            case "\r" -> screen.moveTo(screen.cursor().row(), 0);
            case "\n" -> escape("E");
            case "\b" -> screen.moveBy(0, -1);
            case "\t" -> screen.tab(1);
            default -> {
                if (!Character.isISOControl(character.charAt(0))) {
                    lastPrinted = character;
                    screen.print(character);
                }
            }
        }
    }

    private void escape(String name) {
        switch (name) {
            case "7" -> screen.save();
            case "8" -> screen.restore();
            case "D" -> screen.index(1);
            case "M" -> screen.index(-1);
            case "E" -> {
                screen.index(1);
                character("\r");
            }
            default -> {}
        }
    }

    private void controlSequence(String name, int[] numbers) {
        int count = Math.max(1, numbers[0]);
        Position cursor = screen.cursor();
        switch (name) {
            case "A" -> screen.moveBy(-count, 0);
            case "B", "e" -> screen.moveBy(count, 0);
            case "C", "a" -> screen.moveBy(0, count);
            case "D" -> screen.moveBy(0, -count);
            case "E" -> screen.moveTo(cursor.row() + count, 0);
            case "F" -> screen.moveTo(cursor.row() - count, 0);
            case "G", "`" -> screen.moveTo(cursor.row(), count - 1);
            case "d" -> screen.moveTo(count - 1, cursor.column());
            case "H", "f" -> screen.moveTo(count - 1, numbers[1] - 1);
            case "I" -> screen.tab(count);
            case "Z" -> screen.tab(-count);
            case "J" -> screen.eraseInScreen(numbers[0]);
            case "K" -> screen.eraseInRow(numbers[0]);
            case "X" -> screen.eraseCells(count);
            case "L" -> screen.insertRows(count);
            case "M" -> screen.insertRows(-count);
            case "@" -> screen.insertCells(count);
            case "P" -> screen.insertCells(-count);
            case "S" -> screen.scroll(count);
            case "T" -> screen.scroll(-count);
            case "b" -> Collections.nCopies(count, lastPrinted).forEach(screen::print);
            case "r" -> screen.setRegion(count, numbers[1]);
            case "s" -> screen.save();
            case "u" -> screen.restore();
            case "?h", "?l" -> Arrays.stream(numbers).forEach(mode -> privateMode(mode, name.equals("?h")));
            default -> {}
        }
    }

    private void privateMode(int mode, boolean on) {
        switch (mode) {
            case 7 -> screen.wraps = on;
            case 25 -> screen.cursorVisible = on;
            case 47, 1047 -> screen.useAlternate(on);
            case 1049 -> {
                escape(on ? "7" : "8");
                screen.useAlternate(on);
            }
            default -> {}
        }
    }
}
