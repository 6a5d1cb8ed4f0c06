package org.tinfo4j.internal.live;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.description.Description;
import org.tinfo4j.support.Grid;
import org.tinfo4j.support.Stage;
import org.tinfo4j.support.Threads;
import org.tinfo4j.support.Types;

/** A line that is edited after a prompt of our own. */
class RowsViewTest {
    private static final String ERASE_ROWS = "\r^[K^[C^[J\r";

    @RegisterExtension
    final Stage stage = new Stage();

    @Test
    void onlyWhatChangesIsSent() {
        stage.open("").prompt("> ").sent("> ");
        stage.line("abc|").sent("abc").line("abc|").sent("");
        stage.line("a|bc").sent("\b\b").line("ab|c").sent("^[C");
        stage.line("abX|c").sent("^[KXc\b").line("a\t|").sent("\b\b^[K ");
        stage.line("|a\t").endLine("!").sent("^[2C!\r\n").shows("> a !/|");
        stage.status("S").shows("> a !/|S");
    }

    @Test
    void aLineGrowsAndShrinksByRows() {
        stage.open("").prompt("> ").line("abcdefg|").shows("> abcdefg|");
        stage.line("abcdefgh|").shows("> abcdefgh/|");
        stage.line("abcdefg|h").shows("> abcdefg|h");
        stage.line("abcdefgh|ijklmnopqrst").shows("> abcdefgh/|ijklmnopqr/st");
        stage.line("abcdefghijklmnopqrs|t").shows("> abcdefgh/ijklmnopqr/s|t");
        stage.line("|abcdefghi").shows("> |abcdefgh/i");
        stage.line("abcdefg漢|").shows("> abcdefg/漢|");
        stage.line("|").shows("> |");
    }

    @Test
    void theLastColumnStaysFreeWhereItWouldWrap() {
        stage.open("xenl@").prompt("> ").line("abcdefgh|").shows("> abcdefg/h|");
    }

    @Test
    void aLineOfSeveralRowsIsLeftAsTextThatTheTerminalWraps() {
        stage.open("").prompt("> ").line("abcdefghi|").endLine("!");
        stage.sent("^[A" + ERASE_ROWS + "> abcdefghi!\r\n");
        stage.open("").prompt("> ").line("abcdef|").endLine("!!").sent("!!\r\n");
        stage.open("").prompt("> ").line("abcdefg|").endLine("!!").sent(ERASE_ROWS + "> abcdefg!!\r\n");
        stage.open("").prompt("> ").line("|abcdefgh").endLine("").sent("abcdefgh\r\n");
    }

    @Test
    void aPromptMayHaveRowsOfItsOwn() {
        stage.open("").prompt("0123456789ab\nc\n> ").line("x|").shows("0123456789/ab/c/> x|");
        stage.print("log\n").shows("log/0123456789/ab/c/> x|");
        stage.endLine("").shows("log/0123456789/ab/c/> x/|");
    }

    @Test
    void theRowsAroundTheCursorShowAndScrollOnlyWhenTheyMust() {
        String rows = "1111111111222222222233333333334444444444555555555566666666667";
        String upper = "1111111111/2222222222/3333333333/4444444444/5555555555";
        stage.open("").prompt("0123456789").line("|" + rows).shows("0123456789/|" + upper);
        stage.line(rows + "|").shows(upper.substring(11) + "/6666666666/7|");
        stage.line(rows.replaceFirst("3", "|3")).shows("2222222222/|" + upper.substring(22) + "/6666666666/7");
        stage.line("|" + rows).shows("|" + upper + "/6666666666");
        stage.line("|" + rows.substring(0, 50)).shows("0123456789/|" + upper);
    }

    @Test
    void unfinishedTextStaysOnTheScreenAboveTheLine() {
        stage.open("").prompt("> ").line("ab|").print("log").shows("log/> ab|");
        stage.line("a".repeat(49) + "|").shows("log/" + "aaaaaaaaaa/".repeat(4) + "a|");
        stage.line("ab|").print("!").shows("log!/> ab|");
        stage.line("abcdefghi|").endLine("").shows("log!/> abcdefgh/i/|");
    }

    @Test
    void theCursorCrossesDisputedTextByPrintingIt() {
        stage.open("").prompt("> ").line("a😀b|").showsAtEitherWidth("> a😀b|");
        stage.line("a😀|b").sent("\r> a😀").line("a|😀b").sent("\r^[3C");
        stage.line("a😀|b").sent("😀").line("a😀b|").sent("^[C").showsAtEitherWidth("> a😀b|");
    }

    @Test
    void theCallersUnfinishedLineIsTheStartOfThePrompt() {
        stage.open("").print("Name").prompt(": ").sent(": ").print("log\n").shows("log/Name: |");
        stage.open("").print("top\n0123456789ab").prompt("").line("x|").print("log\n");
        stage.shows("top/log/0123456789/abx|");
        stage.open("").print("0123456789").prompt("").shows("0123456789/|");
        stage.print("log\n").shows("log/0123456789/|");
    }

    @Test
    void anotherThreadsUnfinishedLineCanGoOnAboveThePrompt() throws Exception {
        stage.open("");
        Threads.start(() -> stage.print("work")).get();
        stage.prompt("> ").shows("work/> |").print("ed").shows("worked/> |");
        stage.open("");
        Threads.start(() -> stage.print("Name")).get();
        stage.prompt("").line("x|").shows("Namex|");
    }

    @Test
    void someoneElsesTextBeforeThePromptIsNeverErased() {
        stage.openUnknown("", options -> {})
                .foreign("$$")
                .prompt("> ")
                .line("ab|")
                .shows("$$> ab|");
        stage.print("log\n").shows("$$log/> ab|");
        stage.openUnknown("", options -> {}).foreign("$$").prompt("ab\n> ").shows("$$/ab/> |");
        stage.openUnknown("", options -> {}).foreign("$$").print("0123456789").prompt("> ");
        stage.shows("$$01234567/89> |");
    }

    @Test
    void aResizeErasesFromTheFirstRowAndDrawsAnew() {
        stage.open("").prompt("> ").line("abcdefghi|").resize(6, 6);
        stage.sent("^[A" + ERASE_ROWS + "\r> abcd\r\nefghi");
    }

    @Test
    void aTerminalThatWrapsOldRowsAnewHasMoreOfThemToErase() {
        reflowing().startInBlankRow().prompt("> ").line("abcdefghi|").resize(6, 6);
        stage.sent("^[2A" + ERASE_ROWS + "\r> abcd\r\nefghi");
        reflowing().startInBlankRow().prompt("> ").line("abcd|").resize(6, 6);
        stage.sent(ERASE_ROWS + "\r> abcd\r\n");
        reflowing().startInBlankRow().prompt("> ").line("abcd|e").resize(6, 6);
        stage.sent("^[A" + ERASE_ROWS + "\r> abcd\r\ne\b");
        reflowing().startInBlankRow().prompt("> ").line("abc😀|").resize(6, 6);
        stage.sent(ERASE_ROWS + "\r> abc\r\n😀");
        reflowing().prompt("> ").line("abcde|").resize(6, 6).sent("^[A" + ERASE_ROWS + "\r> abcd\r\ne");
        reflowing().prompt("> ").resize(6, 6).sent("\b\b^[K      \r^[K\r> ");
    }

    private Stage reflowing() {
        Description.Builder tmux = Description.builder("tmux");
        Types.parse(Grid.TYPE).settings().forEach(tmux::set);
        return stage.openUnknown("", options -> options.description = tmux.build());
    }
}
