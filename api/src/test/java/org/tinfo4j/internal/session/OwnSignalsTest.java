package org.tinfo4j.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tinfo4j.support.Types.MODERN;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.Providers;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Size;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.LoggedDevice;
import org.tinfo4j.support.Types;

/** Actions for the signals of this process's own terminals. */
@Timeout(30)
class OwnSignalsTest {
    private final LoggedDevice device = new LoggedDevice();
    private final List<Object> heard = new ArrayList<>();

    @Test
    void interruptsAreCaughtWhileAScopeIsOpenAndTheNewestOfTheProcessCounts() {
        try (Terminal terminal = device.local(MODERN).open()) {
            Scope outer = terminal.onInterrupt(() -> heard.add("outer"));
            Scope inner = terminal.onInterrupt(() -> heard.add("inner"));
            try (Terminal other = new FakeDevice().local(MODERN).open()) {
                other.onInterrupt(() -> heard.add("other"));
                device.interruptAction.run();
            }
            device.interruptAction.run();
            inner.close();
            device.interruptAction.run();
            outer.close();
            assertNull(device.interruptAction);
            assertEquals(List.of("other", "inner", "outer"), heard);
        }
    }

    @Test
    void theSizeIsWatchedOnlyWhileThereIsAnAction() {
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.onResize(heard::add).close();
            assertEquals(List.of("watchSize true", "watchSize false"), device.take());
        }
    }

    @Test
    void aSizeThatChangesUnderTheShellIsToldAfterwardsAndOnce() {
        device.fake.size = new Size(10, 20);
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.onResize(heard::add);
            device.fake.listener.resized();
            Scope shell = terminal.shellMode();
            device.fake.size = new Size(5, 6);
            device.fake.listener.resized();
            assertEquals(List.of(), heard);
            shell.close();
            assertEquals(List.of(new Size(5, 6)), heard);
            device.fake.listener.resized();
            assertEquals(1, heard.size());
        }
    }

    @Test
    void theNextBackendTakesOverBoth() {
        try (Scope second = Providers.add(device, 1);
                Scope first = Providers.add(new FakeDevice(), 2);
                Terminal terminal = Terminal.builder()
                        .description(Types.parse(MODERN))
                        .environment(Map.of())
                        .open()) {
            terminal.onInterrupt(() -> heard.add("interrupt"));
            terminal.onResize(heard::add);
            first.close();
            device.interruptAction.run();
            assertEquals(List.of("interrupt"), heard);
            assertEquals(List.of("watchSize true"), device.take());
        }
    }
}
