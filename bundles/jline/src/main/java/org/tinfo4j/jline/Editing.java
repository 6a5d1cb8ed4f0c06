package org.tinfo4j.jline;

import java.io.IOError;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.OptionalInt;
import org.jline.reader.LineReader;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.jline.HeldScopes.Switch;
import org.tinfo4j.spi.ControlCharacter;

/**
 * The time during which a line reader has the foot of the screen. JLine does not tell its terminal about its reader, but
 * the reader has a handler for SIGCONT for exactly as long as it reads a line, and that handler draws the line afresh.
 */
final class Editing {
    private final Terminal terminal;
    private final HeldScopes scopes;
    private final Signals signals;
    private final Output output;
    private final MaskedLine masked;
    private final LinesAbove lines;
    private final boolean isConversation;
    private volatile @Nullable Thread reader;
    private OptionalInt interruptKey = OptionalInt.empty();
    private OptionalInt suspendKey = OptionalInt.empty();

    Editing(
            Terminal terminal,
            Capabilities capabilities,
            HeldScopes scopes,
            Signals signals,
            Output output,
            MaskedLine masked) {
        this.terminal = terminal;
        this.scopes = scopes;
        this.signals = signals;
        this.output = output;
        this.masked = masked;
        lines = new LinesAbove(terminal, capabilities, output);
        isConversation = capabilities.isConversation();
    }

    void noteContinueHandler(SignalHandler handler) {
        if (!handler.getClass().getPackageName().startsWith(LineReader.class.getPackageName())) {
            end();
        } else if (reader == null) {
            interruptKey = terminal.controlCharacter(ControlCharacter.INTERRUPT);
            suspendKey = terminal.controlCharacter(ControlCharacter.SUSPEND);
            if (terminal.isInputInteractive()) {
                Scope editor = awaitTurn();
                scopes.begin(Switch.EDITOR, () -> editor);
            }
            output.setHidesFailures(true);
            reader = Thread.currentThread();
        }
    }

    /** JLine holds its lock meanwhile, so its handler for a resize would stall the thread that tells of one. */
    private Scope awaitTurn() {
        signals.setIgnoresResizes(true);
        try {
            return terminal.externalLineEditor(lines::add);
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof InterruptedIOException) {
                Thread.interrupted();
                throw new IOError(e.getCause()); // JLine takes this for Ctrl-C.
            }
            throw e;
        } finally {
            signals.setIgnoresResizes(false);
        }
    }

    void end() {
        if (reader != null) {
            reader = null;
            masked.end();
            lines.printBefore(() -> scopes.end(Switch.EDITOR));
            output.setHidesFailures(false);
        }
    }

    /** Whether a line is being edited on the screen. The tty is then raw, and {@link #actsOn} stands in for its signals. */
    boolean isOnScreen() {
        return isConversation && reader != null;
    }

    /** Returns true if the byte was a key for a signal, which has then been raised. */
    boolean actsOn(int key) {
        boolean interrupts = interruptKey.orElse(-1) == key;
        if (!isOnScreen() || (!interrupts && suspendKey.orElse(-1) != key)) {
            return false;
        }
        signals.raise(interrupts ? Signal.INT : Signal.TSTP);
        return true;
    }

    /** Only the reading thread draws, since any other would have to wait for JLine's lock and could outlive the line. */
    void showWaitingLines() {
        if (lines.areWaiting() && Thread.currentThread().equals(reader) && !scopes.isOn(Switch.ALTERNATE_SCREEN)) {
            lines.printAbove(() -> signals.raise(Signal.CONT));
        }
    }
}
