package org.tinfo4j.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.display.Style.PLAIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.support.Stage;
import org.tinfo4j.support.Threads;

/** Lines on their way to another library's editor, which this thread owns. */
class HandedLinesTest {
    @RegisterExtension
    final Stage stage = new Stage();

    private final Runnable onLine = new CountDownLatch(1)::countDown;
    private final HandedLines lines = new HandedLines(onLine);

    private List<String> takeAll() {
        List<String> taken = new ArrayList<>();
        for (StyledText line = lines.take(); line != null; line = lines.take()) {
            taken.add(line.toString());
        }
        return taken;
    }

    @Test
    void aLineIsHandedOverWholeAndInItsLastForm() {
        lines.add("1%\r", PLAIN, null);
        lines.add("2", PLAIN, null);
        assertNull(lines.announcement());
        lines.add("%\r\n\nx\ry\nrest", PLAIN, null);
        assertSame(onLine, lines.announcement());
        assertEquals(List.of("2%", "", "y"), takeAll());
        assertEquals("rest", lines.takeUnfinished().toString());
    }

    @Test
    void aLinkIsKeptIfItsTargetIsAUri() {
        lines.add("a", PLAIN, "http://a/");
        lines.add("b", PLAIN, "no uri");
        assertEquals(
                List.of(Optional.of("http://a/"), Optional.empty()),
                lines.takeUnfinished().runs().stream().map(StyledText.Run::link).toList());
    }

    @Test
    void aLineThatNeverEndsIsHandedOverInParts() {
        lines.add("a".repeat(1 << 16), PLAIN, null);
        assertNull(lines.take());
        lines.add("a", PLAIN, null);
        assertEquals((1 << 16) + 1, lines.take().length());
    }

    @Test
    void beyondTwoMillionCharactersTheOldestLinesAreDroppedWithANotice() {
        String half = "a".repeat((1 << 20) - 127) + "\n";
        for (int round = 0; round < 2; round++) {
            lines.add(half + half, PLAIN, null);
            assertEquals(
                    2, takeAll().stream().filter(line -> line.startsWith("a")).count());
        }
        lines.add("\n" + half + half, PLAIN, null);
        assertEquals("[1 earlier lines were dropped]", lines.take().toString());
        assertEquals(2, takeAll().size());
        lines.add(half.strip().repeat(3), PLAIN, null);
        assertTrue(lines.take().length() > 1 << 21, "the newest line stays, however long");
    }

    @Test
    void linesThatAnEditorNeverShowsAreForgottenBeyondSixteenMillionCharacters() {
        String quarter = "a".repeat((1 << 22) - 64);
        UnshownLines unshown = lines.unshown();
        StyledText first = StyledText.of("first", PLAIN);
        StyledText second = StyledText.of("second", PLAIN);
        StyledText large = StyledText.of(quarter, PLAIN);
        stage.open("").region(region -> region.startHanding(lines));
        unshown.add(first);
        unshown.add(second);
        stage.region(region -> region.setLent(true)).sent("first\r\nsecond\r\n");
        stage.region(region -> region.stopHanding(lines));
        unshown.add(large);
        assertFalse(unshown.remove(large));
        for (int i = 0; i < 3; i++) {
            unshown.add(large);
        }
        unshown.add(StyledText.of(quarter.substring(64 + second.length()), PLAIN));
        assertFalse(unshown.remove(first));
        assertTrue(unshown.remove(second));
        assertFalse(unshown.remove(large));
    }

    @Test
    void capturedTextIsCollectedWithoutItsMotionsUntilTheEditorLeaves() {
        stage.open("bel=ding").region(region -> region.startHanding(lines));
        stage.captured("a^[Aé\007\nrest").sent("ding").print("own").sent("own");
        stage.region(region -> region.stopHanding(lines)).sent("aé\r\nrest");
        stage.region(region -> region.stopHanding(lines)).captured("!").sent("!");
    }

    @Test
    void theEditorsLastRowIsUnknownWhenItLeaves() {
        stage.open("").region(region -> region.startHanding(lines)).foreign("> ");
        stage.region(region -> region.stopHanding(lines)).status("S").shows(">/|S");
    }

    @Test
    void lendingTheScreenPrintsEachUnshownLineOnce() {
        stage.open("")
                .region(region -> region.startHanding(lines))
                .captured("1\n2\n3\n4")
                .print("> ");
        StyledText first = lines.handOver();
        StyledText second = lines.handOver();
        stage.region(region -> region.setLent(true))
                .sent("\r\n1\r\n2\r\n3\r\n4")
                .captured("5")
                .sent("5");
        stage.region(region -> region.setLent(false)).captured("6\n");
        StyledText sixth = lines.handOver();
        stage.println(second).sent("").region(region -> region.setLent(true)).sent("6\r\n");
        stage.println(first).sent("").println(sixth).sent("").println(sixth).sent("6\r\n");
    }

    @Test
    void anEditorThatDrawsWhileItIsGivenALineHasShownIt() {
        stage.open("").region(region -> region.startHanding(lines)).captured("1\n2\n3\n");
        lines.handOver();
        stage.println("not the deliverer");
        lines.setDeliverer(Thread.currentThread());
        lines.handOver();
        stage.captured("two\n").sent("two\r\n");
        lines.handOver();
        stage.call(printer -> printer.writeRaw(new byte[] {'3', '\n'}));
        stage.region(region -> region.setLent(true)).sent("1\r\n");
    }

    @Test
    void anEditorCannotDrawWhileAnotherThreadHasLentTheScreen() throws Exception {
        Runnable draw = () -> stage.call(printer -> printer.writeRaw(new byte[] {'>'}));
        stage.open("").region(region -> region.startHanding(lines));
        Threads.start(() -> stage.region(region -> region.setLent(true))).get();
        draw.run();
        stage.sent("");
        Threads.start(() -> stage.call(printer -> draw.run())).get();
        stage.shows(">|").region(region -> region.setLent(false));
        draw.run();
        stage.sent(">").region(region -> region.setLent(true));
        draw.run();
        stage.sent(">");
    }
}
