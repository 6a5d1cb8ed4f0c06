package org.tinfo4j.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.tinfo4j.display.Size;

/**
 * Each case is some steps, an arrow, and what is then known. A step is a word with its numbers, or text in quotes. The
 * screen has 6 rows of 10 columns, and the cursor starts in a blank row whose number is unknown.
 */
class CursorTest {
    private static void assertKnown(String cases) {
        assertKnown(true, "size,6,10 fresh ", cases);
    }

    private static void assertKnown(boolean delaysWrap, String start, String cases) {
        for (String each : cases.lines().toList()) {
            String[] sides = each.split(" -> ", -1);
            Cursor cursor = new Cursor(delaysWrap);
            Cursor.Mark mark = cursor.mark();
            for (String step : (start + sides[0]).split(" ", -1)) {
                if (step.equals("mark")) {
                    mark = cursor.mark();
                } else if (step.equals("return")) {
                    cursor.returnTo(mark);
                } else if (step.startsWith("'")) {
                    step.replace("'", "").codePoints().forEach(cursor::advance);
                } else {
                    take(cursor, step.split(",", -1));
                }
            }
            for (String fact : sides[1].split(" ", -1)) {
                String name = fact.replaceAll("!|=.*", "");
                Object value = ask(cursor, mark, name);
                assertEquals(fact, value instanceof Boolean is ? (is ? "" : "!") + name : name + "=" + value, each);
            }
        }
    }

    private static void take(Cursor cursor, String[] step) {
        int first = step.length > 1 ? Integer.parseInt(step[1]) : 0;
        int second = step.length > 2 ? Integer.parseInt(step[2]) : 0;
        switch (step[0]) {
            case "size" -> cursor.measure(new Size(first, second));
            case "fresh" -> cursor.reachFreshRow();
            case "forget" -> cursor.forget();
            case "blur" -> cursor.blur();
            case "settle" -> cursor.settle();
            case "text" -> cursor.advanceNarrow(first, 'x');
            case "tab" -> cursor.tab();
            case "cr" -> cursor.carriageReturn();
            case "nl" -> cursor.newline();
            case "by" -> cursor.moveBy(first, second);
            case "to" -> cursor.moveTo(first, second);
            case "column" -> cursor.moveToColumn(first);
            case "row" -> cursor.moveToRow(first);
            case "el" -> cursor.eraseInLine(first);
            case "ed" -> cursor.eraseInScreen(first);
            case "edit" -> cursor.editRow();
            case "push" -> cursor.pushDown(first);
            case "pull" -> cursor.pullUp(first);
            case "extend" -> cursor.extendBy(first);
            default -> throw new IllegalArgumentException(step[0]);
        }
    }

    private static Object ask(Cursor cursor, Cursor.Mark mark, String name) {
        return switch (name) {
            case "column" -> cursor.column();
            case "leftmost" -> cursor.leftmostColumn();
            case "wrapped" -> cursor.rowsWrapped();
            case "used" -> cursor.rowsToFreeRow();
            case "free" -> cursor.freeRows();
            case "last" -> cursor.lastCluster();
            case "lastLength" -> cursor.lastCluster().length();
            case "toMark" -> cursor.rowsTo(mark);
            case "top" -> cursor.isInTopRow();
            case "unknown" -> cursor.isUnknown();
            case "startUnknown" -> cursor.startIsUnknown();
            case "doubtful" -> cursor.isDoubtful();
            case "overwrites" -> cursor.overwrites();
            case "atEnd" -> cursor.isAtEndOfText();
            case "waits" -> cursor.waitsToWrap();
            case "mayWait" -> cursor.mayWaitToWrap();
            case "indifferent" -> cursor.isIndifferentToWraps();
            default -> throw new IllegalArgumentException(name);
        };
    }

    @Test
    void aFullRowWaitsToWrap() {
        assertKnown("""
                fresh -> column=0 used=0 free=5 !unknown !atEnd !doubtful !top !indifferent
                text,9 -> column=9 used=1 free=5 atEnd !waits !overwrites
                text,10 -> column=10 wrapped=0 waits !mayWait
                text,11 -> column=1 wrapped=1 used=1 toMark=-1 !doubtful
                text,30 -> column=10 wrapped=2 waits
                text,9 '漢' -> column=2 wrapped=1
                text,8 '漢' -> column=10 waits
                text,9 'a' -> column=10 waits
                text,15 cr -> column=0 wrapped=0 used=1 overwrites !atEnd
                text,15 nl -> column=0 wrapped=0 used=0 !overwrites
                """);
    }

