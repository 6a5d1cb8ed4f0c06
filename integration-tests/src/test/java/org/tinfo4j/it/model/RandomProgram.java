package org.tinfo4j.it.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Attribute;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.Underline;
import org.tinfo4j.it.support.VirtualScreen;

/** Makes random calls on a terminal, and after each flush compares an independent screen with a simple model. */
public final class RandomProgram {
    private static final List<String> SCOPES = List.of(
            "alternate", "hidden", "keypad", "mouse", "focus", "paste", "kitty", "raw", "cbreak", "title a", "title b");

    private final Random random;
    private final Stage stage;
    private final Terminal terminal;
    private final Description description;
    private final VirtualScreen screen = new VirtualScreen(ScreenModel.ROWS, ScreenModel.COLUMNS);
    private final KeyboardStacks stacks = new KeyboardStacks();
    private final ScreenModel model = new ScreenModel();
    private final List<Open> open = new ArrayList<>();
    private final StringBuilder history;
    private Style current = Style.PLAIN;

    private record Open(String kind, Scope scope) {}

    private RandomProgram(long seed, Stage stage) {
        random = new Random(seed);
        this.stage = stage;
        terminal = stage.terminal();
        description = terminal.description();
        history = new StringBuilder(terminal.type() + " seed " + seed + ":");
    }

    public static Size size() {
        return new Size(ScreenModel.ROWS, ScreenModel.COLUMNS);
    }

    public static void run(long seed, int steps, Stage stage) {
        RandomProgram program = new RandomProgram(seed, stage);
        try (stage) {
            for (int step = 0; step < steps; step++) {
                program.step();
            }
            program.terminal.close();
            program.open.clear();
            program.model.showAlternate(false);
            program.compare();
            assertEquals(Style.PLAIN, program.screen.pen(), program.history::toString);
        } finally {
            program.screen.close();
        }
    }

    private void step() {
        switch (random.nextInt(14)) {
            case 0, 1, 2 -> print();
            case 3 -> {
                current = style();
                note("setStyle " + current);
                terminal.setStyle(current);
            }
            case 4, 5 -> move();
            case 6, 7 -> enter(SCOPES.get(random.nextInt(SCOPES.size())));
            case 8 -> leave(false);
            case 9 -> leave(true);
            case 10 -> suspend();
            case 11 -> failAStart();
            case 12 -> {
                note("changeBackend");
                stage.changeBackend();
            }
            default -> flushAndCompare();
        }
    }

    private void note(String step) {
        history.append("\n").append(step);
    }

    private Style style() {
        Style style = Style.PLAIN;
        for (Attribute attribute : List.of(Attribute.BOLD, Attribute.ITALIC, Attribute.REVERSE)) {
            style = random.nextInt(4) == 0 ? style.with(attribute) : style;
        }
        return style.underline(random.nextInt(4) == 0 ? Underline.SINGLE : Underline.NONE)
                .foreground(color())
                .background(color());
    }

    private Color color() {
        int colors = Math.max(8, Math.min(256, description.number("colors").orElse(8)));
        return random.nextBoolean() ? Color.DEFAULT : Color.palette(random.nextInt(colors));
    }

    /** The style less what terminfo(5) says that this type cannot show. */
    private Style shown(Style style) {
        Style shown = description.has("colors")
                ? style
                : style.foreground(Color.DEFAULT).background(Color.DEFAULT);
        boolean colored =
                !shown.foreground().equals(Color.DEFAULT) || !shown.background().equals(Color.DEFAULT);
        boolean clashes = colored && (description.number("ncv").orElse(0) & 2) != 0;
        shown = clashes || !description.has("smul") ? shown.underline(Underline.NONE) : shown;
        return description.has("sitm") ? shown : shown.without(Attribute.ITALIC);
    }

    private void print() {
        int room = ScreenModel.COLUMNS - 1 - model.cursor.column();
        String text = "abcde".substring(0, Math.min(room, random.nextInt(6))) + (random.nextInt(3) == 0 ? "\nf" : "");
        Style style = random.nextBoolean() ? style() : null;
        note("print " + text.replace('\n', '/') + " " + style);
        if (style == null) {
            terminal.print(text);
        } else {
            terminal.print(text, style);
        }
        model.print(text, shown(style == null ? current : style));
    }

