package org.tinfo4j;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.CursorShape;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.device.PushDevice;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.Toggles;
import org.tinfo4j.internal.print.ExternalEditor;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.print.Progress;
import org.tinfo4j.internal.print.StatusUpdates;
import org.tinfo4j.internal.prompt.LineReader;
import org.tinfo4j.internal.reading.InBandResizes;
import org.tinfo4j.internal.reading.Questions;
import org.tinfo4j.internal.reading.Reading;
import org.tinfo4j.internal.session.InterruptActions;
import org.tinfo4j.internal.session.JobControl;
import org.tinfo4j.internal.session.ResizeActions;
import org.tinfo4j.internal.session.Scopes;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.CharsetChoice;
import org.tinfo4j.internal.setup.KnownLimits;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.internal.streams.AnsiPrintStream;
import org.tinfo4j.internal.streams.AnsiWriter;
import org.tinfo4j.internal.streams.Capture;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.internal.time.Timers;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.ControlCharacter;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/**
 * One terminal: a description, a device and the state of both.
 *
 * <p>Output is buffered until {@link #flush()}, a read, the start or end of a scope, {@link #close()}, or, for this process's
 * own terminal, the JVM's exit.
 * What a terminal cannot do is left out, and an output that is not a terminal gets text alone, unless colour is forced.
 * Modes, cursor and screen are restored on close and on every exit that runs shutdown hooks.
 *
 * <p>Any thread may call any method; the bytes of one call are never mixed with another's. A failure of the device is
 * an {@link UncheckedIOException}, and a {@link BrokenPipeException} if nobody reads any more. After close, or after its last usable backend has left, a terminal throws
 * {@link IllegalStateException}.
 */
public final class Terminal implements AutoCloseable {
    private final Session session;
    private final Printer printer;

    /** Guards the parts below, which are made when they are first used. */
    private final Object firstUse = new Object();

    private @Nullable PrintStream stream;
    private @Nullable PrintWriter writer;
    private @Nullable InterruptActions interruptActions;
    private @Nullable ResizeActions resizeActions;

    Terminal(Options options) throws SetupFailure {
        session = new Session(options);
        printer = new Printer(session);
    }

    /** Opens this process's standard input and output. Falls back to the nearest known type, and then to dumb. */
    public static Terminal open() {
        return builder().open();
    }

    /** Starts a terminal on other streams, or of another type. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the name under which the description was found. */
    public String type() {
        session.requireOpen();
        return session.setup().type();
    }

    /** Returns what this type of terminal can do. */
    public Description description() {
        session.requireOpen();
        return session.setup().description();
    }

    /** Returns the size now. */
    public Size size() {
        return session.size();
    }

    /**
     * Sets the size, as the owner of a stream terminal does when its client reports one, and queues a resize event. Rows
     * and columns are cut to 32,767. On a tty the size lasts until the window changes.
     */
    public void resize(Size size) {
        session.resize(Objects.requireNonNull(size, "size"));
    }

    /** Returns the depth that colours are reduced to. */
    public ColorDepth colorDepth() {
        session.requireOpen();
        return session.setup().colorPolicy().depth();
    }

    /** Returns whether a terminal shows the output, rather than a file or a pipe keeping it. */
    public boolean isInteractive() {
        session.requireOpen();
        return session.setup().isTerminal();
    }

    /**
     * Returns whether {@link #printLink} is known to give a link that the user can open. The answer comes from the type, the
     * environment and any earlier {@link #queryFeatures}, so nothing is sent. If it is false, print the address too.
     *
     * @since 0.3.0
     */
    public boolean showsLinks() {
        return isInteractive()
                && KnownLimits.showsLinks(description(), session.setup().options());
    }

    /**
     * Returns whether a person may be typing the input, even if the output is redirected. It is false for a pipe or a file, and
     * true if the backend cannot tell.
     *
     * @since 0.3.0
     */
    public boolean isInputInteractive() {
        session.requireOpen();
        return session.device().isInputInteractive();
    }

