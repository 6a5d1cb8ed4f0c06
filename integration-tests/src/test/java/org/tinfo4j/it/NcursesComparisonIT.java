package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.Pointer;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tinfo4j.Term;
import org.tinfo4j.Termcap;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Setting;
import org.tinfo4j.display.Position;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;

/** The same calls to tinfo4j and to the system's ncurses, for every installed terminal. */
class NcursesComparisonIT {
    private static final Pattern MOTION = Pattern.compile("\033\\[(\\d*);?(\\d*)([A-DGHZd])|\033[MD]|[\r\n\b\t]");
    private static Ncurses ncurses;

    private final Random random = new Random(1);

    @BeforeAll
    static void load() {
        Need.ncurses();
        ncurses = new Ncurses();
    }

    @AfterEach
    void release() {
        Term.del_curterm(Term.cur_term());
    }

    private boolean setUpBoth(String type) {
        release();
        int[] status = {9};
        int result = Term.setupterm(type, 1, status);
        assertEquals(ncurses.setupterm(type), result + "," + status[0], type);
        return result == Term.OK;
    }

    private void openStreams(String type) {
        release();
        Term.set_curterm(Terminal.builder()
                .type(type)
                .streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .size(24, 80)
                .baudRate(9600)
                .open());
    }

    private static String capture(Consumer<IntConsumer> call) {
        StringBuilder sent = new StringBuilder();
        call.accept(b -> sent.append((char) b));
        return sent.toString();
    }

    private void compareTparm(String template, int bound) {
        Object[] ours = random.ints(9, bound > 1000 ? -500 : 0, bound).boxed().toArray();
        Object[] theirs = Stream.concat(Stream.of(template), Stream.of(ours).map(number -> (long) (Integer) number))
                .toArray();
        assertEquals(ncurses.string("tparm", theirs), Term.tparm(template, ours), () -> template + " " + List.of(ours));
    }

    @Test
    void nameArrays() {
        assertEquals(
                Stream.of("bool", "num", "str")
                        .flatMap(kind -> Stream.of("names", "codes", "fnames").map(kind::concat))
                        .map(ncurses::names)
                        .toList(),
                List.of(
                        Term.boolnames,
                        Term.boolcodes,
                        Term.boolfnames,
                        Term.numnames,
                        Term.numcodes,
                        Term.numfnames,
                        Term.strnames,
                        Term.strcodes,
                        Term.strfnames));
    }

    @Test
    void capabilitiesAndTheirExpansions() {
        List<String> types = Project.installedTypes();
        assertTrue(types.size() > 1000);
        for (String type : types) {
            if (!setUpBoth(type)) {
                continue;
            }
            Set<String> names = new HashSet<>(List.of("nosuch", "am", "cols", "cup"));
            Term.cur_term().description().settings().forEach(setting -> names.add(setting.name()));
            for (String name : names) {
                assertEquals(ncurses.call("tigetflag", name), Term.tigetflag(name), () -> type + " " + name);
                assertEquals(ncurses.call("tigetnum", name), Term.tigetnum(name), () -> type + " " + name);
            }
            names.addAll(Term.strnames);
            for (String name : names) {
                String value = Term.tigetstr(name);
                assertEquals(ncurses.string("tigetstr", name), value, () -> type + " " + name);
                if (value != null
                        && value.contains("%p")
                        && !value.matches("(?s).*%[-:#. 0-9]*[sl].*")
                        && !name.matches("u[68]|acsc")) {
                    compareTparm(value, 2);
                    compareTparm(value, 256);
                }
            }
        }
    }

    @Test
    void generatedPercentStrings() {
        setUpBoth("xterm");
        for (int i = 0; i < 5000; i++) {
            compareTparm("%p1%d" + statement(3) + statement(3), 70_000);
        }
    }

    private String pick(String choices) {
        String[] all = choices.split(",", -1);
        return all[random.nextInt(all.length)];
    }

    private String value(int depth) {
        if (depth == 0 || random.nextBoolean()) {
            return pick("%p1,%p2,%p9,%{0},%{17},%'x',%ga,%gB");
        }
        return value(depth - 1)
                + (random.nextInt(4) == 0 ? pick("%!,%~") : value(depth - 1) + "%" + pick("+,-,*,/,m,&,|,^,=,<,>,A,O"));
    }

    private String statement(int depth) {
        if (depth > 0 && random.nextInt(3) == 0) {
            return "%?" + value(2) + "%t" + statement(depth - 1)
                    + (random.nextBoolean() ? "%e" + statement(depth - 1) : "") + "%;";
        }
        return value(2) + pick("%Pa,%PB,%c,%d;,%03d,%:-6x,%#o,% 4.2d,%#X,%d%i,%d%%");
    }