    private void move() {
        Position to = new Position(random.nextInt(ScreenModel.ROWS), random.nextInt(ScreenModel.COLUMNS));
        int way = random.nextInt(3);
        note("move " + way + " " + to);
        switch (way) {
            case 0 -> terminal.moveTo(to.row(), to.column());
            case 1 -> terminal.move(model.cursor, to);
            default -> terminal.moveBy(to.row() - model.cursor.row(), to.column() - model.cursor.column());
        }
        model.cursor = to;
    }

    private Scope start(String kind) {
        return switch (kind) {
            case "alternate" -> terminal.alternateScreen();
            case "hidden" -> terminal.hiddenCursor();
            case "keypad" -> terminal.applicationKeypad();
            case "mouse" -> terminal.mouseReports();
            case "focus" -> terminal.focusReports();
            case "paste" -> terminal.bracketedPaste();
            case "kitty" -> terminal.kittyKeyboard();
            case "raw" -> terminal.rawMode();
            case "cbreak" -> terminal.cbreakMode();
            default -> terminal.title(kind);
        };
    }

    private void enter(String kind) {
        note("enter " + kind);
        open.add(new Open(kind, start(kind)));
        followScreen();
    }

    private void leave(boolean failing) {
        if (open.isEmpty()) {
            return;
        }
        if (failing) {
            flushAndCompare();
            stage.failNextWrite(true);
        }
        Open ended = open.remove(random.nextInt(open.size()));
        note("leave " + ended.kind() + (failing ? " with a failed write" : ""));
        ended.scope().close();
        stage.failNextWrite(false);
        followScreen();
    }

    private void failAStart() {
        flushAndCompare();
        String kind = SCOPES.get(random.nextInt(SCOPES.size()));
        note("fail to enter " + kind);
        stage.failNextWrite(true);
        try {
            open.add(new Open(kind, start(kind)));
        } catch (UncheckedIOException e) {
            note("it threw");
        }
        stage.failNextWrite(false);
        followScreen();
    }

    private void suspend() {
        note("suspend");
        Scope shell = terminal.shellMode();
        List<Open> setAside = List.copyOf(open);
        open.clear();
        followScreen();
        compare();
        open.addAll(setAside);
        shell.close();
        followScreen();
    }

    private void followScreen() {
        model.showAlternate(isOpen("alternate") && description.has("smcup"));
    }

    private boolean isOpen(String kind) {
        return open.stream().anyMatch(each -> each.kind().equals(kind));
    }

    private String newest(String kinds, String otherwise) {
        return open.stream().map(Open::kind).filter(kind -> kind.matches(kinds)).reduce(otherwise, (a, b) -> b);
    }

    private void flushAndCompare() {
        note("flush");
        terminal.flush();
        compare();
    }

    private void compare() {
        String output = stage.takeOutput();
        note("-> " + output.replace('\033', '^').replace("\n", "/").replace("\r", ""));
        screen.play(output);
        stacks.play(output);
        model.assertShownBy(screen, history::toString);
        boolean modern = description.has("kmous");
        Map<String, Boolean> supported = Map.of(
                "alternate",
                description.has("smcup"),
                "hidden",
                description.has("civis"),
                "keypad",
                description.string("smkx").orElse("").contains("?1h"),
                "mouse",
                modern,
                "focus",
                modern,
                "paste",
                modern);
        Set<String> modes = screen.modes();
        supported.forEach((mode, can) -> assertTrue(
                !stage.passesOn(mode) || modes.contains(mode) == (can && isOpen(mode)), () -> mode + ": " + history));
        boolean hasKitty = modern && isOpen("kitty") && stage.passesOn("kitty");
        assertEquals(List.of(hasKitty ? 1 : 0, 0), stacks.depths(), history::toString);
        if (description.has("XT") && stage.passesOn("title")) {
            assertEquals(newest("title .", ""), stacks.title(), history::toString);
        }
        assertEquals(newest("raw|cbreak", "found"), stage.modes(), history::toString);
    }
}
