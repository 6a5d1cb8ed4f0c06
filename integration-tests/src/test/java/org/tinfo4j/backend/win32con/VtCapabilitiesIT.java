package org.tinfo4j.backend.win32con;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;
import org.tinfo4j.display.Size;
import org.tinfo4j.it.support.VirtualScreen;
import org.tinfo4j.it.support.Wine;
import org.tinfo4j.testkit.TestTerminal;

/** Each capability of {@code win32con-vt}, judged by the host's own buffer and by a screen that is sent its output. */
@org.junit.jupiter.api.Tag("rig")
@Timeout(120)
class VtCapabilitiesIT {
    /** Capabilities and text to send to a screen of "abcd", "efgh" and "ijkl" with the cursor on f; then the rows. */
    private static final String DRAWING = """
            cr X > abcd/Xfgh/ijkl
            nel X > abcd/efgh/Xjkl
            home X > Xbcd/efgh/ijkl
            cup:2:3 X > abcd/efgh/ijkX
            hpa:3 X > abcd/efgX/ijkl
            vpa:0 X > aXcd/efgh/ijkl
            cuu1 cuf1 X > abXd/efgh/ijkl
            cud1 cub1 X > abcd/efgh/Xjkl
            cuu:1 cuf:2 X cud:2 cub:3 Y > abcX/efgh/iYkl
            clear X > X
            ed > abcd/e
            el > abcd/e/ijkl
            el1 > abcd/  gh/ijkl
            ech:2 > abcd/e  h/ijkl
            ich:2 > abcd/e  fgh/ijkl
            dch1 dch:1 > abcd/eh/ijkl
            il1 il:1 > abcd///efgh/ijkl
            dl1 dl:1 > abcd
            indn:1 > efgh/ijkl
            rin:1 > /abcd/efgh/ijkl
            home ri > /abcd/efgh/ijkl
            csr:0:1 cup:1:0 ind > efgh//ijkl
            sc home rc X > abcd/eXgh/ijkl
            smcup X rmcup Y > abcd/eYgh/ijkl
            smacs JKLMNQTUVWX rmacs > abcd/e┘┐┌└┼─├┤┴┬│/ijkl
            cr ht X cbt Y > abcd/efgh    Y/ijkl
            rmam cup:0:19 XY smam cup:1:19 XY > abcd               Y/efgh               X/Yjkl
            """;

    /** Capabilities that only the terminal acts on, with parameters. The host must pass them on unchanged. */
    private static final String PASSED_ON =
            "bel civis cnorm bold dim sitm ritm smul rmul blink rev invis smso rmso smxx "
                    + "rmxx op sgr0 sgr:1:1 setaf:200 setab:9 setrgbf:1:2:3 setrgbb:4:5:6 Smulx:3 Setulc:66051 Ss:4 Se E3";

    /** Those that ConsoleHostIT checks. */
    private static final Pattern INPUT = Pattern.compile("k.*|u[6-9]|acsc|Ms|B[ED]|P[SE]");

    private static Wine wine;
    private static ConsoleHost host;

    @BeforeAll
    static void start() throws IOException {
        wine = new Wine();
        host = new ConsoleHost(wine, new Size(6, 20));
    }

    @AfterAll
    static void stop() throws IOException {
        if (host != null) {
            host.close();
            wine.close();
        }
    }

    private static void send(Terminal terminal, String word) {
        String[] parts = word.split(":", -1);
        if (word.matches("[A-Z]+")) {
            terminal.print(word.length() > 2 ? word.toLowerCase(Locale.ROOT) : word);
        } else {
            Object[] parameters = new Object[parts[0].equals("sgr") ? 9 : parts.length - 1];
            Arrays.setAll(parameters, i -> i + 1 < parts.length ? Integer.valueOf(parts[i + 1]) : 0);
            terminal.put(parts[0], parameters);
        }
    }

    static Stream<String> drawings() {
        return DRAWING.lines();
    }

    @ParameterizedTest
    @MethodSource("drawings")
    void draws(String line) throws IOException {
        try (Terminal terminal = host.terminal().open();
                VirtualScreen screen = new VirtualScreen(6, 20)) {
            terminal.put("csr", 0, 5).clear().print("abcd\nefgh\nijkl").moveTo(1, 1);
            Stream.of(line.split(" > ", -1)[0].split(" ", -1)).forEach(word -> send(terminal, word));
            terminal.flush();
            List<String> rows = new ArrayList<>();
            for (int row = 0; row < 6; row++) {
                rows.add(host.system.row(row, 20));
            }
            String expected = line.split(" > ", -1)[1];
            assertEquals(expected, String.join("/", rows).replaceFirst("/+$", ""));
            assertEquals(
                    expected, String.join("/", screen.play(host.take()).rows()).replaceFirst("/+$", ""));
        }
    }

    @Test
    void passesOnWhatOnlyTheTerminalCanShow() {
        try (Terminal terminal = host.terminal().open();
                TestTerminal plain = TestTerminal.open(Terminal.builder().description(terminal.description()))) {
            host.take();
            for (Terminal each : List.of(terminal, plain.terminal())) {
                Stream.of(PASSED_ON.split(" ", -1)).forEach(word -> send(each, word));
                each.put("Ms", "c", "aGk=")
                        .printLink("link", URI.create("https://example.org/"))
                        .flush();
            }
            assertEquals(plain.output(), host.take());
        }
    }

    @Test
    void everyKeyOfTheDescriptionIsWhatTheHostSendsForIt() throws IOException {
        int found = host.system.mode(host.input);
        host.system.setMode(host.input, 0x280);
        Description description = ConsoleDescriptions.vt();
        Set<String> sent = new HashSet<>(List.of("\033[<"));
        for (int held = 0; held < 8; held++) {
            for (SpecialKey key : SpecialKey.values()) {
                host.press(key.virtualKey, 1, 0, (held & 4) * 2 + (held & 2) + (held & 1) * 0x10 + 0x100);
                sent.add(host.readFile());
            }
        }
        host.press(8, 14, 8, 0);
        sent.add(host.readFile());
        host.press(9, 15, 9, 0x10);
        sent.add(host.readFile());
        host.system.setMode(host.input, found);
        assertEquals(
                List.of(),
                description.settings().stream()
                        .filter(setting -> setting.name().startsWith("k") && !sent.contains(setting.text()))
                        .toList());
    }

    @Test
    void noCapabilityIsLeftUnchecked() {
        List<String> checked = List.of((DRAWING + PASSED_ON).split("(:\\d+)*\\s+", -1));
        assertEquals(
                List.of(),
                ConsoleDescriptions.vt().settings().stream()
                        .filter(setting -> setting.kind() == Kind.STRING)
                        .map(Setting::name)
                        .filter(name ->
                                !checked.contains(name) && !INPUT.matcher(name).matches())
                        .toList());
    }
}