    /**
     * Returns the encoding of printed text, which is also that of the bytes from {@link #readBytes}. There is one exception: on
     * Windows, if only one of the input and the output is the console, that one is in UTF-8. This method then returns the
     * output's encoding.
     *
     * @since 0.3.0
     */
    public Charset charset() {
        session.requireOpen();
        return session.setup().charset();
    }

    /**
     * Returns the character that the user has chosen with {@code stty} for a function such as erasing, or nothing if that function
     * is switched off. A terminal that has no such settings returns the usual character.
     *
     * @since 0.3.0
     */
    public OptionalInt controlCharacter(ControlCharacter meaning) {
        session.requireOpen();
        return session.device().controlCharacter(Objects.requireNonNull(meaning, "meaning"));
    }

    /** Returns the backend in use and the reasons for each choice. */
    public Diagnostics diagnostics() {
        session.requireOpen();
        return new Diagnostics(session);
    }

    /**
     * Prints text in the current style. Newline, carriage return and tab act; every other control character is shown,
     * as {@code ^[} is. Box-drawing characters that the encoding lacks are drawn in whatever way the terminal can.
     */
    public Terminal print(CharSequence text) {
        printer.print(text, null, false);
        return this;
    }

    /** Prints text in a style, and leaves the current one as it is. */
    public Terminal print(CharSequence text, Style style) {
        printer.print(text, Objects.requireNonNull(style, "style"), false);
        return this;
    }

    /** Prints text and a newline. */
    public Terminal println(CharSequence text) {
        printer.print(Objects.requireNonNullElse(text, "null"), null, true);
        return this;
    }

    /**
     * Prints text in a style, and then a newline.
     *
     * @since 0.2.0
     */
    public Terminal println(CharSequence text, Style style) {
        printer.print(text, Objects.requireNonNull(style, "style"), true);
        return this;
    }

    /**
     * Prints any value as {@link String#valueOf(Object)} spells it, or the characters of a {@code char[]}.
     *
     * @since 0.3.0
     */
    public Terminal print(@Nullable Object value) {
        return print(textOf(value));
    }

    /**
     * Prints any value as {@link #print(Object)} does, and then a newline.
     *
     * @since 0.3.0
     */
    public Terminal println(@Nullable Object value) {
        return println(textOf(value));
    }

