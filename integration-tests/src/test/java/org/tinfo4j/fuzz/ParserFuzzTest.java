package org.tinfo4j.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tinfo4j.Features;
import org.tinfo4j.Notice;
import org.tinfo4j.Term;
import org.tinfo4j.Termcap;
import org.tinfo4j.Terminal;
import org.tinfo4j.compiler.TerminfoCompiler;
import org.tinfo4j.compiler.TerminfoPrinter;
import org.tinfo4j.database.BuiltInDescriptions;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.display.TextWidth;
import org.tinfo4j.display.Underline;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.Decoder;
import org.tinfo4j.testkit.TestTerminal;

/** Fuzzed by .ci/fuzz. An ordinary build replays the saved inputs. */
class ParserFuzzTest {
    private static final Description XTERM =
            new BuiltInDescriptions().find("xterm-256color").orElseThrow();

    private static final Duration FOREVER = Duration.ofDays(1);
    private static final List<Consumer<Terminal>> QUERIES = List.of(
            terminal -> terminal.queryFeatures(FOREVER)
                    .flatMap(Features::version)
                    .ifPresent(version -> assertTrue(version.matches("[ -~]{1,100}"), version)),
            terminal -> terminal.queryForeground(FOREVER),
            terminal -> terminal.queryCellSize(FOREVER).ifPresent(size -> assertTrue(isSane(size))),
            terminal -> terminal.query("\033[5n", Pattern.compile("(.|\n)*"), FOREVER)
                    .ifPresent(reply -> assertTrue(reply.length() <= 4096)));

    /** Whatever is accepted must also drive a terminal. */
    @FuzzTest
    void compiledEntry(byte[] data) {
        try {
            Description description = Description.fromBytes(data);
            assertEquals(description.names(), description.toBuilder().build().names());
            // Without npc no delay sleeps.
            try (TestTerminal test = TestTerminal.open(Terminal.builder()
                    .description(description.toBuilder().remove("npc").build())
                    .charset(US_ASCII))) {
                Terminal terminal = test.type("\033[Ax").endInput().terminal();
                terminal.title("title");
                terminal.print(
                        "┌a", Style.PLAIN.bold().underline(Underline.CURLY).foreground(Color.rgb(0x123456)));
                terminal.move(new Position(3, 3), new Position(5, 17))
                        .moveBy(-1, 2)
                        .clear();
                assertNotNull(terminal.read());
                Term.set_curterm(terminal);
                Term.start_color();
                Term.init_pair(1, 1, 2);
                Term.vid_attr(Term.A_BOLD | Term.A_REVERSE, 1, null);
                Termcap.tgetstr("me");
            }
        } catch (DescriptionException e) {
            assertFalse(e.getMessage().isBlank());
        }
    }

    @FuzzTest
    void percentString(byte[] data) {
        String template = new String(data, ISO_8859_1);
        int[] count = new int[1];
        int[] strings = new int[1];
        if (Term.tiscan_s(count, strings, template) == Term.OK) {
            Object[] parameters = IntStream.range(0, count[0])
                    .mapToObj(i -> ((strings[0] >> i) & 1) != 0 ? "text" : (Object) (i * 127))
                    .toArray();
            String expanded = Term.tparm(template, parameters);
            assertNotNull(expanded);
            // The second expansion may come from memory, and must not differ unless static variables do.
            assertTrue(template.contains("P") || expanded.equals(Term.tparm(template, parameters)));
        }
        Termcap.tgoto(template, 10, 0);
    }

    @FuzzTest
    void padding(byte[] data) {
        String text = new String(data, ISO_8859_1);
        try (TestTerminal test = TestTerminal.open(
                Terminal.builder().description(Description.builder("x").build()).baudRate(300))) {
            Term.set_curterm(test.terminal());
            StringBuilder sent = new StringBuilder();
            assertEquals(Term.OK, Term.tputs(text, data.length, b -> sent.append((char) b)));
            assertTrue(text.contains("$<") ? sent.length() <= 1000 * text.length() : text.contentEquals(sent));
        }
    }

    @FuzzTest
    void source(byte[] data) throws IOException {
        try {
            for (Description entry :
                    TerminfoCompiler.create().using().compile(new ByteArrayInputStream(data), "fuzz")) {
                assertTrue(TerminfoPrinter.create().print(entry).startsWith(entry.name()));
            }
        } catch (DescriptionException e) {
            assertTrue(e.getMessage().startsWith("\"fuzz\", line "), e.getMessage());
        }
    }

    @FuzzTest
    void input(byte[] data) {
        assertEquals(events(data, data.length), events(data, data.length == 0 ? 1 : 1 + (data[0] & 3)));
    }

    /** The data is the reply to every query. Whatever it is, each query ends with a sane answer or with none. */
    @FuzzTest
    void replies(byte[] data) {
        String reply = new String(data, ISO_8859_1);
        for (Consumer<Terminal> query : QUERIES) {
            try (TestTerminal test = TestTerminal.open("xterm-256color")) {
                for (String request : List.of("\033[>0q", "\033]10;?", "\033[16t", "\033[5n")) {
                    test.answer(request, reply);
                }
                Terminal terminal = test.endInput().terminal();
                terminal.resizeReports();
                query.accept(terminal);
                assertTrue(isSane(terminal.size()));
            }
        }
    }

    private static boolean isSane(Size size) {
        return Math.min(size.rows(), size.columns()) > 0 && Math.max(size.rows(), size.columns()) <= Short.MAX_VALUE;
    }

    private static List<Event> events(byte[] data, int cut) {
        Decoder decoder = new Decoder(XTERM, UTF_8);
        List<Event> events = new ArrayList<>();
        for (int at = 0; at < data.length; at += cut) {
            decoder.feed(Arrays.copyOfRange(data, at, at + cut), Math.min(cut, data.length - at));
            for (Event event; (event = decoder.next(at + cut >= data.length)) != null; ) {
                assertFalse(event.toString().chars().anyMatch(Character::isISOControl));
                Notice.of(event)
                        .ifPresent(
                                notice -> assertFalse(notice.toString().chars().anyMatch(Character::isISOControl)));
                events.add(event);
            }
        }
        return events;
    }

    /** The first byte says where the text is split, which must change nothing; and only styles and links may get through. */
    @FuzzTest
    void ansi(byte[] data) {
        int split = data.length == 0 ? 0 : (data[0] & 0xff) % data.length;
        String whole = throughStream(data, 0);
        assertEquals(StyledText.fromAnsi(whole), StyledText.fromAnsi(throughStream(data, split)));
        // Styles, links, and the motions and erasures that stay within a line are all that may pass.
        String rest = whole.replaceAll("\033\\[[0-9;:]*m|\033\\[\\d*[@CDGKPX]|\033\\(B|\033]8;;[!-~]*\033\\\\", "");
        assertTrue(rest.chars().allMatch(c -> !Character.isISOControl(c) || "\n\r\t\b".indexOf(c) >= 0), rest);
        StyledText text = StyledText.fromAnsi(new String(data, StandardCharsets.UTF_8));
        assertTrue(TextWidth.of(text.truncate(split)) <= split);
        text.wrap(split + 2).forEach(line -> assertTrue(TextWidth.of(line) <= split + 2));
    }

    private static String throughStream(byte[] data, int split) {
        try (TestTerminal test = TestTerminal.open("xterm-256color")) {
            test.terminal().printStream().write(data, 0, split);
            test.terminal().printStream().write(data, split, data.length - split);
            test.terminal().close();
            return test.output();
        }
    }
}
