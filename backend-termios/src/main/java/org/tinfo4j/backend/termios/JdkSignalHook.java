package org.tinfo4j.backend.termios;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** A handler through {@code sun.misc.Signal}, which needs no thread between signals. Copies of this class in other class loaders know each other by name, and talk through {@link BiConsumer}, which they share. */
final class JdkSignalHook implements SignalHook, SignalHandler, BiConsumer<SignalHandler, SignalHandler> {
    /** A string constant is one object in the whole JVM. */
    private static final Object EVERY_COPY = "org.tinfo4j.signals";

    private final Signal signal;
    private final @Nullable Runnable action;
    private volatile SignalHandler previous;

    JdkSignalHook(String name, @Nullable Runnable action) {
        this.action = action;
        signal = new Signal(name);
        synchronized (EVERY_COPY) {
            previous = Signal.handle(signal, this);
        }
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
        synchronized (EVERY_COPY) {
            SignalHandler current = Signal.handle(signal, previous);
            if (current != this) {
                Signal.handle(signal, current); // The application or another copy has put its own in since.
                unlink(current, this, previous);
            }
        }
    }

    /** Takes a copy's handler out of the chain behind this one. */
    @Override
    public void accept(SignalHandler removed, SignalHandler behindIt) {
        if (previous == removed) {
            previous = behindIt;
        } else {
            unlink(previous, removed, behindIt);
        }
    }

    @SuppressWarnings("unchecked") // Every copy of this class has these type arguments.
    private static void unlink(SignalHandler chain, SignalHandler removed, SignalHandler behindIt) {
        if (chain instanceof BiConsumer<?, ?> copy
                && chain.getClass().getSimpleName().equals("JdkSignalHook")) {
            ((BiConsumer<SignalHandler, SignalHandler>) copy).accept(removed, behindIt);
        }
    }
}
