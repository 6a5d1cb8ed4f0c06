package org.tinfo4j.internal.live;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.support.Stage;

class StatusRowsTest {
    private static final String ERASE_ROWS = "\r^[K^[C^[J\r";

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void theyAreCutToTheScreenAndDrawnOnlyWhenTheyChange() {
        stage.open("").status("0123456789", "^[1mb").sent("\r012345678\r\n^[1mb^[m\r^[A");
        stage.status("0123456789", "^[1mb").sent("");
        stage.status("0123456789", "c")
                .shows("|012345678/c")
                .status("0123456789")
                .shows("|012345678");
        stage.status("1", "2", "3", "4", "5", "6").shows("|1/2/3/4/5").status().sent(ERASE_ROWS);
    }

    @Test
    void theCursorStaysAtTheEndOfTheTextIfTheTerminalKeepsItsPlace() {
        stage.open("")
                .print("ab")
                .status("S", "T")
                .sent("^D^D^[2A^7^D\rS\r\nT^8")
                .status()
                .sent("^[J");
        stage.print("\r").status("S").status().sent("^D^[1K^[J^[A");
        stage.open("").print("\n\n\n\n\n😀").status("S", "T").showsAtEitherWidth("/////😀|/S/T");
    }

    @Test
    void otherwiseItWaitsAtTheirStartAndComesBack() {
        for (String lacks : List.of("ri@", "sc@", "rc@", "el1@")) {
            stage.open(lacks)
                    .print("ab")
                    .status("S", "T")
                    .shows("ab/|S/T")
                    .status()
                    .shows("ab|");
            stage.print("😀").status("S").sent("");
        }
    }

    @Test
    void aFullRowWaitsToWrapAgainWhenTheyGo() {
        stage.open("").print(Stage.styled("01234567^[1m漢")).status("S").shows("01234567漢/|S");
        stage.status().sent(ERASE_ROWS + "^[A^[8C^[1m漢^[m").print("x").shows("01234567漢/x|");
        stage.open("").call(printer -> printer.printLink("0123456789", "u")).status("S");
        stage.status().sent(ERASE_ROWS + "^[A^[9C^]8;;u^\\9^]8;;^\\");
        stage.open("").print("01234567😀").status("S").sent("");
    }

    @Test
    void aRowOfUnknownContentIsLeftFirst() {
        stage.openUnknown("", options -> {})
                .foreign("$ ")
                .status("S")
                .shows("$/|S")
                .print("a\n")
                .shows("$/a/|S");
        stage.openUnknown("", options -> {}).status("S").shows("|S");
    }

    @Test
    void theyNeverScrollAScreenThatTheProgramAddresses() {
        stage.open("").captured("^[3;1Hab").status("S").shows("//ab|");
        stage.captured("^[J").status("1", "2", "3", "4").shows("//ab|/1/2/3");
    }

    @Test
    void theRowsNumberFollowsTheScrollingThatTheyCause() {
        stage.open("")
                .captured("^[2J^[6;1Hab")
                .status("S", "T")
                .captured("^[5;1Hc")
                .shows("/////ab/c|/S/T");
    }

    @Test
    void aMarkThatFollowsThemJoinsItsLetterAgain() {
        for (String lacks : List.of("", "ri@")) {
            String erasure = lacks.isEmpty() ? "^[J" : ERASE_ROWS + "^[A^[3C";
            stage.open(lacks)
                    .print("a漢")
                    .status("S")
                    .status()
                    .sent(erasure)
                    .print("\u0301")
                    .sent("\b\b漢\u0301");
            stage.status("S").status().print("b").sent("b").print("\u0301").sent("\u0301");
            stage.status("S").status().println("\ufe0f").sent("\bb\u0301\ufe0f\r\n");
        }
        stage.open("").print("ab\ra").status("S").status().print("\u0301").sent("\ba\u0301");
    }
}
