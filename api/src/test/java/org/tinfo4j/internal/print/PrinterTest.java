package org.tinfo4j.internal.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.description.StringCapability.CURSOR_ADDRESS;
import static org.tinfo4j.description.StringCapability.PARM_RIGHT_CURSOR;
import static org.tinfo4j.description.StringCapability.RESTORE_CURSOR;
import static org.tinfo4j.description.StringCapability.SAVE_CURSOR;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.text.AnsiParser;
import org.tinfo4j.support.Stage;

class PrinterTest {
    @RegisterExtension
    final Stage stage = new Stage();

    /** Without a saved place, the cursor comes back from status lines only if the motion was noted. */
    @Test
    void everyWayOfMovingIsFollowed() {
        List<Consumer<Printer>> ways = List.of(
                printer -> printer.put(CURSOR_ADDRESS, 1, 3),
                printer -> printer.put(CURSOR_ADDRESS, new int[] {1, 3}),
                printer -> printer.put("cup", new Object[] {1, 3}),
                printer -> printer.put(PARM_RIGHT_CURSOR, new int[] {2}),
                printer -> printer.put("cuf", new Object[] {2}),
                printer -> printer.move(null, 1, 3),
                printer -> printer.moveBy(0, 2));
        for (Consumer<Printer> way : ways) {
            stage.open("sc@").captured("^[H^[Ja\nb").status("S").call(way).shows("a/b/|S");
            stage.status().shows("a/b  |");
        }
    }

    @Test
    void aMotionStopsAtTheWindowsEdge() {
        stage.open("").call(printer -> printer.moveBy(-99, 99)).sent("^[6A^[10C");
        stage.call(printer -> printer.moveBy(99, -99)).sent("^[6B^[10D");
        stage.call(printer -> printer.move(null, Integer.MAX_VALUE, Integer.MAX_VALUE))
                .sent("^[6;10H");
    }

    @Test
    void nineParametersAreTheMost() {
        stage.open("").call(printer -> printer.put(CURSOR_ADDRESS, new int[9])).sent("^[1;1H");
        stage.call(printer -> printer.put(CURSOR_ADDRESS, new int[0])).sent("^[1;1H");
        stage.call(printer -> printer.put(CURSOR_ADDRESS)).sent("^[1;1H");
        Exception error =
                assertThrows(IllegalArgumentException.class, () -> stage.printer.put(CURSOR_ADDRESS, new int[10]));
        assertEquals("cup: more than nine parameters", error.getMessage());
    }

    @Test
    void theProgramsSavedPlaceOutlastsStatusLines() {
        stage.open("")
                .print("a")
                .call(printer -> printer.put(SAVE_CURSOR))
                .print("bc")
                .status("S");
        stage.call(printer -> printer.put(RESTORE_CURSOR)).shows("a|bc/S");
    }

    @Test
    void textFromOutsideKeepsToItsLineAndIsSentAtItsEnd() {
        Printer printer = stage.open("").printer;
        AnsiParser parser = new AnsiParser(Style.PLAIN);
        printer.printAnsi(parser, "ab\033[A\033[D\033[?25l");
        assertEquals("", stage.device.take());
        printer.printAnsi(parser, "\n");
        assertEquals("ab\b\r\n", stage.device.take());
    }

    @Test
    void capturedTextSwitchesAFeatureOnceAndCloseUndoesIt() {
        stage.open("civis=^[?25l, cnorm=^[?25h").captured("^[?25h").sent("");
        stage.captured("^[?25l").sent("^[?25l").captured("^[?25l").sent("");
        stage.captured("^[?25h").sent("^[?25h").captured("^[?25l").sent("^[?25l");
        stage.printer.session().close();
        assertEquals("^[?25h", stage.device.take());
    }

    @Test
    void capturedTextShowsOnAnAlternateScreenOfItsOwn() {
        stage.open("smcup=^[?1049h, rmcup=^[?1049l").captured("^[?1049hab").sent("^[?1049hab");
    }

    @Test
    void theEndOfAFloodUnderStatusLinesIsSentOnRequest() {
        Printer printer = stage.open("").status("S").printer;
        AnsiParser parser = new AnsiParser(Style.PLAIN);
        printer.printCaptured(parser, "first\n");
        assertTrue(stage.device.take().contains("first"));
        for (int i = 0; i < 100; i++) {
            printer.printCaptured(parser, i + "\n");
        }
        printer.sendPaced();
        assertTrue(stage.device.take().endsWith("99\r\n\rS\r"));
        assertFalse(printer.completeForReader());
        printer.print("a", null, false);
        assertTrue(printer.completeForReader());
    }

    @Test
    void progressIsFromZeroToAHundredPercent() {
        stage.openUnknown(
                "",
                options ->
                        options.description = Description.builder("ms-terminal").build());
        Progress progress = new Progress(stage.printer.session());
        assertEquals("^]9;4;3;0\007", stage.device.take());
        progress.set(0, false);
        assertEquals("^]9;4;1;0\007", stage.device.take());
        progress.set(100, true);
        assertEquals("^]9;4;2;100\007", stage.device.take());
        assertThrows(IllegalArgumentException.class, () -> progress.set(-1, false));
        assertThrows(IllegalArgumentException.class, () -> progress.set(101, false));
        progress.end();
        assertEquals("^]9;4;0;0\007", stage.device.take());
    }
}
