package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.display.Size;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** The bytes and the pace of status lines. How they look on a screen is tested on libvterm and in tmux. */
@Timeout(30)
class StatusLinesTest {

    private final FakeDevice device = new FakeDevice();

    private static boolean hasTimer() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("tinfo4j-status"));
    }

    /** Gogo's {@code System.out} finds a command's session so, on the threads that the command starts too. */
    @Test
    void everyWriterHasTheCallersThreadLocals() {
        ThreadLocal<String> session = new InheritableThreadLocal<>();
        session.set("the caller's");
        Map<String, String> writers = new ConcurrentHashMap<>();
        device.writesInTime = false;
        device.onWrite = text -> writers.put(Thread.currentThread().getName(), String.valueOf(session.get()));
        try (Terminal terminal = device.local(MODERN).open();
                StatusLines status = terminal.statusLines()) {
            Threads.await(() -> {
                status.set(List.of("at " + System.nanoTime()));
                return writers.containsKey("tinfo4j-status");
            });
        } finally {
            session.remove();
        }
        assertEquals("the caller's", writers.get("tinfo4j-write"));
        assertEquals("the caller's", writers.get("tinfo4j-status"));
    }

    @Test
    void textGoesAboveAndEverythingIsUndone() {
        try (Terminal terminal = device.local(MODERN).size(3, 6).open()) {
            StatusLines status = terminal.statusLines();
            assertEquals(Optional.of(FakeDevice.COOKED.withEcho(false)), device.modes());
            status.set(List.of("a\tbcdefg\nh", "no room"));
            assertEquals("<hide>a bcd\n\rh\r^[A", device.take());
            terminal.flush();
            assertEquals("", device.take());
            terminal.print("ab").flush();
            assertEquals("\r^[Jab\n\ra bcd\n\rh\r^[A", device.take());
            status.close();
            assertEquals("\r^[J^[A^[2C</hide>", device.take());
            assertEquals(Optional.of(FakeDevice.COOKED), device.modes());
        }
    }

    @Test
    void theyMakeWayForTheAlternateScreenAndTheShell() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.statusLines().set(List.of("s"));
            for (Supplier<Scope> other : List.<Supplier<Scope>>of(terminal::alternateScreen, terminal::shellMode)) {
                device.take();
                Scope scope = other.get();
                assertTrue(device.take().startsWith("\r^[J</hide>"));
                scope.close();
                assertTrue(device.take().endsWith("<hide>s\r"));
            }
        }
    }

    @Test
    void aResizeCutsThemAnew() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.statusLines().set(List.of("abcdef"));
            device.take();
            terminal.resize(new Size(5, 4));
            terminal.flush();
            assertEquals("\r^[Jabc\r", device.take());
        }
    }

    @Test
    void aFloodEndsWithTheLastUpdateAndLeavesNoThread() {
        List<String> writes = new CopyOnWriteArrayList<>();
        device.onWrite = writes::add;
        try (Terminal terminal = device.remote(MODERN).open()) {
            StatusLines status = terminal.statusLines();
            for (int i = 0; i <= 20_000; i++) {
                status.set(List.of("step " + i));
            }
            Threads.await(() -> writes.get(writes.size() - 1).contains("step 20000"));
            assertTrue(writes.size() < 2000, writes.size() + " writes");
            status.set(List.of("never mind"));
        }
        assertFalse(hasTimer());
    }

    @Test
    void aPipeGetsNothingOfThem() {
        device.terminal = false;
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.statusLines().set(List.of("status"));
            terminal.println("log");
        }
        assertEquals("log\n", device.take());
    }

    /** A slash stands for a carriage return. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "abcdef|/^[J",
                "abcdefg|/^[J^[A^[C",
                "abcde漢|/^[J^[A^[2C",
                "a\tb|/^[J^[A^[3C",
                "abc\ra|/^[J^[A^[C",
                "\001é|/^[J^[A^[3C",
                "a\n|/^[J"
            })
    void theCursorReturnsToWhereAnUnfinishedLineEnded(String textAndErasure) {
        String text = textAndErasure.substring(0, textAndErasure.indexOf('|'));
        try (Terminal terminal = device.remote(MODERN).size(9, 6).open()) {
            StatusLines status = terminal.statusLines();
            status.set(List.of("s"));
            terminal.print(text).flush();
            device.take();
            status.close();
            assertEquals(
                    textAndErasure.substring(text.length() + 1) + "</hide>",
                    device.take().replace('\r', '/'));
            terminal.println().println().flush();
            assertEquals(text.equals("abcdef") ? "\n" : "\n\n", device.take());
        }
    }
}
