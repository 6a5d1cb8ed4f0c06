package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Threads;

/** {@code readLine} and {@code readPassword}. How they look on a screen is tested on libvterm. */
@Timeout(30)
class LinesTest {
    private final FakeDevice device = new FakeDevice();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ac<b|abc",
                "bc\\1a\\5d|abcd",
                "ab\\2\\2\\6x|axb",
                "ab<<>>>c|abc",
                "a漢e\u0301\\177\\177b|ab",
                "ab\\10|a",
                "abc<<\\4|ac",
                "ab<\\25|b",
                "abc<<\\13|a",
                "one two  \\27x|one x",
                "  \\27a\\27x|x",
                "\\177<a|a",
                "a\033[A\033xb|ab",
                "😀<a|a😀"
            })
    void keysEditTheLine(String keys, String line) {
        String typed = keys.replace("<", "\033[D").replace(">", "\033[C");
        device.type(Pattern.compile("\\\\([0-7]+)")
                        .matcher(typed)
                        .replaceAll(octal -> Character.toString(Integer.parseInt(octal.group(1), 8)))
                + "\r");
        try (Terminal terminal = device.remote(MODERN).open()) {
            assertEquals(Optional.of(line), terminal.readLine());
        }
    }

    @Test
    void aPasswordIsNeverShownAndTheModesComeBack() {
        device.type("secrex\177t\r");
        try (Terminal terminal = device.local(MODERN).open()) {
            List<String> modes = new ArrayList<>();
            device.onWrite = text -> modes.add(text.contains("\n") ? device.modeNames() : "");
            assertArrayEquals("secret".toCharArray(), terminal.readPassword().orElseThrow());
            assertEquals("\r\n", device.take());
            assertNotEquals(modes.get(0), device.modeNames());
            assertEquals(Optional.of(FakeDevice.COOKED), device.modes());
        }
    }

    /** On five columns, after a prompt of two. A slash stands for a carriage return, and a tilde for a backspace. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ab|ab/\n",
                "abc|abc //",
                "abcd|abc /d/\n",
                "ab漢|ab 漢/\n",
                "a\tb|a b //",
                "a\177|a~ ~/\n",
                "a<b|a~ba~^[C/\n",
                "漢<|漢~~^[2C/\n",
                "abcd\001|abc /d^[A^[C\n~/\n",
                "ab\025|ab~~  ~~/\n"
            })
    void theEchoFollowsEachEdit(String keysAndEcho) {
        String keys = keysAndEcho.substring(0, keysAndEcho.indexOf('|'));
        String shown = keysAndEcho.substring(keys.length() + 1);
        device.type(keys.replace("<", "\033[D") + "\r");
        try (Terminal terminal = device.remote(MODERN).size(5, 5).open()) {
            terminal.print("> ").readLine();
            assertEquals("> " + shown, device.take().replace('\r', '/').replace('\b', '~'));
        }
    }

    /** Returns what is sent from when "ab" stands typed until "ac" is entered. A slash stands for a carriage return. */
    private String interrupt(Terminal terminal, Consumer<Terminal> interruption) throws Exception {
        device.type("ab");
        Threads.Task<Optional<String>> reader = Threads.start(terminal::readLine);
        StringBuilder typed = new StringBuilder();
        Threads.await(() -> typed.append(device.take()).toString().endsWith("ab"));
        interruption.accept(terminal);
        terminal.flush();
        device.type("\177c\r");
        assertEquals(Optional.of("ac"), reader.get());
        return device.take().replace('\r', '/').replace("\b \bc/\n", "");
    }

    private static Consumer<Terminal> call(String name) {
        return switch (name) {
            case "prompt" ->
                terminal -> {
                    StringBuilder reused = new StringBuilder("old\n>");
                    terminal.println("old").print(reused).print(reused.replace(0, reused.length(), " "));
                };
            case "styled prompt" -> terminal -> terminal.print(StyledText.of(">", Style.PLAIN.bold()));
            case "stream prompt" ->
                terminal -> terminal.printStream().append("old\n").append("> ");
            case "long prompt" -> terminal -> terminal.print("x".repeat(513));
            case "placed prompt" -> terminal -> terminal.print("ab").moveTo(1, 2);
            case "link prompt" -> terminal -> terminal.print("old\n").printLink(">", URI.create("https://example.org"));
            case "full screen" -> terminal -> terminal.print("> ").alternateScreen();
            case "log" -> terminal -> terminal.println("log");
            case "two logs" ->
                terminal -> terminal.println("1").flush().printStream().println("2");
            case "log in pieces" -> terminal -> terminal.print("1").flush().println("2");
            case "painting" -> terminal -> terminal.moveTo(0, 0).print("x");
            default -> terminal -> {};
        };
    }

    /** In what is sent, a bar stands for a newline. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "prompt = log = /^[Jlog|> ab",
                "stream prompt = log = /^[Jlog|> ab",
                "styled prompt = log = /^[Jlog|^[1m>^[mab",
                "prompt = two logs = /^[J1|> ab/^[J2|> ab",
                "prompt = log in pieces = /^[J1|/> ab/^[J^[A^[C2|> ab",
                "no prompt = two logs = /|1|ab/^[J2|ab",
                "long prompt = log = /|log|ab",
                "placed prompt = log = /|log|ab",
                "link prompt = log = /|log|ab",
                "full screen = log = log|",
                "prompt = painting = ^[1;1Hx"
            })
    void theLineGivesWayToOtherThreadsText(String before, String during, String sent) throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            call(before).accept(terminal);
            assertEquals(sent, interrupt(terminal, call(during)).replace('\n', '|'));
            terminal.print("after").flush();
            assertEquals("after", device.take());
        }
    }

    /** The line takes four cells. */
    @ParameterizedTest
    @CsvSource({"5, true", "4, false"})
    void aLineThatAResizeMayHaveWrappedIsNotErased(int columns, boolean erases) throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            device.type("a");
            Threads.Task<Optional<String>> reader = Threads.start(terminal.print("123")::readLine);
            StringBuilder sent = new StringBuilder();
            Threads.await(() -> sent.append(device.take()).toString().equals("123a"));
            terminal.resize(new Size(9, columns));
            terminal.post(Event.KeyPress.of(Key.LEFT));
            Threads.await(() -> !device.take().isEmpty());
            terminal.println("log").flush();
            assertEquals(erases, device.take().contains("^[J"));
            device.type("\r");
            assertEquals(Optional.of("a"), reader.get());
        }
    }

    @Test
    void whereNothingCanBeErasedTheLineIsRepeated() throws Exception {
        try (Terminal terminal = device.remote("am").open()) {
            assertEquals("/\nlog\n> ab", interrupt(terminal.print("> "), call("log")));
        }
    }

    @Test
    void aPasswordsPromptComesBackWithoutThePassword() throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            device.type("secret");
            Threads.Task<Optional<char[]>> reader = Threads.start(terminal.print("> ")::readPassword);
            Threads.await(() -> !device.hasUnreadInput() && device.isBeingRead());
            terminal.println("log").flush();
            device.type("\r");
            assertArrayEquals("secret".toCharArray(), reader.get().orElseThrow());
            assertEquals("> \r^[Jlog\n> \r\n", device.take());
        }
    }

    @Test
    void aPastedLineEndLeavesTheRestAndOtherEventsStay() {
        device.type("\033[I\033[200~a\tb\007\r\nc\033[201~d\r");
        try (Terminal terminal = device.remote(MODERN).open()) {
            assertEquals(Optional.of("a\tb"), terminal.readLine());
            assertEquals(Optional.of("cd"), terminal.readLine());
            assertEquals(new Event.Focus(true), terminal.read());
        }
    }

    @Test
    void controlDAndAHangUpAreNoLineAndControlCThrows() {
        device.type("\004a\003half");
        device.endInput();
        try (Terminal terminal = device.remote(MODERN).open()) {
            assertEquals(Optional.empty(), terminal.readLine());
            assertInstanceOf(
                    InterruptedIOException.class,
                    assertThrows(UncheckedIOException.class, terminal::readLine).getCause());
            assertTrue(device.take().endsWith("a^C\r\n"));
            assertEquals(Optional.empty(), terminal.readLine());
        }
    }

    @Test
    void aPipesLinesComeAsTheyAreWithNoEcho() {
        device.terminal = false;
        device.type("a\tb\003\033[1m\r\n\nlast");
        device.endInput();
        try (Terminal terminal = device.local(MODERN).open()) {
            assertEquals(Optional.of("a\tb\003\033[1m"), terminal.readLine());
            assertEquals(Optional.of(""), terminal.readLine());
            assertEquals(Optional.of("last"), terminal.readLine());
            assertEquals(Optional.empty(), terminal.readLine());
            assertEquals("", device.take());
        }
    }

    @Test
    void aPastedNewlineAloneEndsTheLineToo() {
        device.type("\033[200~ab\ncd\033[201~\r");
        try (Terminal terminal = device.remote(MODERN).open()) {
            assertEquals(
                    List.of(Optional.of("ab"), Optional.of("cd")), List.of(terminal.readLine(), terminal.readLine()));
        }
    }

    @Test
    void aLocalLineIsReadWithSignalsOn() {
        device.type("a\r");
        try (Terminal terminal = device.local(MODERN).open()) {
            List<String> modes = new ArrayList<>();
            device.onWrite = text -> modes.add(device.modeNames());
            terminal.readLine();
            assertEquals("cbreak", modes.get(0));
        }
    }

    @Test
    void aTypedLineIsBounded() {
        device.type("\033[200~" + "x".repeat(20_000) + "\033[201~\r");
        try (Terminal terminal = device.remote(MODERN).open()) {
            assertEquals(16_384, terminal.readLine().orElseThrow().length());
        }
    }

    @Test
    void aTerminalThatCannotMoveGetsBackspaces() {
        device.type("ab\177\r");
        try (Terminal terminal = device.remote("am").open()) {
            terminal.readLine();
            assertEquals("ab\b \b\r\n", device.take());
        }
    }

    @Test
    void statusLinesStepAsideAndOnlyTheLastResizeStays() {
        try (Terminal terminal = device.remote(MODERN).open()) {
            terminal.statusLines().set(List.of("s"));
            terminal.resize(new Size(9, 9));
            terminal.post(new Event.Focus(true));
            terminal.post(Event.KeyPress.character('a', Modifier.SHIFT));
            terminal.flush();
            device.take();
            device.type("\r");
            assertEquals(Optional.of("a"), terminal.readLine());
            assertEquals("\r^[J</hide>a\r\n<hide>s\r", device.take());
            assertEquals("resize 9x9, focus in", terminal.read() + ", " + terminal.read());
        }
    }
}
