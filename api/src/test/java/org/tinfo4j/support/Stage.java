package org.tinfo4j.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.live.StatusRow;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.text.AnsiParser;
import org.tinfo4j.internal.time.Timers;

/**
 * A terminal of 6 rows and 10 columns whose live region a test drives step by step, on its own thread. Each step is sent at
 * once. Text has {@code ^} for Escape, and a screen has a slash between rows and a bar at the cursor.
 */
public final class Stage implements AfterEachCallback {
    public FakeDevice device = new FakeDevice();
    public final Timers timers = new Timers(() -> {});
    public Printer printer;
    private AnsiParser parser;
    private final StringBuilder history = new StringBuilder();
    private String lastSent = "";

    /** Starts anew in a row that is known to be blank, with changes to {@link Grid#TYPE}. */
    public Stage open(String changes) {
        return openUnknown(changes, options -> {}).startInBlankRow();
    }

    public Stage startInBlankRow() {
        print("\n");
        history.setLength(0);
        return this;
    }

    /** Starts anew with nothing known of the cursor. */
    public Stage openUnknown(String changes, Consumer<Options> choice) {
        close();
        device = new FakeDevice();
        device.size = new Size(6, 10);
        Options options = new Options();
        options.useNoStreams();
        options.description = Types.parse(changes.isEmpty() ? Grid.TYPE : Grid.TYPE + ", " + changes);
        options.environment = Map.of();
        options.charset = UTF_8;
        options.backend = device;
        options.translateNewlines = true;
        options.timers = timers;
        choice.accept(options);
        printer = new Printer(assertDoesNotThrow(() -> new Session(options)));
        parser = new AnsiParser(Style.PLAIN);
        history.setLength(0);
        return this;
    }

    private void close() {
        if (printer != null) {
            printer.session().close();
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    public Stage call(Consumer<Printer> step) {
        step.accept(printer);
        printer.flush();
        lastSent = device.take();
        history.append(lastSent);
        return this;
    }

    public Stage region(Consumer<LiveRegion> step) {
        return call(own -> own.withRegion(step));
    }

    /** Text that reaches the screen by another way. */
    public Stage foreign(String text) {
        history.append(text);
        return this;
    }

    public Stage print(CharSequence text) {
        return call(own -> own.print(text, null, false));
    }

    public Stage println(CharSequence text) {
        return call(own -> own.print(text, null, true));
    }

    public Stage captured(String text) {
        return call(own -> own.printCaptured(parser, text.replace('^', '\033')));
    }

    public Stage status(String... lines) {
        List<StatusRow> rows = new ArrayList<>();
        for (String line : lines) {
            rows.add(new StatusRow(styled(line), printer.session().pen()));
        }
        return region(region -> region.setStatus(rows));
    }

    public Stage prompt(String prompt) {
        return region(region -> region.beginLine(styled(prompt), Style.PLAIN));
    }

    /** The line that is being edited, with a bar at its cursor. */
    public Stage line(String line) {
        return region(region -> region.setLine(line.replace("|", ""), line.indexOf('|')));
    }

    public Stage endLine(String mark) {
        return region(region -> region.endLine(mark));
    }

    /** After this only the bytes can be judged, since a {@link Grid} has one size. */
    public Stage resize(int rows, int columns) {
        device.size = new Size(rows, columns);
        return region(region -> region.resize(device.size));
    }

    public static StyledText styled(String text) {
        return StyledText.fromAnsi(text.replace('^', '\033'));
    }

    /** Asserts what the last step sent. */
    public Stage sent(String expected) {
        assertEquals(visible(expected), visible(lastSent));
        return this;
    }

    /** Asserts the screen, with the rows that have scrolled away, where an emoji takes two columns. */
    public Stage shows(String expected) {
        assertEquals(expected, screen(2), () -> visible(history.toString()));
        return this;
    }

    /** The same where an emoji takes one column, and where it takes two. */
    public Stage showsAtEitherWidth(String expected) {
        assertEquals(expected, screen(1), () -> visible(history.toString()));
        return shows(expected);
    }

    private String screen(int emojiWidth) {
        Grid grid = new Grid(6, 10, emojiWidth).play(history.toString());
        List<String> rows = new ArrayList<>(grid.text().lines().toList());
        String before = grid.beforeCursor();
        int row = grid.play("\r|")
                .text()
                .lines()
                .takeWhile(line -> !line.startsWith("|"))
                .toList()
                .size();
        while (rows.size() <= row) {
            rows.add("");
        }
        String whole = rows.get(row);
        rows.set(row, before + "|" + whole.substring(Math.min(whole.length(), before.length())));
        return String.join("/", rows);
    }

    public static String visible(String bytes) {
        return bytes.replace("\r", "\\r").replace("\n", "\\n").replace("\b", "\\b");
    }
}
