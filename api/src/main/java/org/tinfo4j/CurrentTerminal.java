package org.tinfo4j;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.session.Curses;
import org.tinfo4j.internal.session.Options;
import org.tinfo4j.internal.session.SetupFailure;
import org.tinfo4j.spi.Endpoint;

/** {@code cur_term} and the two switches that shape the next one: all the global state of the C interface. */
final class CurrentTerminal {
    static volatile boolean useEnv = true;
    static volatile boolean useTioctl;
    private static volatile @Nullable Terminal current;

    private CurrentTerminal() {}

    /** Null too when the terminal has been closed, so that nothing stale is ever read. */
    static @Nullable Terminal get() {
        Terminal terminal = current;
        return terminal != null && terminal.session().isOpen() ? terminal : null;
    }

    static @Nullable Curses curses() {
        Terminal terminal = get();
        return terminal == null ? null : terminal.curses();
    }

    static synchronized @Nullable Terminal set(@Nullable Terminal terminal) {
        if (terminal != null) {
            terminal.session().requireOpen();
            terminal.curses().becomeCurrent();
        }
        Terminal previous = get();
        current = terminal;
        return previous;
    }

    static synchronized Terminal setUp(@Nullable String type, int descriptor, Options.Strictness strictness)
            throws SetupFailure {
        Options options = new Options();
        options.type = type;
        options.endpoint = new Endpoint.Descriptor(descriptor);
        options.strictness = strictness;
        Terminal terminal = get();
        if (terminal == null
                || strictness != Options.Strictness.SETUPTERM
                || !terminal.curses().isFor(options.effectiveType(), descriptor)) {
            terminal = new Terminal(options);
        }
        terminal.curses().measure(useEnv, useTioctl);
        current = terminal;
        return terminal;
    }
}