    @Test
    void termcap() {
        for (String type : Project.installedTypes()) {
            int found = Termcap.tgetent(type);
            assertEquals(ncurses.call("tgetent", Pointer.NULL, type), found, type);
            if (found != 1) {
                continue;
            }
            Term.boolcodes.forEach(
                    id -> assertEquals(ncurses.call("tgetflag", id), Termcap.tgetflag(id), () -> type + " " + id));
            Term.numcodes.forEach(
                    id -> assertEquals(ncurses.call("tgetnum", id), Termcap.tgetnum(id), () -> type + " " + id));
            for (String id : List.of(
                    "cm",
                    "bc",
                    "i2",
                    "i3",
                    "rs",
                    "r2",
                    "ML",
                    "kP",
                    "E3",
                    "cmx",
                    type.matches("(xterm|screen|tmux|linux)(-256color)?") ? "me" : "so")) {
                assertEquals(ncurses.string("tgetstr", id, Pointer.NULL), Termcap.tgetstr(id), () -> type + " " + id);
            }
        }
    }

    @Test
    void paddingAndVideoAttributes() {
        int compared = 0;
        for (String type : Project.installedTypes()) {
            // Terminals with npc sleep rather than pad, and what those with xmc get depends on how ncurses was built.
            if (!setUpBoth(type)
                    || Term.tigetnum("xmc") >= 0
                    || (Term.tigetflag("npc") > 0 && !type.startsWith("xterm"))) {
                continue;
            }
            Pointer screen = ncurses.newterm(type);
            if (screen != null) {
                openStreams(type);
                comparePadding(type);
                compareVideo(type);
                compared++;
            }
        }
        assertTrue(compared > 1000);
    }

    private void comparePadding(String type) {
        for (Setting setting : Term.cur_term().description().settings()) {
            if (setting.text().contains("$<")
                    && !setting.text().contains("%")
                    && !setting.name().matches("bel|flash")) {
                assertEquals(
                        ncurses.capture("tputs", setting.text(), 3, ncurses.putc),
                        capture(putc -> Term.tputs(setting.text(), 3, putc)),
                        type);
            }
        }
    }

    private void compareVideo(String type) {
        boolean colored =
                (ncurses.call("has_colors") & 1) != 0 && Term.tigetnum("pairs") > 2 && Term.tigetstr("initp") == null;
        if (colored) {
            assertEquals(ncurses.call("start_color"), Term.start_color());
            assertEquals(ncurses.call("init_pair", 1, 1, 0), Term.init_pair(1, 1, 0));
        }
        for (int i = 0; i < 20; i++) {
            int attributes = random.ints(3).reduce(0x81ff0000, (some, fewer) -> some & fewer);
            int pair = colored ? random.nextInt(2) : 0;
            String where = type + " " + i + " " + Integer.toHexString(attributes) + " " + pair;
            if (i < 12) {
                assertEquals(
                        ncurses.capture("vid_puts", attributes, pair, Pointer.NULL, ncurses.putc),
                        capture(putc -> Term.vid_puts(attributes, pair, null, putc)),
                        where);
            } else {
                int both = attributes | Term.COLOR_PAIR(pair);
                assertEquals(
                        ncurses.capture("vidputs", both, ncurses.putc),
                        capture(putc -> Term.vidputs(both, putc)),
                        where);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "linux", "vt100", "screen"})
    void mvcurLandsInNoMoreBytesThanAddressing(String type) {
        openStreams(type);
        for (int i = 0; i < 20_000; i++) {
            int[] from = i % 20 == 0 ? new int[] {-1, -1} : new int[] {random.nextInt(24), random.nextInt(80)};
            int row = Math.floorMod(from[0] + random.nextInt(5) - 2, 24);
            int column = random.nextInt(80);
            String sent = capture(putc -> Term.mvcur(from[0], from[1], row, column, putc));
            assertEquals(
                    new Position(row, column),
                    follow(sent, from[0] < 0 ? -999 : from[0], from[0] < 0 ? -999 : from[1]),
                    sent);
            assertTrue(sent.length() <= ("\033[" + (row + 1) + ";" + (column + 1) + "H").length(), sent);
        }
    }

    private static Position follow(String sent, int row, int column) {
        assertEquals("", MOTION.matcher(sent).replaceAll(""));
        for (Matcher motion = MOTION.matcher(sent); motion.find(); ) {
            int count = motion.group(1) == null || motion.group(1).isEmpty() ? 1 : Integer.parseInt(motion.group(1));
            switch (motion.group().equals("\033D") ? '\n' : sent.charAt(motion.end() - 1)) {
                case 'A', 'M' -> row -= count;
                case 'B', '\n' -> row += count;
                case 'C' -> column += count;
                case 'D', '\b' -> column -= count;
                case 'G' -> column = count - 1;
                case 'd' -> row = count - 1;
                case '\t' -> column = Math.min(79, (column | 7) + 1);
                case 'Z' -> column = (column - 1) & ~7;
                case '\r' -> column = 0;
                default -> {
                    row = count - 1;
                    column = motion.group(2).isEmpty() ? 0 : Integer.parseInt(motion.group(2)) - 1;
                }
            }
        }
        return new Position(row, column);
    }
}
