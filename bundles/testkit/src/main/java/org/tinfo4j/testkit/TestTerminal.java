package org.tinfo4j.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tinfo4j.Notice;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.input.Modifier;
import org.tinfo4j.spi.Modes;

/**
 * A terminal of any type with no tty behind it. A test scripts the input, hands {@link #terminal()} to the code under
 * test, and asserts on output and modes. The script is played in order as that code reads, from any thread.
 */
public final class TestTerminal implements AutoCloseable {
    private static final Pattern SEQUENCE =
            Pattern.compile("\033(?:\\[[ -?]*+[@-~]|[]P_^X][^\007\033]*+(?:\007|\033\\\\)|[ -/]*+[0-~])|[\0\016\017]");

    private final MemoryDevice device = new MemoryDevice();
    private final Terminal terminal;
    private final Screen screen;
    private final Interpreter interpreter;
    private final boolean speaksEcma48;
    private final AtomicBoolean hasAnswers = new AtomicBoolean();

    private TestTerminal(Terminal.Builder builder) {
        terminal = builder.streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .backend(device)
                .open();
        screen = new Screen(terminal.size());
        interpreter = new Interpreter(screen);
        speaksEcma48 = terminal.description()
                .string(StringCapability.CURSOR_ADDRESS)
                .orElse("\033[")
                .startsWith("\033[");
    }

    /**
     * Opens a terminal of a type, with 24 rows of 80 columns.
     *
     * @throws IllegalArgumentException if the type is unknown, rather than fall back and test something else
     */
    public static TestTerminal open(String type) {
        TestTerminal test = open(Terminal.builder().type(type).size(24, 80));
        if (!test.terminal.type().equals(type)) {
            String reason = String.join("; ", test.terminal.diagnostics().notes());
            test.close();
            throw new IllegalArgumentException(reason);
        }
        return test;
    }

    /** Opens a terminal with a builder's type or description, size and environment. Its streams and backend are replaced. */
    public static TestTerminal open(Terminal.Builder builder) {
        return new TestTerminal(builder);
    }

    /** Returns the terminal for the code under test. */
    public Terminal terminal() {
        return terminal;
    }

    /** Scripts text, or any sequence that a terminal might send, as UTF-8. */
    public TestTerminal type(String text) {
        device.send(text.getBytes(UTF_8));
        return this;
    }

    /** Scripts a key that has a name. */
    public TestTerminal press(Key key, Modifier... modifiers) {
        return press(Event.KeyPress.of(key, modifiers));
    }

    /** Scripts any key. */
    public TestTerminal press(Event.KeyPress key) {
        return type(KeySequences.of(key));
    }

    /**
     * Scripts the bytes that the description gives for a key, such as {@code KEY_UP}.
     *
     * @throws IllegalArgumentException if it has none
     */
    public TestTerminal press(StringCapability key) {
        String sequence = terminal.description()
                .string(key)
                .orElseThrow(() -> new IllegalArgumentException(terminal.type() + " has no " + key.terminfoName()));
        device.send(sequence.replace('\200', '\0').getBytes(ISO_8859_1));
        return this;
    }

    /** Scripts a bracketed paste. */
    public TestTerminal paste(String text) {
        return type("\033[200~" + text + "\033[201~");
    }

    /**
     * Scripts a report from the mouse.
     *
     * @since 0.2.0
     */
    public TestTerminal mouse(Event.Mouse report) {
        return type(KeySequences.of(report));
    }

    /**
     * Scripts a press and a release of the left button over a cell.
     *
     * @since 0.2.0
     */
    public TestTerminal click(int row, int column) {
        Position cell = new Position(row, column);
        return mouse(new Event.Mouse(Event.Mouse.Action.PRESS, Event.Mouse.Button.LEFT, cell, Set.of()))
                .mouse(new Event.Mouse(Event.Mouse.Action.RELEASE, Event.Mouse.Button.LEFT, cell, Set.of()));
    }

