package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.Term;
import org.tinfo4j.Terminal;
import org.tinfo4j.TerminalException;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.it.probe.Servers;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Probe;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** Terminals that are opened by path, on ptys, which keep a speed as a serial port does. */
class SerialLineIT {
    private final Pty pty = new Pty();

    @AfterEach
    void close() {
        pty.close();
    }

    private static Terminal.Builder on(Object path) {
        return Terminal.builder().device(Path.of(path.toString())).type("vt100");
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 9600, 115_200})
    void aLineHasItsOwnModesSizeAndSpeedUntilClose(int speed) {
        pty.stty("rows", "11", "cols", "33");
        String found = pty.modes();
        try (Terminal terminal = on(pty.path).baudRate(speed).open()) {
            terminal.rawMode();
            assertEquals(new Size(11, 33), terminal.size());
            assertEquals(speed + "", pty.stty("speed").strip());
            assertTrue(pty.flags().containsAll(Set.of("clocal", "-icanon")));
            pty.type("\033OP");
            assertEquals(Event.KeyPress.function(1), terminal.println("hello").read());
            pty.expect("hello");
        }
        assertEquals(found, pty.modes());
    }

    @Test
    void theCCallsDriveSeveralLines() {
        try (Pty other = new Pty();
                Terminal first = on(pty.path).baudRate(1200).open();
                Terminal second = on(other.path).type("vt52").open()) {
            Term.set_curterm(first);
            Term.raw();
            assertEquals(1200, Term.baudrate());
            Term.putp(Term.tigetstr("cuu1"));
            Term.set_curterm(second);
            Term.putp(Term.tigetstr("cuu1"));
            first.flush();
            second.flush();
            pty.expect("\033[A");
            other.expect("\033A");
            assertTrue(pty.flags().contains("-icanon") && other.flags().contains("icanon"));
        }
    }

    @Test
    void exitFlushesAndRestoresALineThatIsNotTheControllingTerminal() {
        String found = pty.modes();
        Command.of(
                        "setsid",
                        "-w",
                        Project.JAVA,
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        Project.LIB + ":" + Probe.CLASSES,
                        Servers.class.getName(),
                        "serial",
                        pty.path)
                .output();
        pty.expect("unclosed");
        assertEquals(found, pty.modes());
    }

    @Test
    void whatCannotBeOpenedIsNamedWithItsReason() {
        Map.of(
                        on("/dev/null"),
                        "/dev/null.*not a tty",
                        on("/no/such"),
                        "/no/such.*No such file",
                        on(pty.path).baudRate(12_345),
                        "12345 is not")
                .forEach((builder, reason) -> {
                    String message =
                            assertThrows(TerminalException.class, builder::open).getMessage();
                    assertTrue(message.matches(".*" + reason + ".*"), message);
                });
    }

    @Test
    void exitSendsWhatPutcLeftInSystemOut() {
        assertEquals(
                "\033H\033J",
                Command.of(Project.JAVA, "-cp", Project.LIB + ":" + Probe.CLASSES, Servers.class.getName(), "putc")
                        .output());
    }
}
