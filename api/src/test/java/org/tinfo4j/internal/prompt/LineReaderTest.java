package org.tinfo4j.internal.prompt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tinfo4j.support.ScriptedDevice.rest;
import static org.tinfo4j.support.ScriptedDevice.stream;
import static org.tinfo4j.support.Types.MODERN;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.tinfo4j.Terminal;
import org.tinfo4j.input.Event;
import org.tinfo4j.spi.ControlCharacter;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.ScriptedDevice;
import org.tinfo4j.support.Threads;

/** Lines that are not edited here: those of a pipe, and those that the tty or an editor's shell window edits. */
@Timeout(30)
class LineReaderTest {
    private final ScriptedDevice device = new ScriptedDevice();
    private final List<String> modesWhileRead = new ArrayList<>();

    @BeforeEach
    void watchModes() {
        device.onRead = () -> modesWhileRead.add(device.modes.toString());
    }

    private Terminal onPipe(String input) {
        device.interactive = false;
        device.ended = true;
        device.shared = stream(input);
        return device.local(MODERN).open();
    }

    private static String password(Terminal terminal) {
        return new String(terminal.readPassword("pw: ").orElseThrow());
    }

    @Test
    void aPipeLosesOneLineToEachCall() throws IOException {
        String longLine = "x".repeat(600);
        try (Terminal terminal = onPipe("one\n\360\237\230\200b\1c\r\n" + longLine + "\nsecret\nfive\nrest")) {
            assertEquals(Optional.of("one"), terminal.readLine());
            assertEquals(Optional.of("😀b\1c"), terminal.readLine());
            assertEquals(Optional.of(longLine), terminal.readLine());
            assertEquals("secret", password(terminal));
            assertEquals(Optional.of("five"), terminal.readLine("> "));
            assertEquals("pw: > ", device.take());
            assertEquals("rest", rest(device.shared));
            assertEquals(Optional.empty(), terminal.readLine());
        }
    }

    @Test
    void aPipesBackspacesAndDeletesStayInTheLine() {
        try (Terminal terminal = onPipe("a\ba\177b\nc\bd\177\n")) {
            assertEquals(Optional.of("a\ba\177b"), terminal.readLine());
            assertEquals("c\bd\177", password(terminal));
        }
    }

    @Test
    void aLineThatIsInterruptedGoesOnAtTheNextCall() {
        try (Terminal terminal = onPipe("ab")) {
            device.ended = false;
            device.onRead = () -> device.failure = new InterruptedIOException();
            assertThrows(UncheckedIOException.class, terminal::readLine);
            device.onRead = () -> {};
            device.failure = null;
            device.type("c\n");
            assertEquals(Optional.of("abc"), terminal.readLine());
        }
    }

