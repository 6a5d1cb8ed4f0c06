package org.tinfo4j.jline;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.Cursor;
import org.jline.terminal.MouseEvent;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.MouseSupport;
import org.jline.utils.ColorPalette;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.jline.HeldScopes.Switch;

/**
 * Adapts a tinfo4j terminal to JLine's interface. Pass it to {@code LineReaderBuilder.terminal}. It loads none of JLine's
 * native code and starts no thread of JLine's.
 *
 * <p>While a {@code LineReader} reads a line, status lines step aside, and what other threads print or the terminal
 * captures appears above the prompt. If the input or the output is a file or a pipe, JLine sees a dumb terminal.
 *
 * <p>Of JLine's attributes, {@code ICANON}, {@code ECHO} and {@code ISIG} choose among the terminal's modes; the others are
 * only remembered. One thread at a time may read.
 *
 * @since 0.3.0
 */
public final class JLineTerminal implements org.jline.terminal.Terminal {
    private static final Duration REPLY_TIME = Duration.ofSeconds(1);
    private static final String PASTE_ON = "\033[?2004h";
    private static final String PASTE_OFF = "\033[?2004l";

    private final Terminal terminal;
    private final Charset charset;
    private final Capabilities capabilities;
    private final HeldScopes scopes = new HeldScopes();
    private final Signals signals;
    private final Output output;
    private final PrintWriter writer;
    private final MaskedLine masked;
    private final Editing editing;
    private final TtyAttributes attributes;
    private final Input input;
    private final InputReader reader;
    private volatile org.tinfo4j.display.Size lastSize;
    private volatile @Nullable ColorPalette palette;
    private volatile MouseTracking mouseTracking = MouseTracking.Off;
    private MouseEvent lastMouseEvent = new MouseEvent(
            MouseEvent.Type.Moved, MouseEvent.Button.NoButton, EnumSet.noneOf(MouseEvent.Modifier.class), 0, 0);

    /** Wraps a terminal, which stays the caller's to close. Nothing is written, read or changed yet. */
    public JLineTerminal(Terminal terminal) {
        this.terminal = Objects.requireNonNull(terminal, "terminal");
        charset = terminal.charset();
        lastSize = terminal.size();
        capabilities = new Capabilities(terminal);
        signals = new Signals(terminal, scopes);
        output = new Output(terminal);
        writer = new PrintWriter(new OutputWriter(output, charset, this::switchesPaste), true);
        masked = new MaskedLine(terminal, scopes);
        editing = new Editing(terminal, capabilities, scopes, signals, output, masked);
        attributes = new TtyAttributes(terminal, capabilities, scopes, editing);
        input = new Input(terminal, output, editing, masked);
        reader = new InputReader(input, charset);
    }

    /** JLine has no capability for bracketed paste, and writes these sequences as they are. */
    private boolean switchesPaste(String text) {
        boolean switches = text.equals(PASTE_ON) || text.equals(PASTE_OFF);
        if (switches) {
            output.attempt(() -> scopes.set(Switch.PASTE, text.equals(PASTE_ON), terminal::bracketedPaste));
        }
        return switches;
    }

    @Override
    public String getName() {
        return "tinfo4j";
    }

    @Override
    public String getType() {
        masked.noteTypeAsked();
        return capabilities.type();
    }

    /** Sets a handler. {@code INT} and {@code WINCH} arrive at any time, {@code TSTP} and {@code CONT} while a line is read. */
    @Override
    public SignalHandler handle(Signal signal, SignalHandler handler) {
        if (signal == Signal.CONT) {
            // This comes first, because JLine does not take back a handler whose setting has thrown.
            editing.noteContinueHandler(handler);
            output.attempt(attributes::reapply);
        }
        return signals.set(signal, handler);
    }

    @Override
    public void raise(Signal signal) {
        signals.raise(signal);
    }

    @Override
    public NonBlockingReader reader() {
        return reader;
    }

    @Override
    public PrintWriter writer() {
        return writer;
    }

    @Override
    public Charset encoding() {
        return charset;
    }

    @Override
    public InputStream input() {
        return input;
    }

    @Override
    public OutputStream output() {
        return output;
    }

    @Override
    public void flush() {
        writer.flush();
    }

    /** Returns false, because input is taken only during a read and there is nothing to pause. */
    @Override
    public boolean canPauseResume() {
        return false;
    }

    @Override
    public void pause() {}

    @Override
    public void pause(boolean wait) {}

    @Override
    public void resume() {}

    @Override
    public boolean paused() {
        return false;
    }

    @Override
    public Attributes enterRawMode() {
        return attributes.enterRawMode();
    }

    @Override
    public boolean echo() {
        return attributes.get().getLocalFlag(Attributes.LocalFlag.ECHO);
    }

    /** Sets whether typing is shown. Without echo, keys also arrive one by one. */
    @Override
    public boolean echo(boolean echo) {
        return attributes.setEcho(echo);
    }

    @Override
    public Attributes getAttributes() {
        return attributes.get();
    }

