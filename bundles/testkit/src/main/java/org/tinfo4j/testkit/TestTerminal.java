package org.tinfo4j.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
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

    private TestTerminal(Terminal.Builder builder) {
        terminal = builder.streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .backend(device)
                .open();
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

    /** The terminal for the code under test. */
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

    /** Scripts a change of size. */
    public TestTerminal resize(int rows, int columns) {
        Size size = new Size(rows, columns);
        device.schedule(() -> terminal.resize(size));
        return this;
    }

    /** Scripts the end of input. Without it, a read at the end of the script waits. */
    public TestTerminal endInput() {
        device.endInput();
        return this;
    }

    /** What has been flushed, as UTF-8 with its sequences. */
    public String output() {
        return device.output(false);
    }

    /** Like {@link #output()}, which then starts again from nothing. */
    public String takeOutput() {
        return device.output(true);
    }

    /** {@link #output()} without ECMA-48 sequences and padding. It is a transcript, not a picture of the screen. */
    public String text() {
        return SEQUENCE.matcher(output()).replaceAll("");
    }

    /** Whether the device is in raw mode. */
    public boolean isRaw() {
        return device.state().discipline() == Modes.Discipline.RAW;
    }

    /** Whether the device is in cbreak mode. */
    public boolean isCbreak() {
        return device.state().discipline() == Modes.Discipline.CBREAK;
    }

    /** Whether the device would echo what is typed. */
    public boolean isEchoing() {
        return device.state().echo();
    }

    /** Closes the terminal. Output and modes can still be asserted on. */
    @Override
    public void close() {
        terminal.close();
    }
}