    @Test
    void aLineThatCloseCutsShortIsLeftToSystemIn() throws IOException {
        InputStream original = System.in;
        try {
            Terminal terminal = onPipe("ab");
            System.setIn(device.shared);
            device.onRead = terminal::close;
            assertEquals(Optional.empty(), terminal.readLine());
            assertEquals("ab", rest(System.in));
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void badBytesAreReplacedAPasteIsTextAndReportsStay() {
        try (Terminal terminal = onPipe("a\200\377b\n^[I^[200~c^[201~d^[200~e\nf^[201~^[109;5ulast")) {
            assertEquals(Optional.of("a\ufffd\ufffdb"), terminal.readLine());
            assertEquals(Optional.of("cde"), terminal.readLine());
            assertEquals(Optional.of("f"), terminal.readLine());
            assertEquals(Optional.of("last"), terminal.readLine());
            assertEquals(new Event.Focus(true), terminal.read());
        }
    }

    @Test
    void atMost64EventsAreSetAside() {
        try (Terminal terminal = onPipe("^[I".repeat(64) + "^[O\n")) {
            assertEquals(Optional.of(""), terminal.readLine());
            for (int i = 0; i < 64; i++) {
                assertEquals(new Event.Focus(true), terminal.read());
            }
            assertEquals(new Event.EndOfInput(), terminal.read());
        }
    }

    @Test
    void aFailedReadNamesItsCause() {
        try (Terminal terminal = onPipe("")) {
            device.failure = new IOException("gone");
            for (Executable call : List.<Executable>of(
                    terminal::readLine, terminal::read, () -> terminal.readBytes(new byte[1], Duration.ZERO))) {
                assertEquals(
                        "cannot read from the terminal: gone",
                        assertThrows(UncheckedIOException.class, call).getMessage());
            }
        }
    }

    @Test
    void aClosedTerminalRefuses() {
        Terminal terminal = onPipe("a\n");
        terminal.close();
        assertThrows(IllegalStateException.class, terminal::readLine);
    }

    @Test
    void withRedirectedOutputTheTtyEditsAndEchoesAllButAPassword() {
        device.terminal = false;
        device.hasModes = true;
        try (Terminal terminal = device.local(MODERN).open()) {
            terminal.rawMode();
            device.type("a\n", "b\n");
            assertEquals(Optional.of("a"), terminal.readLine("> "));
            assertEquals("b", password(terminal));
            assertEquals(List.of("cooked echo", "cooked"), modesWhileRead);
            assertEquals(List.of("raw", "> pw: "), List.of(device.modes.toString(), device.take()));
        }
    }

    @Test
    void aPasswordFromAnotherTtyIsFollowedByANewLine() {
        ScriptedDevice other = new ScriptedDevice() {
            @Override
            public boolean readsTerminal() {
                return false;
            }
        };
        other.hasModes = true;
        other.type("a\n", "b\n");
        try (Terminal terminal = other.local(MODERN).open()) {
            assertEquals("a", password(terminal));
            assertEquals(Optional.of("b"), terminal.readLine("> "));
            assertEquals("pw: \n> ", other.take());
        }
    }

    @Test
    void withoutModesALineIsLeftToTheTty() {
        device.type("a\n");
        try (Terminal terminal = device.local(MODERN).open()) {
            assertEquals(Optional.of("a"), terminal.readLine("> "));
            assertEquals("> ", device.take());
        }
    }

    @Test
    void aPasswordIsRefusedWhereItsEchoCannotBeStopped() {
        device.type("a\n");
        try (Terminal terminal = device.local(MODERN).open()) {
            assertEquals(
                    "cannot read a password: the scripted backend cannot stop this terminal's echo",
                    assertThrows(UncheckedIOException.class, terminal::readPassword)
                            .getCause()
                            .getMessage());
            assertEquals("a\n", device.unread());
        }
    }

    @Test
    void onlyATtyWithNeitherEchoNorMotionIsAnEditorsShellWindow() {
        device.hasModes = true;
        for (String type : List.of("am", MODERN)) {
            for (boolean echo : List.of(true, false)) {
                device.modes = FakeDevice.COOKED.withEcho(echo);
                device.type("a\n");
                try (Terminal terminal = device.local(type).open()) {
                    assertEquals(Optional.of("a"), terminal.readLine());
                    assertEquals(echo || type.equals(MODERN), device.take().contains("a"), type + echo);
                }
            }
        }
    }

    @Test
    void controlZAsAKeySuspendsOnlyALocalTerminalOutsideRawMode() {
        for (String where : List.of("local", "cbreak", "raw", "remote")) {
            FakeDevice tty = new FakeDevice();
            tty.type("a\032b\r");
            try (Terminal terminal = (where.equals("remote") ? tty.remote(MODERN) : tty.local(MODERN)).open()) {
                if (where.equals("raw")) {
                    terminal.rawMode();
                } else if (where.equals("cbreak")) {
                    terminal.cbreakMode();
                }
                String before = tty.modeNames();
                assertEquals(Optional.of("ab"), terminal.readLine(), where);
                assertEquals(
                        where.equals("local") || where.equals("cbreak"),
                        tty.calls.contains("stopped cooked echo"),
                        where);
                assertEquals(before, tty.modeNames(), where);
            }
        }
    }

    @Test
    void theTtysOwnEditingCharactersWork() {
        ScriptedDevice tty = new ScriptedDevice() {
            @Override
            public OptionalInt controlCharacter(ControlCharacter meaning) {
                return OptionalInt.of(
                        switch (meaning) {
                            case ERASE -> '#';
                            case KILL -> '@';
                            case WORD_ERASE -> '%';
                            case END_OF_FILE -> '$';
                            default -> 3;
                        });
            }
        };
        tty.hasModes = true;
        tty.type("x y@a bc%de#\r$");
        try (Terminal terminal = tty.local(MODERN).open()) {
            assertEquals(Optional.of("a d"), terminal.readLine());
            assertEquals(Optional.empty(), terminal.readLine());
        }
    }

    @Test
    void anotherThreadGetsItsTurnAfterALineAndAfterAPassword() throws Exception {
        try (Terminal terminal = onPipe("a\nb\nc\n")) {
            assertEquals(Optional.of("a"), terminal.readLine());
            assertEquals("b", Threads.start(() -> password(terminal)).get());
            assertEquals(Optional.of("c"), terminal.readLine());
        }
    }

    @Test
    void controlCIsCaughtWhileARemoteLineIsEditedAndIsAKeyInRawModeAfterwards() {
        FakeDevice remote = new FakeDevice();
        AtomicInteger interrupts = new AtomicInteger();
        try (Terminal terminal = remote.remote(MODERN).open()) {
            terminal.onInterrupt(interrupts::incrementAndGet);
            remote.type("a\3b\r");
            assertEquals(Optional.of("ab"), terminal.readLine());
            Threads.await(() -> interrupts.get() == 1);
            terminal.rawMode();
            remote.type("\3x");
            assertEquals("ctrl+c", terminal.read().toString());
        }
    }
}