    /**
     * Scripts the release or repeat of a key, or a change of colour scheme. A repeat is read as the notice and then the
     * key press.
     *
     * @since 0.3.0
     */
    public TestTerminal notice(Notice notice) {
        return type(KeySequences.of(notice));
    }

    /**
     * Sends a reply each time that the program sends a request. The reply comes before any input that is left in the
     * script. Both strings have one char for each byte.
     *
     * <p>After the first call of this method, the terminal also answers requests for its device attributes and the cursor's
     * position, as a real one does. A query for which you gave no reply then returns without waiting for its timeout.
     *
     * @throws IllegalArgumentException if the request is empty
     * @since 0.3.0
     */
    public TestTerminal answer(String request, String reply) {
        if (request.isEmpty()) {
            throw new IllegalArgumentException("the request is empty");
        }
        if (!hasAnswers.getAndSet(true)) {
            device.answer("\033[c", () -> "\033[?62c");
            device.answer("\033[6n", this::cursorReport);
        }
        device.answer(request, () -> reply);
        return this;
    }

    private String cursorReport() {
        Position cursor = cursor();
        return "\033[" + (cursor.row() + 1) + ";" + (cursor.column() + 1) + "R";
    }

    /** Scripts a change of size. */
    public TestTerminal resize(int rows, int columns) {
        Size size = new Size(rows, columns);
        device.schedule(() -> {
            synchronized (screen) {
                interpreter.play(device.takeUnplayed());
                screen.resize(size);
            }
            terminal.resize(size);
        });
        return this;
    }

    /** Scripts the end of input. Without it, a read at the end of the script waits. */
    public TestTerminal endInput() {
        device.endInput();
        return this;
    }

    /** Returns what has been flushed, as UTF-8 with its sequences. */
    public String output() {
        return device.output(false);
    }

    /** Works like {@link #output()}, which then starts again from nothing. */
    public String takeOutput() {
        return device.output(true);
    }

    /** {@link #output()} without ECMA-48 sequences and padding. It is a transcript, not a picture of the screen. */
    public String text() {
        return SEQUENCE.matcher(output()).replaceAll("");
    }

    /**
     * Returns the rows as a user would see them after what has been flushed, without their trailing spaces.
     *
     * @throws IllegalStateException if the type does not use ECMA-48's sequences, as {@code vt52} does not
     * @since 0.2.0
     */
    public List<String> screen() {
        return look(shown -> shown.grid().text());
    }

    /**
     * Returns the style of a cell of {@link #screen()}, counted from 0, with its colours as they were sent.
     *
     * @since 0.2.0
     */
    public Style styleAt(int row, int column) {
        return look(shown -> shown.grid().get(row, column).style());
    }

    /**
     * Returns where the cursor is on {@link #screen()}.
     *
     * @since 0.2.0
     */
    public Position cursor() {
        return look(Screen::cursor);
    }

    /**
     * Returns whether the cursor shows.
     *
     * @since 0.2.0
     */
    public boolean isCursorVisible() {
        return look(shown -> shown.cursorVisible);
    }

    private <T> T look(Function<Screen, T> reading) {
        if (!speaksEcma48) {
            throw new IllegalStateException("the screen can only be shown for a type that uses ECMA-48's sequences");
        }
        synchronized (screen) {
            interpreter.play(device.takeUnplayed());
            return reading.apply(screen);
        }
    }

    /** Returns whether the device is in raw mode. */
    public boolean isRaw() {
        return device.state().discipline() == Modes.Discipline.RAW;
    }

    /** Returns whether the device is in cbreak mode. */
    public boolean isCbreak() {
        return device.state().discipline() == Modes.Discipline.CBREAK;
    }

    /** Returns whether the device would echo what is typed. */
    public boolean isEchoing() {
        return device.state().echo();
    }

    /** Closes the terminal. Output and modes can still be asserted on. */
    @Override
    public void close() {
        terminal.close();
    }
}
