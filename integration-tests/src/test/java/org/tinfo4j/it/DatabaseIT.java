package org.tinfo4j.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.Database;
import org.tinfo4j.Terminal;
import org.tinfo4j.compiler.DatabaseWriter;
import org.tinfo4j.compiler.TerminfoCompiler;
import org.tinfo4j.compiler.TerminfoPrinter;
import org.tinfo4j.database.BuiltInDescriptions;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Setting;
import org.tinfo4j.input.Event;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.testkit.TestTerminal;

/** The compiler and the built-in descriptions against the installed database. */
class DatabaseIT {
    private static final BuiltInDescriptions BUILT_IN = new BuiltInDescriptions();
    /** The entries that were checked against another source than Debian 12's ncurses, and so may differ from a host's. */
    private static final Pattern FROM_ELSEWHERE =
            Pattern.compile("xterm-(kitty|ghostty)|(alacritty|foot|wezterm|rio|contour)(-direct)?|ms-terminal-direct");

    private static final Map<String, String> KEY_NAMES =
            words("kbs backspace kcuu1 up kcud1 down kcub1 left kcuf1 right khome home kend end kpp pageup knp pagedown"
                    + " kich1 insert kdch1 delete kent enter kcbt shift+tab kcbt2 shift+tab kri shift+up kind shift+down kbeg begin kfnd find kslt select khlp help krdo redo kund undo"
                    + " kspd suspend kclr clear kel eraseline ked erasescreen kil1 insertline kdl1 deleteline kprv pageup knxt pagedown ka1 home ka2 up ka3 pageup kb1 left"
                    + " kb2 begin kb3 right kc1 end kc2 down kc3 pagedown kp5 begin kpADD + kpSUB - kpMUL * kpDIV / kpDOT . kpCMA , kpZRO 0 kpNUM numlock"
                    + " kp1 1 kp2 2 kp3 3 kp4 4 kp6 6 kp7 7 kp8 8 kp9 9 kxIN focus_in kxOUT focus_out");
    private static final Map<String, String> SHIFTED_NAMES = words(
            "kUP up kDN down kLFT left kRIT right kHOM home kEND end kPRV pageup kNXT pagedown kIC insert kDC delete kBEG begin kFND find kHLP help");
    private static final List<String> HELD = List.of(
            "shift+", "", "shift+", "alt+", "alt+shift+", "ctrl+", "ctrl+shift+", "ctrl+alt+", "ctrl+alt+shift+");
    private static final List<String> HELD_BY_BANK =
            List.of("", "shift+", "ctrl+", "ctrl+shift+", "alt+", "alt+shift+");

