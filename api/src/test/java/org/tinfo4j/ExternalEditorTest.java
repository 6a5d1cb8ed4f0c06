package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** Another library's editor at the foot of the screen. */
@Timeout(30)
class ExternalEditorTest {
    private final FakeDevice device = new FakeDevice();
    private final BlockingQueue<String> handed = new LinkedBlockingQueue<>();

    @Test
    void itGetsOtherThreadsLinesAndCapturedOnesAndTheRestFollowsItsEnd() throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.statusLines().set(List.of("STATUS"));
            terminal.captureSystemStreams();
            Scope editor = terminal.externalLineEditor(
                    line -> handed.add(line + " " + line.runs().size()));
            assertTrue(device.take().endsWith("^[J\r</hide>"));
            terminal.print("own").flush();
            Threads.start(() -> terminal.print("one", Style.PLAIN.bold())
                            .println("two")
                            .print("1%\r2%"))
                    .get();
            System.out.print("\r\033[Kdone\r\nrest");
            assertEquals(List.of("onetwo 2", "done 1", "own"), List.of(handed.take(), handed.take(), device.take()));
            editor.close();
            assertTrue(device.take().matches("(?s)rest<hide>.*STATUS.*"));
        }
    }

    @Test
    void whatItPrintsOrRefusesGoesToTheScreen() throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.externalLineEditor(line -> {
                terminal.print("<" + Integer.parseInt(line.toString()) + ">").flush();
            });
            Threads.start(() -> terminal.println("1").println("no number")).get();
            StringBuilder sent = new StringBuilder();
            Threads.await(() -> sent.append(device.take()).toString().equals("<1>no number\n"));
        }
    }

    @Test
    void closingLosesNoLineOfAnEditorThatIsBusy() throws Exception {
        CountDownLatch busy = new CountDownLatch(1);
        Terminal terminal = device.remote(MODERN).open();
        terminal.externalLineEditor(line -> {
            handed.add(line.toString());
            assertDoesNotThrow(() -> busy.await());
        });
        Threads.start(() -> terminal.println("taken").println("waiting")).get();
        assertEquals("taken", handed.take());
        terminal.close();
        busy.countDown();
        assertEquals("taken\nwaiting\n", device.take());
    }

    @Test
    void aLineThatTheEditorPutOffIsPrintedOnceBelowItsRow() throws Exception {
        BlockingQueue<StyledText> putOff = new LinkedBlockingQueue<>();
        Terminal terminal = device.remote(MODERN).open();
        terminal.externalLineEditor(putOff::add);
        Threads.start(() -> terminal.println("shown").println("put off")).get();
        terminal.println(putOff.take());
        terminal.writeRaw(new byte[] {'>'});
        assertEquals("put off", putOff.take().toString());
        terminal.close();
        assertEquals("shown\n>\nput off\n", device.take());
    }

    @Test
    void otherThreadsPromptsWaitForTheOutermostScopeAndItsOwnDoNot() throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            Scope editor = terminal.externalLineEditor(line -> {});
            terminal.externalLineEditor(line -> {}).close();
            Threads.Task<String> other =
                    Threads.start(() -> terminal.readLine().orElseThrow()).awaitWaiting();
            device.type("own\rother\r");
            assertEquals("own", terminal.readLine().orElseThrow());
            editor.close();
            assertEquals("other", other.get());
        }
    }

    @Test
    void closingEndsAPromptThatWaitsForTheEditor() throws Exception {
        Terminal terminal = device.remote(MODERN).open();
        terminal.externalLineEditor(line -> {});
        Threads.Task<Boolean> other =
                Threads.start(() -> terminal.readLine().isEmpty()).awaitWaiting();
        terminal.close();
        assertTrue(other.get());
    }
}
