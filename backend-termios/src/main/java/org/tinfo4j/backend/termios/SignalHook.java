package org.tinfo4j.backend.termios;

import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Our handler for one signal, in front of whichever was there before. */
final class SignalHook implements SignalHandler {
    private final Signal signal;
    private final Runnable action;
    private final SignalHandler previous;

    SignalHook(String name, Runnable action) {
        this.action = action;
        signal = new Signal(name);
        previous = Signal.handle(signal, this);
    }

    @Override
    public void handle(Signal raised) {
        action.run();
    }

    /** Whether the process was told to ignore the signal, as a shell without job control does. */
    boolean wasIgnored() {
        return previous == SIG_IGN;
    }

    /** Calls the application's own handler; false if it has none. */
    boolean passOn() {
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

    /** Runs a task while the signal is ignored, or else has its default effect. */
    void bypass(boolean ignoring, Runnable task) {
        SignalHandler current = Signal.handle(signal, ignoring ? SIG_IGN : SIG_DFL);
        try {
            task.run();
        } finally {
            Signal.handle(signal, current);
        }
    }

    void remove() {
        SignalHandler current = Signal.handle(signal, previous);
        if (current != this) {
            Signal.handle(signal, current); // The application has put its own in since.
        }
    }
}