    private static Map<String, String> words(String pairs) {
        String[] words = pairs.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1].replace('_', ' ')));
    }

    private static List<Setting> facts(Description description) {
        return description.settings().stream().filter(Setting::isPresent).toList();
    }

    @Test
    void everyInstalledEntrySurvivesPrintParseAndWrite(@TempDir Path directory) throws IOException {
        Need.ncurses();
        List<Description> installed = Project.installedTypes().stream()
                .map(type -> Database.system().find(type).orElseThrow().description())
                .toList();
        String source = installed.stream().map(TerminfoPrinter.create()::print).collect(Collectors.joining());
        DatabaseWriter.write(
                directory,
                TerminfoCompiler.create()
                        .using()
                        .compile(new ByteArrayInputStream(source.getBytes(ISO_8859_1)), "printed"));
        for (Description original : installed) {
            Description copy =
                    Database.in(directory).find(original.name()).orElseThrow().description();
            assertEquals(facts(original), facts(copy), original.name());
            assertEquals(
                    TerminfoPrinter.create().print(original),
                    TerminfoPrinter.create().print(copy));
            assertEquals(original, original.toBuilder().build());
        }
    }

    @Test
    void builtInEntriesAreTheInstalledOnes() {
        Need.ncurses();
        Need.that(Command.of("infocmp", "-V").output().startsWith("ncurses 6.4.2022"), "the ncurses-term of Debian 12");
        List<String> compared = BUILT_IN.types().stream()
                .filter(type -> !FROM_ELSEWHERE.matcher(type).matches())
                .toList();
        assertTrue(compared.size() > 40);
        for (String type : compared) {
            Database.Entry installed = Database.system().find(type).orElseThrow();
            assertNotEquals("built-in", installed.origin(), "the host's own entry wins");
            assertEquals(
                    facts(withSortedAcsc(installed.description())),
                    facts(BUILT_IN.find(type).orElseThrow()),
                    type);
        }
    }

    /** The one difference: our source lists the pairs of acsc in order, which changes nothing. */
    private static Description withSortedAcsc(Description description) {
        return description
                .string("acsc")
                .map(pairs -> Stream.of(pairs.split("(?s)(?<=\\G..)")).sorted().collect(Collectors.joining()))
                .map(sorted -> description.toBuilder().string("acsc", sorted).build())
                .orElse(description);
    }

    @ParameterizedTest
    @CsvSource({
        "foot,Smulx",
        "alacritty,Sync",
        "xterm-kitty,Ss",
        "xterm-kitty,BE",
        "contour,Sync",
        "xterm-ghostty,Setulc"
    })
    void newerEmulatorsHaveTheirNewerCapabilities(String type, String capability) {
        assertTrue(BUILT_IN.find(type).orElseThrow().has(capability));
    }

    @Test
    void theJarIsSmall() throws IOException {
        assertTrue(Files.size(Project.jar("tinfo4j-database")) < 100_000);
    }

    /** Where a description gives one sequence to several keys, any of them is right. */
    @Test
    void everyKeyOfEveryBuiltInEntryDecodesToItsKey() {
        List<String> wrong = new ArrayList<>();
        for (String type : BUILT_IN.types()) {
            Description description = BUILT_IN.find(type).orElseThrow();
            Map<String, List<Setting>> keys = facts(description).stream()
                    .filter(setting -> !setting.text().isEmpty()
                            && setting.name().startsWith("k")
                            && !setting.name().equals("kmous"))
                    .collect(Collectors.groupingBy(Setting::text));
            keys.forEach((sequence, capabilities) -> {
                try (TestTerminal test = TestTerminal.open(Terminal.builder().description(description))) {
                    test.type(sequence).endInput();
                    String event = test.terminal().read().toString();
                    Set<String> right = capabilities.stream()
                            .flatMap(key -> meanings(key.name(), sequence))
                            .collect(Collectors.toSet());
                    if (!right.contains(event) || !(test.terminal().read() instanceof Event.EndOfInput)) {
                        wrong.add(type + " " + capabilities.get(0).name() + " " + right + " was " + event);
                    }
                }
            });
        }
        assertEquals(List.of(), wrong);
    }

    private static Stream<String> meanings(String capability, String sequence) {
        if (sequence.equals("\t")) {
            return Stream.of("tab"); // The VT320 calls it Next.
        }
        if (sequence.matches("\033O[j-y]") && !capability.matches("kp[A-Z]+") && !capability.equals("kent")) {
            return Stream.of(
                    Character.toString(sequence.charAt(2) - 0x40), "f" + capability.substring(2)); // the keypad
        }
        Matcher rxvt = Pattern.compile("\033\\[(\\d+)([$^@])").matcher(sequence);
        if (rxvt.matches() && capability.startsWith("kf")) {
            int number = Integer.parseInt(rxvt.group(1));
            int key = number
                    - 10
                    - (int) IntStream.of(16, 22, 27, 30)
                            .filter(gap -> gap < number)
                            .count();
            return Stream.of(List.of("shift+", "ctrl+", "ctrl+shift+").get("$^@".indexOf(rxvt.group(2))) + "f" + key);
        }
        if (sequence.matches("\033[\\[O][A-D]")) {
            // These are the plain arrows of one keypad mode or the other, whatever else a description makes of them.
            return Stream.of(List.of("up", "down", "right", "left").get(sequence.charAt(2) - 'A'));
        }
        // rxvt's and st's descriptions name these for the editing that they suggest.
        String edits = Map.of("[8^", "end", "[1;5F", "end", "[2;5~", "insert", "[3;5~", "delete")
                .get(sequence.substring(1));
        if (edits != null) {
            return Stream.of("ctrl+" + edits);
        }
        String name = capability.replaceFirst("\\d+$", "");
        int number = name.equals(capability) ? 0 : Integer.parseInt(capability.substring(name.length()));
        if (name.equals("kf")) {
            // Past F12, a sequence with a modifier parameter is the key that was really pressed.
            boolean modified = number > 12 && sequence.matches("\033(\\[\\d+;|O1;|O|\\[)\\d[~P-S]");
            return Stream.of(
                    modified ? HELD_BY_BANK.get((number - 1) / 12) + "f" + ((number - 1) % 12 + 1) : "f" + number);
        }
        return Stream.ofNullable(
                SHIFTED_NAMES.containsKey(name) && number < HELD.size()
                        ? HELD.get(number) + SHIFTED_NAMES.get(name)
                        : KEY_NAMES.get(capability));
    }
}