    @Override
    public void setAttributes(Attributes wanted) {
        attributes.set(wanted);
    }

    /** Returns the size. For a file or a pipe it is 0 by 0, which keeps JLine from echoing what it reads. */
    @Override
    public Size getSize() {
        output.attempt(() -> lastSize = terminal.size());
        org.tinfo4j.display.Size size = lastSize;
        return capabilities.isConversation() ? Size.of(size.columns(), size.rows()) : Size.of(0, 0);
    }

    @Override
    public void setSize(Sized size) {
        if (size.getRows() > 0 && size.getColumns() > 0) {
            terminal.resize(new org.tinfo4j.display.Size(size.getRows(), size.getColumns()));
        }
    }

    @Override
    public boolean puts(Capability capability, Object... parameters) {
        if (capabilities.string(capability) == null) {
            return false;
        }
        switch (capability) {
            case enter_ca_mode -> scopes.begin(Switch.ALTERNATE_SCREEN, terminal::alternateScreen);
            case exit_ca_mode -> scopes.end(Switch.ALTERNATE_SCREEN);
            case keypad_xmit -> scopes.begin(Switch.KEYPAD, terminal::applicationKeypad);
            case keypad_local -> scopes.end(Switch.KEYPAD);
            case cursor_invisible -> scopes.begin(Switch.HIDDEN_CURSOR, terminal::hiddenCursor);
            case cursor_normal, cursor_visible -> {
                scopes.end(Switch.HIDDEN_CURSOR);
                writer.write(capabilities.expand(capability));
            }
            default -> writer.write(capabilities.expand(capability, parameters));
        }
        return true;
    }

    @Override
    public boolean getBooleanCapability(Capability capability) {
        return capabilities.has(capability);
    }

    @Override
    public @Nullable Integer getNumericCapability(Capability capability) {
        return capabilities.number(capability);
    }

    @Override
    public @Nullable String getStringCapability(Capability capability) {
        return capabilities.string(capability);
    }

    /** Asks where the cursor is, and returns null if no answer comes. Keys typed meanwhile stay in the input. */
    @Override
    public @Nullable Cursor getCursorPosition(@Nullable IntConsumer discarded) {
        return terminal.queryCursorPosition(REPLY_TIME)
                .map(position -> new Cursor(position.column(), position.row()))
                .orElse(null);
    }

    @Override
    public boolean hasMouseSupport() {
        return capabilities.has(Capability.key_mouse);
    }

    /** Turns mouse reports on or off. {@code Normal} reports drags too, as {@code Button} does. */
    @Override
    public boolean trackMouse(MouseTracking tracking) {
        if (!hasMouseSupport()) {
            return false;
        }
        scopes.set(Switch.HOVER, tracking == MouseTracking.Any, terminal::hoverReports);
        scopes.set(
                Switch.MOUSE, tracking != MouseTracking.Any && tracking != MouseTracking.Off, terminal::mouseReports);
        mouseTracking = tracking;
        return true;
    }

    @Override
    public MouseTracking getCurrentMouseTracking() {
        return mouseTracking;
    }

    @Override
    public MouseEvent readMouseEvent() {
        return remember(MouseSupport.readMouse(this, lastMouseEvent));
    }

    @Override
    public MouseEvent readMouseEvent(IntSupplier source) {
        return remember(MouseSupport.readMouse(source, lastMouseEvent));
    }

    @Override
    public MouseEvent readMouseEvent(String prefix) {
        return remember(MouseSupport.readMouse(this, lastMouseEvent, prefix));
    }

    @Override
    public MouseEvent readMouseEvent(IntSupplier source, String prefix) {
        return remember(MouseSupport.readMouse(source, lastMouseEvent, prefix));
    }

    private MouseEvent remember(MouseEvent event) {
        lastMouseEvent = event;
        return event;
    }

    /** Returns what {@link #hasMouseSupport()} does, since terminals that report the mouse report the focus too. */
    @Override
    public boolean hasFocusSupport() {
        return hasMouseSupport();
    }

    @Override
    public boolean trackFocus(boolean tracking) {
        scopes.set(Switch.FOCUS, tracking && hasFocusSupport(), terminal::focusReports);
        return hasFocusSupport();
    }

    @Override
    public ColorPalette getPalette() {
        ColorPalette known = palette;
        if (known == null) {
            try {
                known = new ColorPalette(this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            palette = known;
        }
        return known;
    }

    @Override
    public int getDefaultForegroundColor() {
        return packed(terminal.queryForeground(REPLY_TIME));
    }

    @Override
    public int getDefaultBackgroundColor() {
        return packed(terminal.queryBackground(REPLY_TIME));
    }

    private static int packed(Optional<Color.Rgb> color) {
        return color.map(rgb -> rgb.red() << 16 | rgb.green() << 8 | rgb.blue()).orElse(-1);
    }

    /** Undoes what JLine has changed, and ends its input. The tinfo4j terminal stays open. */
    @Override
    public void close() {
        input.end();
        editing.end();
        scopes.endAll();
        flush();
    }
}
