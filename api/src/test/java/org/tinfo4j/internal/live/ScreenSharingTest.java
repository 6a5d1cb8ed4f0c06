package org.tinfo4j.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.support.Stage;

/** How the live region shares the screen with the program's own sequences, other writers, children and the shell. */
class ScreenSharingTest {
    private static final String ERASE_ROWS = "\r^[K^[C^[J\r";

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void textAndEditsWaitForAChildInTheirOrder() {
        stage.open("").region(region -> region.setChildHasScreen(true));
        stage.print("a").println("b").captured("cé^[D").sent("");
        stage.region(LiveRegion::releaseHeld).sent("").region(region -> {
            assertTrue(region.childHasScreen() && region.holdsText());
            region.setChildHasScreen(false);
            region.releaseHeld();
            assertFalse(region.childHasScreen() || region.holdsText());
        });
        stage.sent("ab\r\ncé\b");
    }

    @Test
    void aPromptWaitsForAChildToo() {
        stage.open("").region(region -> {
            region.setChildHasScreen(true);
            region.setOthersWrite(true);
        });
        stage.prompt("> ").line("a|").endLine("").sent("");
    }

    @Test
    void ourRowsAreOffTheScreenWhileOthersWrite() {
        stage.open("").status("S").region(region -> region.setOthersWrite(true)).sent(ERASE_ROWS);
        stage.status("T")
                .sent("")
                .region(region -> region.setOthersWrite(false))
                .shows("|T");
        stage.region(region -> region.setOthersWrite(false)).sent("");
    }

    @Test
    void textThatMayHaveReachedTheScreenIsNeverDrawnOver() {
        stage.open("")
                .foreign("ab")
                .region(region -> region.notePossibleText(false))
                .status("S")
                .shows("ab|/S");
        stage.open("")
                .region(region -> region.notePossibleText(true))
                .status("S")
                .sent("\rS\r");
        stage.open("").print("a").foreign("\r\n").region(region -> region.notePossibleText(true));
        stage.status("S").shows("a/|S");
        stage.open("").print("a").foreign("b").region(region -> region.notePossibleText(false));
        stage.prompt("").print("log\n").shows("ab/log/|");
    }

    @Test
    void rawBytesEndARowOnlyWithANewline() {
        stage.open("")
                .status("S")
                .call(printer -> printer.writeRaw(new byte[0]))
                .sent("");
        stage.call(printer -> printer.writeRaw(new byte[] {'a'})).shows("a|/S");
        stage.call(printer -> printer.writeRaw(new byte[] {'b', '\r', '\n'})).shows("ab/|S");
    }

    @Test
    void aLentScreenKeepsTheLineAndLosesTheStatus() {
        stage.open("").prompt("> ").line("ab|").region(region -> {
            region.setLent(true);
            region.setOthersWrite(true);
        });
        stage.shows("> ab/|").foreign("$ fg").region(region -> {
            region.setLent(false);
            region.setOthersWrite(false);
        });
        stage.shows("> ab/$ fg/> ab|");
        stage.open("").status("S").region(region -> region.setLent(true)).sent(ERASE_ROWS + "\rS\r");
    }

    @Test
    void ourRowsAreErasedBeforeTheScreenIsSwitched() {
        stage.open("").status("S").region(LiveRegion::prepareToSwitchScreen).sent(ERASE_ROWS + "\rS\r");
        stage.open("").prompt("> ").region(LiveRegion::prepareToSwitchScreen).sent(ERASE_ROWS + "\r> ");
    }

    @Test
    void aJobInTheBackgroundLeavesItsLineAndStartsAnewBelowTheShell() {
        stage.open("").prompt("> ").line("ab|");
        stage.device.inBackground = true;
        stage.line("abc|").sent("").foreign("\r\n$ fg");
        stage.device.inBackground = false;
        stage.line("abc|").shows("> ab/$ fg/> abc|");
        stage.device.inBackground = true;
        stage.endLine("").sent("");
    }

    @Test
    void aLineTakesThePlaceOfStatusLinesUntilItEnds() {
        stage.open("").status("S").prompt("> ").shows("> |").println("log").shows("log/> |");
        stage.endLine("").shows("log/>/|S");
    }

    @Test
    void aLineGivesWayToCapturedEditsAndToAClearedScreen() {
        stage.open("").print("a\n").prompt("> ").captured("^[Ab").shows("b/> |");
        stage.call(printer -> printer.put(StringCapability.CLEAR_SCREEN)).shows("> |");
        stage.print("x")
                .call(printer -> printer.put(StringCapability.CARRIAGE_RETURN))
                .print("y")
                .shows("y/> |");
    }

    @Test
    void aBellDisturbsNothing() {
        stage.open("bel=ding").status("S").captured("\007").sent("ding");
    }

    @Test
    void onlyAChangeOfSizeRedraws() {
        stage.open("").region(region -> assertFalse(region.resize(new Size(6, 10)) || region.hasStatus()));
        stage.status("abcdefgh").resize(6, 10).sent("").resize(6, 5).sent(ERASE_ROWS + "\rabcd\r");
        stage.resize(7, 5).sent(ERASE_ROWS + "\rabcd\r");
        stage.region(region -> assertTrue(region.resize(new Size(7, 5)) && region.hasStatus()));
        stage.open("").prompt("> ").region(region -> assertTrue(region.resize(new Size(6, 10))));
    }

    @Test
    void aSizeThatNobodyAnnouncedIsFoundAtTheNextDrawing() {
        stage.open("").status("S").device.size = new Size(6, 4);
        stage.status("abcdefgh").sent(ERASE_ROWS + "\rabc\r");
        stage.open("").status("S").status().device.size = new Size(6, 4);
        stage.prompt("").line("abcd|").sent("abcd \r");
    }

    @Test
    void heldTextIsBoundedByWhatItCosts() {
        HeldText held = new HeldText();
        var pen = stage.open("").printer.session().pen();
        String text = "a".repeat((1 << 20) - 96);
        String link = "u".repeat(48);
        held.add(text, Style.PLAIN, link, pen);
        held.add(Stage.styled(text), Style.PLAIN, null, pen);
        assertEquals(0, held.dropped());
        held.add("", Style.PLAIN, null, pen);
        assertEquals(text.length(), held.dropped());
    }

    @Test
    void aCapabilityIsSentInTheCurrentStyleWithOurRowsOutOfItsWay() {
        stage.open("").status("S").call(printer -> printer.put(StringCapability.CLR_EOL));
        stage.sent(ERASE_ROWS + "^[K\rS\r");
        stage.open("msgr@").call(printer -> {
            printer.setStyle(Style.PLAIN.bold());
            printer.put(StringCapability.CLR_EOL);
            printer.moveBy(0, 1);
        });
        stage.sent("^[1m^[K^[m^[C^[1m");
    }

    @Test
    void aSavedPlaceIsReachedByMotionsOnceOurRowsHaveUsedTheTerminals() {
        stage.open("")
                .print("a")
                .captured("^7bc")
                .status("S")
                .status()
                .captured("^8")
                .sent("\r^[C");
    }
}