    private static CharSequence textOf(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return text;
        }
        return value instanceof char[] characters ? new String(characters) : String.valueOf(value);
    }

    /**
     * Formats as {@link String#format} does, and prints the result as plain text.
     *
     * @since 0.2.0
     */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    public Terminal printf(String format, @Nullable Object... arguments) {
        return print(String.format(format, arguments));
    }

    /**
     * Returns this terminal's stream for text with ANSI sequences. Styles and links in the text are kept, reduced or dropped
     * as the colour policy says. Backspaces take effect, and so do motions and erasures that stay within the line. Every other
     * sequence is dropped, so the stream is safe for text from outside. The stream takes bytes as UTF-8, flushes at the end of
     * each line and reports a failure through {@link PrintStream#checkError}. Closing it only flushes it.
     *
     * @since 0.2.0
     */
    public PrintStream printStream() {
        session.requireOpen();
        synchronized (firstUse) {
            stream = stream != null ? stream : AnsiPrintStream.on(printer);
            return stream;
        }
    }

    /**
     * Returns this terminal's writer for text with ANSI sequences, which behaves as {@link #printStream()} does.
     *
     * @since 0.2.0
     */
    public PrintWriter writer() {
        session.requireOpen();
        synchronized (firstUse) {
            writer = writer != null ? writer : AnsiWriter.on(printer);
            return writer;
        }
    }

    /**
     * Takes {@code System.out} and {@code System.err} through this terminal. Their output looks as it would without the capture,
     * except that colours follow the colour policy, and that queries, titles, the clipboard, scrolling regions and requests for
     * mouse reports are dropped. Their text appears above any status lines and prompt. While the alternate screen is up the text
     * waits, and the newest 4 MiB are kept. {@code System.in} is wrapped too, so that status lines step aside while it is read.
     *
     * <p>A stream that leads to a file or pipe still leads there, and loses only its escape sequences. If this terminal is on
     * streams, both lead to it.
     *
     * @since 0.2.0
     */
    public Scope captureSystemStreams() {
        return OpenScopes.of(Capture.start(printer, true));
    }

    /**
     * Works like {@link #captureSystemStreams()}, but leaves a stream alone if it leads to a file or pipe. A program that
     * writes binary data to {@code System.out} needs that.
     *
     * @since 0.3.0
     */
    public Scope captureUnredirectedStreams() {
        return OpenScopes.of(Capture.start(printer, false));
    }

    /**
     * Starts live lines at the bottom of the output, with none in them. The cursor is hidden meanwhile.
     *
     * @since 0.2.0
     */
    public StatusLines statusLines() {
        return OpenScopes.of(new StatusUpdates(printer));
    }

    /**
     * Lets another library's line editor draw at the bottom of the screen with {@link #writeRaw}. Status lines are hidden
     * meanwhile. Each whole line that another thread prints, or that is captured, is passed to {@code printAbove} without its line
     * end. Those calls come one at a time, on a thread of the terminal's own, and what they print goes straight to the screen.
     * If the editor falls far behind, the oldest lines are dropped and a line says how many. Lines that are still waiting when the
     * scope ends are printed as usual.
     *
     * <p>{@code printAbove} must either draw the line before it returns, or keep it and later pass that same object to
     * {@code println}. At exit, close or {@link #run}, the terminal ends the editor's row, and prints the lines that the editor
     * has not shown. If {@code printAbove} throws, the line is printed as usual and the exception is not reported.
     *
     * <p>This method waits while another thread is in {@link #readLine()} or {@link #readPassword()}, or has such a scope open.
     * Other threads likewise wait for this scope to end. The thread that opened it may itself prompt, or open another.
     *
     * @since 0.3.0
     */
    public Scope externalLineEditor(Consumer<StyledText> printAbove) {
        return OpenScopes.of(new ExternalEditor(printer, Objects.requireNonNull(printAbove, "printAbove")));
    }

    /** Prints a newline. */
    public Terminal println() {
        return print("\n");
    }

    /** Prints a label that opens a link, or just the label on a terminal without links. */
    public Terminal printLink(CharSequence label, URI target) {
        printer.printLink(label, target.toASCIIString());
        return this;
    }

    /** Sends bytes unchecked, to any output. What they change is not restored; never pass text from outside. */
    public Terminal writeRaw(byte[] bytes) {
        printer.writeRaw(bytes);
        return this;
    }

    /** Sets the style of what is printed from now on. Only what differs from the last one is sent. */
    public Terminal setStyle(Style style) {
        printer.setStyle(Objects.requireNonNull(style, "style"));
        return this;
    }

    /**
     * Sends a capability with its padding, if the terminal has it. Any parameter is 0. Close undoes the alternate screen,
     * a hidden cursor and the keypad mode, but nothing else that is sent this way. {@link #setStyle} does not know of
     * attributes that are sent this way.
     */
    public Terminal put(StringCapability capability) {
        printer.put(capability);
        return this;
    }

    /** Sends a capability that takes one number. */
    public Terminal put(StringCapability capability, int parameter) {
        return put(capability, parameter, 0);
    }

    /** Sends a capability that takes two numbers. */
    public Terminal put(StringCapability capability, int first, int second) {
        printer.put(capability, first, second);
        return this;
    }

    /** Sends a capability that takes up to nine numbers; a missing one is 0. */
    public Terminal put(StringCapability capability, int... parameters) {
        printer.put(capability, parameters);
        return this;
    }

    /**
     * Sends a standard or extended capability by its terminfo name. String parameters are treated as printed text is.
     *
     * @throws IllegalArgumentException if the parameters do not suit it
     */
    public Terminal put(String name, Object... parameters) {
        printer.put(name, parameters);
        return this;
    }

    /** Clears the screen and puts the cursor at the top left. */
    public Terminal clear() {
        return put(StringCapability.CLEAR_SCREEN);
    }

    /**
     * Erases from the cursor to the end of its line.
     *
     * @since 0.2.0
     */
    public Terminal clearToEndOfLine() {
        return put(StringCapability.CLR_EOL);
    }

    /**
     * Erases from the cursor to the end of the screen.
     *
     * @since 0.2.0
     */
    public Terminal clearToEndOfScreen() {
        return put(StringCapability.CLR_EOS);
    }

    /**
     * Offers text to the clipboard of the user's machine, if the description has {@code Ms}. The terminal may refuse it, and does not say.
     *
     * @since 0.2.0
     */
    public Terminal copyToClipboard(CharSequence text) {
        return put("Ms", "c", Base64.getEncoder().encodeToString(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** Puts the cursor in a cell, counted from 0. */
    public Terminal moveTo(int row, int column) {
        printer.move(null, row, column);
        return this;
    }

    /** Moves the cursor from where the caller knows it to be, in the fewest bytes. */
    public Terminal move(Position from, Position to) {
        printer.move(from, to.row(), to.column());
        return this;
    }

    /** Moves the cursor down and right, or up and left for negative counts. */
    public Terminal moveBy(int rows, int columns) {
        printer.moveBy(rows, columns);
        return this;
    }

    /** Sends what is buffered, in one write to the device. */
    public Terminal flush() {
        printer.flush();
        return this;
    }

    /** Makes keys arrive one by one and unechoed, Ctrl-C and Ctrl-Z among them. Does nothing on a device without modes. */
    public Scope rawMode() {
        return OpenScopes.of(Scopes.mode(session, Modes.Discipline.RAW));
    }

    /** Works like {@link #rawMode()}, but Ctrl-C still ends the program and Ctrl-Z suspends it. */
    public Scope cbreakMode() {
        return OpenScopes.of(Scopes.mode(session, Modes.Discipline.CBREAK));
    }

    /** Draws on a screen of its own; the shell's comes back afterwards. */
    public Scope alternateScreen() {
        return enter(Toggles.alternateScreen(description()));
    }

    /** Hides the cursor. */
    public Scope hiddenCursor() {
        return enter(Toggles.hiddenCursor(description()));
    }

    /** Makes the keypad send the sequences in the description. The usual keys are understood without it. */
    public Scope applicationKeypad() {
        return enter(Toggles.applicationKeypad(description()));
    }

    /** Reports buttons, drags and the wheel as {@link Event.Mouse}. */
    public Scope mouseReports() {
        return enter(Toggles.mouse(description()));
    }

    /**
     * Reports what {@link #mouseReports()} does, and also each move with no button held.
     *
     * @since 0.2.0
     */
    public Scope hoverReports() {
        return enter(Toggles.hover(description()));
    }

    /**
     * Gives the cursor a shape, if the description has {@code Ss}.
     *
     * @since 0.2.0
     */
    public Scope cursorShape(CursorShape shape) {
        return enter(Toggles.cursorShape(session.setup().capabilities(), shape));
    }

    /**
     * Shows progress in the tab or taskbar button of Windows Terminal, ConEmu or Ghostty, and does nothing elsewhere.
     *
     * @since 0.2.0
     */
    public TaskbarProgress taskbarProgress() {
        return OpenScopes.of(new Progress(session));
    }

    /** Reports {@link Event.Focus}. */
    public Scope focusReports() {
        return enter(Toggles.focusReports(description()));
    }

    /** Reports pasted text as {@link Event.Paste}, rather than as keys. */
    public Scope bracketedPaste() {
        return enter(Toggles.bracketedPaste(description()));
    }

    /** Tells apart keys such as Tab and Ctrl-I where the terminal can. Ctrl-C is then a key in cbreak mode too. */
    public Scope kittyKeyboard() {
        return enter(Toggles.kittyKeyboard(description()));
    }

    /**
     * Turns on the best keyboard protocol that the terminal has, kitty's or else xterm's modifyOtherKeys, so that keys
     * such as Shift-Enter, Ctrl-I and Alt-x are read as themselves. Ctrl-C is then a key in cbreak mode too.
     *
     * @since 0.2.0
     */
    public Scope extendedKeys() {
        return enter(Toggles.extendedKeys(description()));
    }

    /**
     * Reports when a key is let go or repeats, as {@link Notice.KeyRelease} and {@link Notice.KeyRepeat}. It needs kitty's keyboard
     * protocol or a Windows console, and does nothing elsewhere. Where it works, it also has the effect of {@link #extendedKeys()}.
     * Ctrl-C is then a key even in cbreak mode, so the action of {@link #onInterrupt} does not run.
     *
     * @since 0.3.0
     */
    public Scope keyReleaseReports() {
        return enter(Toggles.keyReleases(description()));
    }

    /**
     * Reports a switch between dark and light colours as {@link Notice.ColorScheme}, if the terminal has mode 2031.
     *
     * @since 0.3.0
     */
    public Scope colorSchemeReports() {
        return enter(Toggles.colorSchemeReports(description()));
    }

    /**
     * Makes the terminal send its size as input whenever that changes, if it has mode 2048. On a serial line that is the only way
     * to learn of a resize. A new size takes effect, as with {@link #resize}, once a read or a query has taken in its report. The
     * terminal sends the first report at once, so enter raw or cbreak mode first.
     *
     * @since 0.3.0
     */
    public Scope resizeReports() {
        return OpenScopes.of(InBandResizes.start(session, Toggles.resizeReports(description())));
    }

    /** Sets the window's title. Control characters in it are shown, not obeyed. */
    public Scope title(CharSequence title) {
        return enter(Toggles.title(session.setup().capabilities(), printer.embedded(title)));
    }

    /** Has the terminal show what is drawn inside the scope all at once. It is sent when the scope ends. */
    public Scope synchronizedUpdate() {
        return OpenScopes.of(
                Scopes.frame(session, Toggles.synchronizedUpdate(session.setup().capabilities())));
    }

    /** Sets every scope and the style aside, and pauses reading. A resize event follows its end. */
    public Scope shellMode() {
        return OpenScopes.of(Scopes.shell(session));
    }

    /**
     * Runs an editor, a pager or another program in {@link #shellMode()} and returns its exit status. Its streams are
     * this terminal unless redirected, and Ctrl-C is left to it.
     *
     * @throws IllegalStateException on a stream terminal
     */
    public int run(ProcessBuilder command) throws IOException, InterruptedException {
        return JobControl.run(session, command);
    }

    /**
     * Does what Ctrl-Z does outside raw mode: gives the shell its terminal, stops, and returns after {@code fg}.
     *
     * @return false where there is no job control
     */
    public boolean suspend() {
        return JobControl.suspend(session);
    }

    /** Makes the device's modes fit for a shell for good, as {@code tput reset} does after another program's crash. */
    public void repairModes() {
        session.repairModes();
    }

    /**
     * Flushes, and waits for the next event. After the end of input, or a close from any thread, that is
     * {@link Event.EndOfInput}.
     *
     * @throws UncheckedIOException with an {@link InterruptedIOException} if the thread is interrupted
     */
    public Event read() {
        return Objects.requireNonNull(Reading.read(printer, Deadline.NEVER));
    }

    /** Works like {@link #read()}, but is empty when the time is up. No input is taken after it returns. */
    public Optional<Event> read(Duration timeout) {
        return Optional.ofNullable(Reading.read(printer, Deadline.after(timeout)));
    }

    /**
     * Flushes, and reads input as the terminal sent it, for a toolkit that decodes keys itself. It can be used alongside
     * {@link #read()} and queries: each byte is returned once and in order, and replies to queries are left out. Resizes and
     * posted events stay for {@code read()}. No input is taken after it returns.
     *
     * @return how many bytes were put in the buffer; 0 when the time is up; -1 at the end of input or after close
     * @throws UncheckedIOException with an {@link InterruptedIOException} if the thread is interrupted
     * @since 0.3.0
     */
    public int readBytes(byte[] buffer, Duration timeout) {
        return Reading.readBytes(printer, Objects.requireNonNull(buffer, "buffer"), Deadline.after(timeout));
    }

    /**
     * Makes Ctrl-C run an action in place of ending the program, whether or not a thread is reading. If such scopes are nested,
     * even on different terminals of this process, only the innermost runs its action. The action does not run where Ctrl-C is a
     * key: in raw mode, and in cbreak mode under {@link #extendedKeys()} or {@link #keyReleaseReports()}. During {@link #run},
     * Ctrl-C is left to the child.
     *
     * <p>The action may call this terminal. It runs on another thread, or inside {@link PushTerminal#poll()}, and what it
     * throws goes to that thread's handler of uncaught exceptions.
     *
     * @since 0.3.0
     */
    public Scope onInterrupt(Runnable action) {
        Objects.requireNonNull(action, "action");
        synchronized (firstUse) {
            interruptActions = interruptActions != null ? interruptActions : new InterruptActions(session);
            return OpenScopes.of(interruptActions.add(action));
        }
    }

    /**
     * Runs an action with each new size, whether or not a thread is reading. {@link #read()} still returns the resize event. If
     * such scopes are nested, only the innermost runs its action. Calls never overlap: if the size changes several times during
     * one call, the next call gets only the newest size.
     *
     * <p>The action may call this terminal. It runs on the thread that learns of the size, which may be one that calls
     * {@link #resize}, and what it throws goes to that thread's handler of uncaught exceptions.
     *
     * @since 0.3.0
     */
    public Scope onResize(Consumer<Size> action) {
        Objects.requireNonNull(action, "action");
        synchronized (firstUse) {
            resizeActions = resizeActions != null ? resizeActions : new ResizeActions(session);
            return OpenScopes.of(resizeActions.add(action));
        }
    }

    /**
     * Flushes, and reads a line, which the user can edit. The result has no line end, and is empty at the end of input or
     * after Ctrl-D on an empty line. Events that are not typing stay for {@link #read()}.
     *
     * @throws UncheckedIOException with an {@link InterruptedIOException} if the thread is interrupted, or if Ctrl-C arrives as a key, as it does in raw mode and on a stream terminal
     * @since 0.2.0
     */
    public Optional<String> readLine() {
        return readLine("");
    }

    /**
     * Shows a prompt and reads a line as {@link #readLine()} does. What other threads print meanwhile goes above the prompt,
     * and never comes between it and its line.
     *
     * @since 0.3.0
     */
    public Optional<String> readLine(CharSequence prompt) {
        return LineReader.readLine(printer, Objects.requireNonNull(prompt, "prompt"));
    }

    /**
     * Reads a line as {@link #readLine()} does, without showing it.
     *
     * @throws UncheckedIOException also if the terminal's echo cannot be turned off
     * @since 0.2.0
     */
    public Optional<char[]> readPassword() {
        return readPassword("");
    }

    /**
     * Shows a prompt and reads a line as {@link #readLine(CharSequence)} does, without showing the line. If the password is typed
     * and the output is redirected, the prompt goes to the user's terminal.
     *
     * @throws UncheckedIOException also if the terminal's echo cannot be turned off
     * @since 0.3.0
     */
    public Optional<char[]> readPassword(CharSequence prompt) {
        return LineReader.readPassword(printer, Objects.requireNonNull(prompt, "prompt"));
    }

    /**
     * Queues an event for {@link #read()}, from any thread, and wakes a thread that waits there.
     *
     * @since 0.2.0
     */
    public void post(Event event) {
        session.requireOpen();
        session.post(Objects.requireNonNull(event, "event"));
    }

    /** Asks where the cursor is. The result is empty if no answer comes in time. Keys typed meanwhile stay for {@link #read()}. */
    public Optional<Position> queryCursorPosition(Duration timeout) {
        return Reading.ask(printer, Questions.cursorPosition(description()), Deadline.after(timeout));
    }

    /** Asks for the background colour. The result is empty if no answer comes in time. Keys typed meanwhile stay for {@link #read()}. */
    public Optional<Color.Rgb> queryBackground(Duration timeout) {
        return Reading.ask(printer, Questions.background(description()), Deadline.after(timeout));
    }

    /**
     * Asks for the default colour of text, as {@link #queryBackground} does for the background.
     *
     * @since 0.3.0
     */
    public Optional<Color.Rgb> queryForeground(Duration timeout) {
        return Reading.ask(printer, Questions.foreground(description()), Deadline.after(timeout));
    }

    /**
     * Asks for the size of a cell in pixels. The result's {@link Size#rows()} is the height, and its {@link Size#columns()} is the
     * width. The result is empty if the terminal does not answer in time.
     *
     * @since 0.3.0
     */
    public Optional<Size> queryCellSize(Duration timeout) {
        return Reading.ask(printer, Questions.cellSize(description()), Deadline.after(timeout));
    }

    /**
     * Asks a question of the caller's own, and returns the whole reply. The result is empty when the time is up, or as soon as it
     * is clear that the terminal ignores the question. Keys typed meanwhile stay for {@link #read()}, and another thread may be in
     * that method. A reply that comes after the timeout is discarded. Exit waits half a second for such a reply, and one that comes
     * later still reaches the shell.
     *
     * @param request sent unchecked, with one char for each byte; never pass text from outside
     * @param reply must match the whole of one escape sequence of at most 4 KiB, given as one char for each byte. Keys, pastes,
     *     and reports of the mouse or the focus are never matched against it.
     * @throws IllegalArgumentException if the request is empty or has a char above 255
     * @since 0.3.0
     */
    public Optional<String> query(String request, Pattern reply, Duration timeout) {
        return Reading.ask(printer, Questions.custom(request, reply), Deadline.after(timeout));
    }

    /**
     * Asks the terminal what it can do, which takes at most two round trips. From then on, this terminal also uses the features
     * that the answer names and the description lacks. The result is empty if no answer comes in time.
     *
     * @since 0.2.0
     */
    public Optional<Features> queryFeatures(Duration timeout) {
        return Reading.askFeatures(printer, Deadline.after(timeout)).map(Features::new);
    }

    /**
     * Flushes, ends every scope and restores the modes. It returns within about two seconds; if the reader is slower,
     * the rest of the output follows in the background. The streams stay open. Closing again does nothing.
     */
    @Override
    public void close() {
        session.close();
    }

    private Scope enter(Toggle toggle) {
        return OpenScopes.of(Scopes.feature(session, toggle));
    }

    Session session() {
        return session;
    }

    Printer printer() {
        return printer;
    }

    /** What to open. Whatever is not set comes from the environment and the device. */
    public static final class Builder {
        private final Options options = new Options();

        private Builder() {}

        /** Sets the terminal's type, in place of {@code TERM}. It is safe to pass a name from a remote client. */
        public Builder type(String type) {
            options.type = type;
            return this;
        }

        /** Uses a description as it is, in place of looking one up. */
        public Builder description(Description description) {
            options.description = description;
            return this;
        }

        /**
         * Uses streams with a terminal at their far end: SSH, telnet, a serial line. This process's environment then has no
         * say in type, size or colour, and the streams stay the caller's to close.
         */
        public Builder streams(InputStream in, OutputStream out) {
            options.tty = null;
            options.endpoint =
                    new Endpoint.Streams(Objects.requireNonNull(in, "in"), Objects.requireNonNull(out, "out"));
            return this;
        }

        /**
         * Uses a serial line or another pty, with modes and a size of its own. It does not become the controlling terminal, and no
         * carrier is waited for. As with {@link #streams}, this process's environment has no say. It needs the termios backend.
         *
         * @since 0.2.0
         */
        public Builder device(Path tty) {
            options.tty = Objects.requireNonNull(tty, "tty");
            options.useNoStreams();
            return this;
        }

        /** Writes to standard error, which gets a colour policy of its own. */
        public Builder standardError() {
            options.tty = null;
            options.endpoint = new Endpoint.Standard(2);
            return this;
        }

        /** Reads and writes the controlling terminal, even with the standard streams redirected. */
        public Builder controllingTerminal() {
            options.tty = null;
            options.endpoint = new Endpoint.Controlling();
            return this;
        }

        /** Sets the size until {@link Terminal#resize}. A 0, as SSH clients send, leaves it to the description. */
        public Builder size(int rows, int columns) {
            options.size = rows == 0 || columns == 0 ? null : new Size(rows, columns);
            return this;
        }

        /** Sets the line's speed in bits a second, which decides padding. A {@link #device} is set to it until close. */
        public Builder baudRate(int baudRate) {
            if (baudRate < 0) {
                throw new IllegalArgumentException("a baud rate cannot be negative: " + baudRate);
            }
            options.baudRate = baudRate;
            return this;
        }

        /** Sets the variables that decide type, size and colour, such as a remote client's. */
        public Builder environment(Map<String, String> variables) {
            options.environment = Map.copyOf(variables);
            return this;
        }

        /**
         * Sets the encoding of text. The default is UTF-8 for streams, else the locale's.
         *
         * @throws IllegalArgumentException if it does not extend ASCII, or if it uses control characters as ISO 2022 does
         */
        public Builder charset(Charset charset) {
            CharsetChoice.requireFit(charset);
            options.charset = charset;
            return this;
        }

        /** Sends each printed newline as carriage return and newline, as a tty would. For streams. */
        public Builder translateNewlines(boolean translate) {
            options.translateNewlines = translate;
            return this;
        }

        /** Sets the colour depth, above every rule of the environment: what {@code --color=always} or {@code never} means. */
        public Builder colorDepth(ColorDepth depth) {
            options.colorDepth = depth;
            return this;
        }

        /** Sets how long after an Escape a key still counts as Alt with that key. The default is 50 ms. */
        public Builder escapeDelay(Duration delay) {
            options.escapeDelay = delay != null ? delay : options.escapeDelay;
            return this;
        }

        /**
         * Sets whether Ctrl-J and Ctrl-H are read as themselves, rather than as Enter and Backspace. It is for raw and cbreak
         * mode, since elsewhere a line ends in the same byte as Ctrl-J. Ctrl-H stays Backspace where that key sends it.
         *
         * @since 0.2.0
         */
        public Builder distinctControlKeys(boolean distinct) {
            options.distinctControlKeys = distinct;
            return this;
        }

        /** Names the one backend to ask before falling back to {@code dumb}, in place of the property {@code tinfo4j.backend}. */
        public Builder backend(String name) {
            options.backendName = name;
            return this;
        }

        /** Uses a backend of the caller's own, and no other. */
        public Builder backend(Backend backend) {
            options.backend = backend;
            return this;
        }

        /**
         * Opens the terminal, writing and reading nothing.
         *
         * @throws TerminalException if no backend is installed, or the controlling terminal or a device was asked for and cannot be opened
         */
        public Terminal open() {
            try {
                Terminal terminal = new Terminal(options.copy());
                if (!(options.endpoint instanceof Endpoint.Streams) || options.backend != null || options.tty != null) {
                    terminal.session.start();
                }
                return terminal;
            } catch (SetupFailure e) {
                throw new TerminalException(e);
            }
        }

        /**
         * Opens a terminal for an event loop to drive. Any streams, device or backend that were given are ignored.
         *
         * @param outputLimit how many bytes may wait for the client; past that its input ends, and writes throw {@link BrokenPipeException}
         * @param wakeUp called, on whichever thread caused it, when there is output, a posted event or a new timeout; it should only schedule work on the loop
         * @throws IllegalArgumentException unless the limit is positive
         * @since 0.2.0
         */
        public PushTerminal openPushed(int outputLimit, Runnable wakeUp) {
            if (outputLimit <= 0) {
                throw new IllegalArgumentException("the output limit must be positive: " + outputLimit);
            }
            PushDevice device = new PushDevice(outputLimit, Objects.requireNonNull(wakeUp, "wakeUp"));
            Timers timers = new Timers(wakeUp);
            Options pushed = options.copy();
            pushed.useNoStreams();
            pushed.tty = null;
            pushed.backendName = null;
            pushed.backend = device;
            pushed.timers = timers;
            try {
                return new PushTerminal(new Terminal(pushed), device, timers);
            } catch (SetupFailure e) {
                throw new TerminalException(e);
            }
        }
    }
}