    @Test
    void withoutTheDelayItWrapsAtOnce() {
        assertKnown(false, "size,6,10 fresh ", """
                text,10 -> column=0 wrapped=1 used=0 last=
                text,11 -> column=1 used=1 last=x
                forget text,10 -> column=0 used=1
                """);
    }

    @Test
    void textThatWasPrintedBeforeTheSizeWasKnownWrapsThen() {
        assertKnown(true, "", """
                text,25 -> column=25 indifferent startUnknown
                text,25 by,-1,0 -> !indifferent
                to,1,1 ed,2 -> !indifferent
                text,25 size,6,10 -> column=5 wrapped=2 !doubtful
                '漢' text,23 size,6,10 -> column=5 leftmost=1
                '漢' text,8 size,6,10 -> waits
                'é' text,24 size,6,10 -> !doubtful
                '漢' nl text,25 size,6,10 -> !doubtful
                """);
    }

    @Test
    void aResizeForgetsWhatTerminalsDoDifferently() {
        assertKnown("""
                text,4 size,6,5 -> column=4 !startUnknown last=x
                text,5 size,6,5 -> column=4 startUnknown last=
                text,12 size,6,20 -> column=2 startUnknown
                text,12 size,7,10 -> column=2 !startUnknown
                to,0,0 size,6,10 -> top
                to,0,0 size,7,10 -> !top
                to,0,0 size,6,11 -> !top
                """);
    }

    @Test
    void disputedWidthsLeaveARangeOfColumns() {
        assertKnown("""
                '😀😀' -> column=4 leftmost=2 doubtful atEnd !mayWait
                '😀😀' settle -> leftmost=4 !doubtful
                '\u200d' -> column=0 leftmost=0 used=1
                '😀' text,8 -> mayWait !waits
                '😀' text,10 -> column=2 leftmost=0 mayWait !atEnd
                '😀' text,11 -> column=3 leftmost=1 !mayWait atEnd
                '🏽' -> column=2 !mayWait
                text,10 cr '😀' by,0,1 -> column=3 leftmost=2
                """);
    }

    @Test
    void aTabGoesToTheNextStopAndNeverWraps() {
        assertKnown("""
                text,3 tab -> column=8 !doubtful last=
                tab tab -> column=9
                size,6,40 text,8 tab -> column=16
                size,6,40 '😀' text,9 tab -> column=16 leftmost=7
                text,10 tab -> column=10 leftmost=9 mayWait
                """);
    }

    @Test
    void theLastClusterIsKeptWhileItCanBePrintedAgain() {
        assertKnown("""
                'a漢' -> last=漢
                'e\u0301\u0302' -> last=e\u0301\u0302
                'e\u0301a' -> last=a
                '😀\u200d' -> last=
                'a' by,0,1 -> last=
                'a' el,0 -> last=a
                'a' el,1 -> last=
                """ + "'e" + "\u0301".repeat(200) + "' -> lastLength=127");
    }

    @Test
    void othersTextMakesTheStartOfTheRowUnknown() {
        assertKnown("""
                text,3 forget -> unknown column=0 used=0 !overwrites
                forget cr -> unknown
                forget text,1 -> !unknown startUnknown
                forget text,1 cr -> !startUnknown
                forget nl -> !unknown
                blur -> startUnknown !unknown used=1 overwrites
                to,0,0 fresh -> !top
                """);
    }

    @Test
    void aRelativeMotionStopsAtTheEdges() {
        assertKnown("""
                text,5 by,0,-2 -> column=3 overwrites !doubtful
                text,5 by,0,2 -> column=7 !overwrites
                text,5 by,0,0 -> column=5 !overwrites
                text,5 by,0,-9 -> column=0
                by,0,99 -> column=9 used=1
                by,0,2 by,0,-1 -> !overwrites
                text,10 by,0,-3 -> column=7 leftmost=6
                text,10 by,0,0 -> column=9 !doubtful
                text,10 by,0,-10 -> column=0 !doubtful
                '😀' text,8 by,0,-3 -> column=7 leftmost=5
                '😀' text,10 by,0,1 -> column=9 leftmost=0 wrapped=1
                text,20 by,0,-3 -> column=7 leftmost=6
                text,12 by,0,1 -> wrapped=0
                to,2,0 by,-9,0 -> top toMark=2
                to,2,0 by,9,0 -> free=0 toMark=-3
                by,-99,0 -> used=6 toMark=6
                """);
    }

