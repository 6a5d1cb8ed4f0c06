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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.input.Event;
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
                "😀<a|a😀",
                "one two\033bx\033fy|one xtwoy",
                "a/b c\033[1;5D\033[1;5Dx\033[1;3Cy|a/xby c",
                "a/bc \033\\177x|a/x",
                "a b c\\1\033dx|x b c",
                "ab\033[53;5uc|abc",
                "a\\177\033[228;5ua|a",
                "a\tb\\27c|a\tc",
                "\u26a0\ufe0fab\033bx|x\u26a0\ufe0fab",
                "a \u26a0\ufe0f\033\\177x|a x"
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

    /** Returns what is sent as the keys are typed one by one. A slash stands for a carriage return, and a tilde for a backspace. */
    private String echoOf(Terminal terminal, String keys) throws Exception {
        Threads.Task<Optional<String>> reader = Threads.start(() -> terminal.readLine("> "));
        StringBuilder sent = new StringBuilder();
        for (char key : (keys + "\r").toCharArray()) {
            Threads.await(() -> {
                String more = device.take();
                sent.append(more);
                return !more.isEmpty();
            });
            device.type(key == '<' ? "^[D" : String.valueOf(key));
        }
        reader.get();
        return sent.append(device.take()).toString().replace('\r', '/').replace('\b', '~');
    }

    /** On six columns. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ab|ab/\n",
                "a\tb|a b/\n",
                "a\177|a~^[K/\n",
                "a<b|a~^[Kba~^[C/\n",
                "漢<|漢~~^[2C/\n",
                "\u26a0\ufe0f<|\u26a0~^[K\u26a0\ufe0f/^[2C\u26a0\ufe0f/\n",
                "abcde|abcd/\ne^[A/^[K^[C^[J/> abcde\n"
            })
    void theEchoFollowsEachEdit(String keysAndEcho) throws Exception {
        String keys = keysAndEcho.substring(0, keysAndEcho.indexOf('|'));
        try (Terminal terminal = device.remote(MODERN).size(5, 6).open()) {
            terminal.println().flush();
            device.take();
            assertEquals("> " + keysAndEcho.substring(keys.length() + 1), echoOf(terminal, keys));
        }
    }

    @Test
    void editingCostsInProportionToWhatIsTyped() {
        device.type("a".repeat(8000) + "\001" + "b".repeat(8000) + "\r");
        try (Terminal terminal = device.remote(MODERN).open()) {
            assertEquals(16_000, terminal.readLine("> ").orElseThrow().length());
            assertTrue(device.take().length() < 20_000);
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
        device.type("\177");
        StringBuilder sent = new StringBuilder();
        Threads.await(() -> sent.append(device.take()).toString().matches("(?s).*(\b \b|\b\\^\\[K)"));
        device.type("c\r");
        assertEquals(Optional.of("ac"), reader.get());
        return sent.append(device.take())
                .toString()
                .replace('\r', '/')
                .replace("^[K^[C^[J/", "<erase>")
                .replaceFirst("(\b \b|\b\\^\\[K)c/\n$", "")
                .replaceAll(" {80,}", "<blanks>");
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
            case "long prompt" -> terminal -> terminal.print("x".repeat(2049));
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
                "prompt = log = /<erase>log|/> ab",
                "stream prompt = log = /<erase>log|/> ab",
                "styled prompt = log = ~~~^[Klog|/^[1m>^[mab",
                "prompt = two logs = /<erase>1|/> ab/<erase>2|/> ab",
                "prompt = log in pieces = /<erase>1/|> ab/<erase>^[A^[C2|/> ab",
                "no prompt = two logs = ~~  ~~<blanks>/^[K1|/ab/<erase>2|/ab",
                "long prompt = log = ~~  ~~/|log|/ab",
                "placed prompt = log = ~~  ~~/|log|ab",
                "link prompt = log = /<erase>log|/^]8;;https://example.org^\\>^]8;;^\\ab",
                "full screen = log = log|",
                "prompt = painting = ^[1;1Hx"
            })
    void theLineGivesWayToOtherThreadsText(String before, String during, String sent) throws Exception {
        try (Terminal terminal = device.remote(MODERN).open()) {
            call(before).accept(terminal);
            assertEquals(
                    sent, interrupt(terminal, call(during)).replace('\n', '|').replace('\b', '~'));
            terminal.print("after").flush();
            assertEquals("after", device.take());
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
            assertEquals("> \b\b^[Klog\n\r> \r\n", device.take());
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
    @Tag("slow")
    void aTypedLineIsBoundedAndThenRingsTheBell() {
        device.type("\033[200~" + "x".repeat((1 << 20) + 5) + "\033[201~\r");
        try (Terminal terminal = device.remote(MODERN + ", bel=<bell>").open()) {
            assertEquals(1 << 20, terminal.readLine("> ").orElseThrow().length());
            assertTrue(device.take().contains("<bell>"));
        }
    }

    @Test
    void aTerminalThatCannotMoveGetsBackspaces() throws Exception {
        try (Terminal terminal = device.remote("am").open()) {
            assertEquals("> ab~ ~c~dc~c/\n", echoOf(terminal, "ab\177c<d"));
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
            assertEquals("\r^[K^[C^[J\r</hide>a\r\n<hide>\rs\r", device.take());
            assertEquals("resize 9x9, focus in", terminal.read() + ", " + terminal.read());
        }
    }
}
