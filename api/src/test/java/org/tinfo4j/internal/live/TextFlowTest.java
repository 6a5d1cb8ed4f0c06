package org.tinfo4j.internal.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.tinfo4j.support.Stage.styled;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.support.Stage;

/** The columns of ordinary text are counted, which shows when the cursor has to find its way back from status lines. */
class TextFlowTest {
    private static final String ERASE_ROWS = "\r^[K^[C^[J\r";

    @RegisterExtension
    final Stage stage = new Stage();

    private void assertColumn(int column) {
        stage.status("S").status().sent(ERASE_ROWS + "^[A^[" + column + "C");
    }

    @Test
    void eachCharacterCountsAsItIsShown() {
        stage.open("sc@").print("é漢 ~\001\177");
        assertColumn(9);
        stage.open("sc@").print("abcd\r\t");
        assertColumn(8);
        stage.open("sc@").print(styled("^[1mab^[mc")).print(styled("é")).captured("d");
        assertColumn(5);
        stage.openUnknown("sc@", options -> options.charset = US_ASCII)
                .startInBlankRow()
                .print("漢\001");
        assertColumn(3);
    }

    @Test
    void halfACharacterWaitsForItsOtherHalfOrIsReplaced() {
        stage.open("sc@").print("\ud840").sent("").print("\udc00").sent("\ud840\udc00");
        assertColumn(2);
        stage.open("sc@").print("\ud840").print("é").sent("\ufffdé");
        assertColumn(2);
        stage.open("sc@").print("\ud840").captured("a").sent("\ufffda");
        assertColumn(2);
        stage.open("").print("\ud840").print("\r").sent("\ufffd\r");
        stage.print("\ud840").captured("^[K").sent("\ufffd^[K");
        stage.print("\ud840").call(printer -> printer.moveBy(0, 1)).sent("\ufffd^[C");
        stage.print("\ud840")
                .call(printer -> printer.put("bold", new Object[0]))
                .sent("\ufffd^[1m");
        stage.print("\ud840").region(LiveRegion::prepareToSwitchScreen).sent("\ufffd");
        stage.print("\ud840").prompt("").sent("\ufffd").endLine("");
        stage.print("\ud840").region(region -> region.setLent(true)).sent("\ufffd");
    }

    @Test
    void wholeLinesCountWhereTheyWrapOverOldText() {
        stage.open("").captured("1\n2\n3\n4\n^[4A").println("0123456789a").status("S");
        stage.shows("0123456789/a/|3/4/S").print("0123456789a\n").shows("0123456789/a/0123456789/a/|S");
        stage.open("").captured("1\n2\n3\n^[3A").println("漢漢漢漢漢漢").status("S").shows("漢漢漢漢漢/漢/|3/S");
    }

    @Test
    void aLineEndsItsStyleAndATabShowsIt() {
        stage.open("").call(printer -> printer.print("\ta\nb", Style.PLAIN.bold(), false));
        stage.sent("^[1m\ta^[m\r\n^[1mb^[m");
        stage.print(styled("^[1m\n")).sent("\r\n");
        stage.print(styled("^[1;3mé")).sent("^[1;3mé^[m");
    }

    @Test
    void aTextsOwnLinksWinOverTheOneAroundIt() {
        StyledText text = StyledText.builder()
                .append("a")
                .appendLink("b", URI.create("in"))
                .build();
        String inner = "^]8;;in^\\b^]8;;^\\";
        stage.open("").print(text).sent("a" + inner);
        stage.call(printer -> printer.printLink(text, "out")).sent("^]8;;out^\\a^]8;;^\\" + inner);
    }

    @Test
    void aLineIsDrawnAgainAsAPromptOnlyIfItIsPlainTextFromItsStart() {
        stage.open("").print("a\tb").prompt("").print("log\n").shows("log/a       b|");
        stage.open("").captured("ab^[K").prompt("").print("log\n").shows("log/ab|");
        stage.open("").captured("ab^7").prompt("").print("log\n").shows("log/ab|");
        stage.open("").captured("ab^[D").prompt("").print("log\n").shows("ab/log/|");
        stage.open("").print("ab\rc").prompt("").print("log\n").shows("cb/log/|");
        stage.open("")
                .print("ab")
                .call(printer -> printer.moveBy(0, 1))
                .prompt("")
                .print("log\n");
        stage.shows("ab/log/|");
        stage.open("").print("a".repeat(61)).prompt("").sent("");
    }

    @Test
    void aChangedBuilderDoesNotChangeThePromptThatItPrinted() {
        StringBuilder text = new StringBuilder("ab");
        stage.open("").print(text);
        text.setCharAt(0, 'X');
        stage.prompt("").print("log\n").shows("log/ab|");
    }

    @Test
    void aRowSpellsItsControlsAndExpandsItsTabs() {
        StyledText prompt = StyledText.of("abc\n\001 \177\r\tb", Style.PLAIN);
        stage.open("").region(region -> region.beginLine(prompt, Style.PLAIN)).sent("abc\r\n^A ^?   b");
    }

    @Test
    void longTextKeepsItsStylesLinksAndColumns() {
        String rows = "0123456789".repeat(10);
        stage.open("sc@").print(styled(rows + "^[1mab")).sent(rows + "^[1mab^[m");
        assertColumn(2);
        stage.open("sc@").print(styled(rows + "^[1mé")).sent(rows + "^[1mé^[m");
        stage.print("a");
        assertColumn(2);
        StyledText linked =
                StyledText.builder().appendLink(rows, URI.create("u")).build();
        stage.open("").print(linked).sent("^]8;;u^\\" + rows + "^]8;;^\\");
        stage.call(printer -> printer.printLink(styled(rows), "u")).sent("^]8;;u^\\" + rows + "^]8;;^\\");
        stage.call(printer -> printer.print(rows, Style.PLAIN.bold(), true)).sent("^[1m" + rows + "^[m\r\n");
    }

    @Test
    void aLongLineCountsTheRowsThatItCovers() {
        for (String row : new String[] {"0123456789", "漢".repeat(5)}) {
            stage.open("")
                    .captured("1\n2\n3\n4\n5\n^[5A")
                    .println(row.repeat(4))
                    .status("S");
            stage.shows((row + "/").repeat(4) + "|5/S");
        }
    }
}