    @Test
    void rowsThatItGoesUpOverHoldTextUntilItIsSureToHavePassedThem() {
        assertKnown("""
                text,1 by,-2,0 -> used=3 free=3 overwrites !atEnd
                text,1 by,-2,0 by,1,0 -> used=2
                by,-2,0 by,2,0 -> used=0
                by,-2,0 push,2 by,3,0 -> used=2
                by,-2,0 push,3 by,1,0 by,3,0 -> used=3
                by,-2,0 push,3 nl by,3,0 -> used=3
                by,-3,0 nl -> used=2 overwrites
                by,-3,0 text,11 -> used=2
                by,-3,0 '😀' text,9 -> used=3
                by,-3,0 el,0 -> used=3 !overwrites
                by,-3,2 el,0 -> !atEnd
                """);
    }

    @Test
    void anAddressedScreenHasNoFreeRowsUntilItScrollsOrIsCleared() {
        assertKnown("""
                to,2,3 -> column=3 used=4 free=0 overwrites
                to,99,99 -> column=9 used=1 free=0
                text,12 forget to,2,3 -> !startUnknown
                to,2,3 ed,0 -> used=1 free=3
                to,4,0 nl -> used=1 free=0
                to,4,0 nl nl -> used=0 free=5
                to,4,0 nl nl by,-5,0 -> top
                to,2,0 to,4,0 -> used=2
                to,2,0 ed,2 -> used=0 free=5
                ed,2 to,3,0 -> used=0 free=5 !overwrites
                ed,2 to,3,0 by,-2,0 -> used=0
                ed,2 to,3,0 text,1 to,1,0 -> used=3 free=2
                to,0,0 ed,0 to,3,0 to,1,0 -> used=0 free=5
                to,0,1 ed,0 to,3,0 to,1,0 -> used=2
                to,1,0 ed,0 to,3,0 to,1,0 -> used=2
                to,0,0 ed,1 -> used=6 overwrites
                text,10 row,0 -> top column=9
                text,3 column,99 -> column=9 overwrites
                text,3 column,1 -> column=1
                ed,2 to,5,0 extend,2 by,-2,0 -> !top
                ed,2 to,5,0 extend,2 by,-3,0 -> top
                """);
    }

    @Test
    void anErasureFreesTheRowOnlyIfItTakesAllOfIt() {
        assertKnown("""
                text,3 cr el,0 -> used=0 !overwrites
                text,3 cr el,2 -> used=0 !overwrites
                text,3 cr el,1 -> used=1 overwrites
                text,3 by,0,-1 el,0 cr -> used=1
                text,3 el,2 cr -> used=0
                blur el,0 -> used=1
                by,-3,0 ed,0 -> used=0
                """);
    }

    @Test
    void insertedAndDeletedRowsMoveTheEndOfTheText() {
        assertKnown("""
                text,1 push,2 -> used=3 overwrites last=
                push,99 -> used=6
                ed,2 push,2 -> used=0 !overwrites
                by,-3,0 pull,1 -> used=2 overwrites
                by,-3,0 pull,9 -> used=0 !overwrites
                """);
    }

    @Test
    void anyEditLeavesItOpenWhetherAFullRowStillWaits() {
        assertKnown("""
                text,10 edit -> mayWait leftmost=9
                text,10 el,0 -> mayWait
                text,10 push,1 -> mayWait
                text,10 pull,1 -> mayWait
                text,9 edit -> !doubtful
                """);
    }

    @Test
    void aMarkBringsBackWhatWasKnownThere() {
        assertKnown("""
                nl '😀' mark nl nl text,1 -> toMark=-2
                '😀' mark nl text,11 return -> column=2 leftmost=1 used=3 wrapped=0 toMark=0 overwrites
                text,12 mark text,1 '😀' return -> wrapped=0
                text,10 mark nl return -> column=9
                text,10 mark size,6,20 return -> column=9
                text,8 mark size,6,5 return -> column=4
                forget text,1 mark nl return -> startUnknown
                mark return -> used=0 !overwrites
                """);
    }
}
