package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.input.Event;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** What holds for every call of an open terminal, and of a closed one. */
@Timeout(30)
class EveryCallTest {
    private final FakeDevice device = new FakeDevice();
    private final Terminal terminal = device.local(MODERN + ", Xs=%p1%s").open();

    @SuppressWarnings("ImmutableEnumChecker") // The actions hold no state.
    enum Call {
        PRINT(terminal -> terminal.println("a")),
        LINK(terminal -> terminal.printLink("a", URI.create("http://h"))),
        RAW(terminal -> terminal.writeRaw(new byte[] {'a'})),
        STYLE(terminal -> terminal.setStyle(Style.PLAIN.bold())),
        PUT(terminal -> terminal.put(StringCapability.CLR_EOL)),
        PUT_ONE(terminal -> terminal.put(StringCapability.PARM_UP_CURSOR, 2)),
        PUT_MANY(terminal -> terminal.put(StringCapability.CURSOR_ADDRESS, 1, 2, 3)),
        PUT_TEXT(terminal -> terminal.put("Xs", "a")),
        MOVE_TO(terminal -> terminal.moveTo(1, 1)),
        MOVE(terminal -> terminal.move(new Position(0, 0), new Position(1, 1))),
        MOVE_BY(terminal -> terminal.moveBy(1, 1)),
        MODE(terminal -> terminal.rawMode().close()),
        SCREEN(terminal -> terminal.alternateScreen().close()),
        REPORTS(terminal -> terminal.focusReports().close()),
        SHELL(terminal -> terminal.shellMode().close()),
        SUSPEND(terminal -> assertTrue(terminal.suspend())),
        REPAIR(Terminal::repairModes),
        CAPTURE(terminal -> terminal.captureSystemStreams().close()),
        QUERY(terminal -> terminal.queryCursorPosition(Duration.ofMillis(1))),
        C_MODES(terminal -> {
            Term.set_curterm(terminal);
            Term.savetty();
            Term.cbreak();
            Term.tputs("<hide>", 1, b -> {});
            Term.resetty();
            Term.erasechar();
        });

        final Consumer<Terminal> action;

        Call(Consumer<Terminal> action) {
            this.action = action;
        }
    }

    @AfterEach
    void close() {
        terminal.close();
    }

    @ParameterizedTest
    @EnumSource
    void anotherThreadCanGoOnAfterIt(Call call) throws Exception {
        call.action.accept(terminal);
        terminal.resize(new Size(9, 9));
        terminal.read();
        device.type("k");
        assertEquals(
                Optional.of(Event.KeyPress.character('k')),
                Threads.start(() -> terminal.print("next").read(Duration.ofSeconds(20)))
                        .get());
        assertTrue(device.take().contains("next"));
    }

    @ParameterizedTest
    @EnumSource
    void afterCloseItThrowsAndTouchesNothing(Call call) throws Exception {
        terminal.close();
        device.calls.clear();
        assertThrows(IllegalStateException.class, () -> call.action.accept(terminal));
        Threads.start(() -> assertThrows(IllegalStateException.class, () -> call.action.accept(terminal)))
                .get();
        assertEquals("[] cooked echo ", device.calls + " " + device.modeNames() + " " + device.take());
    }
}
