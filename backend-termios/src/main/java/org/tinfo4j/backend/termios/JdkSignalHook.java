package org.tinfo4j.backend.termios;

import org.jspecify.annotations.Nullable;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** A handler through {@code sun.misc.Signal}, which needs no thread between signals. */
final class JdkSignalHook implements SignalHook, SignalHandler {
    private final Signal signal;
    private final @Nullable Runnable action;
    private final SignalHandler previous;

    JdkSignalHook(String name, @Nullable Runnable action) {
        this.action = action;
        signal = new Signal(name);
        previous = Signal.handle(signal, this);
    }

    @Override
    public void handle(Signal raised) {
        if (action != null) {
            action.run();
        }
    }

    @Override
    public boolean wasIgnored() {
        return previous == SIG_IGN;
    }

    @Override
    public boolean passOn() {
        boolean isJava = previous != SIG_DFL && previous != SIG_IGN;
        try {
            if (isJava) {
                previous.handle(signal);
            }
            return isJava;
        } catch (UnsupportedOperationException e) {
            return false; // A native handler, which Java cannot call.
        }
    }

    @Override
    public void bypass(boolean ignoring, Runnable task) {
        SignalHandler current = Signal.handle(signal, ignoring ? SIG_IGN : SIG_DFL);
        try {
            task.run();
        } finally {
            Signal.handle(signal, current);
        }
    }

    @Override
    public void remove() {
        SignalHandler current = Signal.handle(signal, previous);
        if (current != this) {
            Signal.handle(signal, current); // The application has put its own in since.
        }
    }
}
