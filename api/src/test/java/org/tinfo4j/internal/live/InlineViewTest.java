package org.tinfo4j.internal.live;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.support.Stage;

/** A line that is edited after a prompt which cannot be drawn again. */
class InlineViewTest {
    private static final String NO_MOTION = "cuf@, cuf1@, cuu@, cuu1@, cud@";

    @RegisterExtension
    final Stage stage = new Stage();

    /** A carriage return makes the prompt more than plain text. */
    private Stage placedPrompt(String changes) {
        return stage.open(changes).print("x\r? ").prompt("");
    }

    @Test
    void onlyWhatChangesIsSent() {
        placedPrompt("").sent("").line("abc|").sent("abc").line("a|bc").sent("\b\b");
        stage.line("a|bcd").sent("^[2Cd\b\b\b").line("a|d").sent("d  \b\b\b");
        stage.endLine("!").sent("^[C!\r\n").status("S").shows("? ad!/|S");
    }

    @Test
    void textAfterTheLineIsLeftAlone() {
        stage.open("")
                .print("?       ]\nbelow")
                .call(printer -> printer.moveBy(-1, -3))
                .prompt("");
        stage.line("abc|").line("a|").shows("? a|     ]/below");
    }

    @Test
    void theCursorLeavesAFullRow() {
        placedPrompt("").line("abcdefgh|").sent("abcdefgh \r").shows("? abcdefgh/|");
        stage.line("abcdefghi|").shows("? abcdefgh/i|").line("a|bcdefghi").shows("? a|bcdefgh/i");
        stage.line("abcdefgh|").endLine("").shows("? abcdefgh/|");
        placedPrompt("").line("abcdefgh|").endLine("!").shows("? abcdefgh/!/|");
        stage.open("").print("x\r0123456789").prompt("").shows("0123456789/|");
        stage.open("").prompt("").sent("").endLine("").shows("/|");
    }

    @Test
    void aWideCharacterThatDoesNotFitGoesToTheNextRow() {
        placedPrompt("").line("abcdefgh|").line("abcdefg漢|x").shows("? abcdefg/漢|x");
        stage.line("abcdef漢|x").shows("? abcdef漢/|x");
    }

    @Test
    void disputedTextIsPrintedAgainFromTheSavedStart() {
        placedPrompt("").line("a|").line("a😀|b").sent("\b^7^8    ^8a😀b^8a😀");
        stage.line("a|b").sent("^8    ^8ab^8a").showsAtEitherWidth("? a|b");
        stage.line("abcdefgh|").sent("^[Ccdefgh \r").line("abcdefg|").shows("? abcdefg|");
        placedPrompt("").line("😀|").resize(6, 20).line("😀a|").sent("\b\b^7^8   ^8😀a^8😀a");
        placedPrompt("").line("abcdef😀|").sent("abcdef😀 \r");
        placedPrompt("sc@").line("😀|").sent("😀");
        placedPrompt("ed@").line("😀|").sent("😀");
    }

    @Test
    void aTerminalThatCannotMoveBacksUpAndPrintsItsWayForward() {
        stage.open(NO_MOTION)
                .prompt("> ")
                .line("a|bcd")
                .sent("abcd\b\b\b")
                .line("abc|d")
                .sent("bc");
        stage.line("abcdefghi|").line("abcdefg|hi").sent("\b\b");
        stage.print("log\n").sent("hi\r\nlog\r\n> abcdefghi\b\b");
    }

    @Test
    void whatWasTypedGivesWayAndThePromptStaysBehind() {
        placedPrompt("").line("abc|").print("log\n").shows("?/log/abc|");
        stage.open("").prompt("").line("abc|").print("log\n").shows("log/abc|");
        stage.open("").foreign("$ ").prompt("").line("abc|").print("log\n").shows("$/log/abc|");
        stage.open(NO_MOTION).prompt("").print("log").sent("log\r\n");
        stage.open(NO_MOTION).prompt("> ").print("log\r").sent("\r\nlog\r\r\n> ");
    }

    @Test
    void aLineThatOutgrowsTheWindowMovesToRowsOfItsOwn() {
        String full = "aaaaaaaaaa/";
        placedPrompt("").line("a".repeat(57) + "|").shows("? aaaaaaaa/" + full.repeat(4) + "aaaaaaaaa|");
        stage.line("a".repeat(58) + "|").shows("?/" + full.repeat(5) + "aaaaaaaa|");
    }

    @Test
    void statusLinesFollowTheTextBelowAFinishedLine() {
        stage.open("")
                .print("1\n2\n3\n4")
                .call(printer -> printer.moveBy(-3, 1))
                .prompt("");
        stage.line("abcdefghi|").endLine("").status("S").shows("1 abcdefgh/i/|3/4/S");
    }

    @Test
    void aProgramThatMovesTheCursorMeanwhileKeepsItsLayout() {
        placedPrompt("")
                .line("ab|")
                .call(printer -> printer.moveBy(1, 0))
                .print("x")
                .sent("x");
    }

    @Test
    void onTheAlternateScreenTheLineNeverGivesWay() {
        stage.open("smcup=^[?1049h, rmcup=^[?1049l").captured("^[?1049h");
        stage.prompt("> ").line("ab|").print("x").sent("x");
    }
}
