package org.tinfo4j.lanterna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.input.MouseAction;
import com.googlecode.lanterna.input.MouseActionType;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;
import org.tinfo4j.testkit.TestTerminal;

@Timeout(30)
class LanternaTerminalTest {
    private final TestTerminal test = TestTerminal.open("xterm-256color");
    private final LanternaTerminal lanterna = new LanternaTerminal(test.terminal());

    @AfterEach
    void close() {
        test.close();
    }

    @Test
    void aScreenIsDrawnAndGivenBack() throws IOException {
        test.terminal().println("shell");
        TerminalScreen screen = new TerminalScreen(lanterna);
        screen.startScreen();
        screen.setCursorPosition(null);
        screen.newTextGraphics()
                .setForegroundColor(TextColor.ANSI.RED_BRIGHT)
                .setBackgroundColor(new TextColor.Indexed(99))
                .putString(3, 1, "a漢b", SGR.BOLD, SGR.UNDERLINE);
        screen.refresh();
        assertEquals(List.of("", "   a漢b"), test.screen().subList(0, 2));
        assertEquals(
                Style.PLAIN
                        .bold()
                        .underline(Underline.SINGLE)
                        .foreground(Color.BRIGHT_RED)
                        .background(Color.palette(99)),
                test.styleAt(1, 6));
        assertTrue(test.isRaw() && !test.isCursorVisible());
        lanterna.close();
        assertEquals("shell", test.screen().get(0));
        assertTrue(!test.isRaw() && test.isCursorVisible());
    }

    @Test
    void eventsBecomeStrokesAndResizes() {
        List<TerminalSize> sizes = new ArrayList<>();
        lanterna.addResizeListener((source, size) -> sizes.add(size));
        assertNull(lanterna.pollInput());
        test.press(Key.TAB, Modifier.SHIFT)
                .resize(10, 40)
                .type("\003")
                .paste("a\r\n")
                .click(2, 7)
                .endInput();
        assertEquals(new KeyStroke(KeyType.ReverseTab), lanterna.readInput());
        assertEquals(new KeyStroke('c', true, false), lanterna.readInput());
        assertEquals(List.of(new TerminalSize(40, 10)), sizes);
        assertEquals(new KeyStroke('a', false, false), lanterna.readInput());
        assertEquals(new KeyStroke(KeyType.Enter), lanterna.readInput());
        MouseAction down = (MouseAction) lanterna.readInput();
        assertEquals(
                List.of(MouseActionType.CLICK_DOWN, 1, new TerminalPosition(7, 2)),
                List.of(down.getActionType(), down.getButton(), down.getPosition()));
        assertTrue(((MouseAction) lanterna.readInput()).isMouseUp());
        assertEquals(KeyType.EOF, lanterna.readInput().getKeyType());
    }
}
