package org.tinfo4j.backend.termios;

import org.jspecify.annotations.Nullable;

/** Our handler for one signal, in front of whichever was there before. */
interface SignalHook {
    /** Uses the JDK's signals where the module {@code jdk.unsupported} is present. A null action swallows the signal. */
    static SignalHook install(Libc libc, String name, @Nullable Runnable action) {
        try {
            return new JdkSignalHook(name, action);
        } catch (LinkageError e) {
            return new PolledSignalHook(libc, libc.abi.signal(name), action);
        }
    }

    /** Whether the process was told to ignore the signal, as a shell without job control does. */
    boolean wasIgnored();

    /** Calls the application's own handler; false if it has none. */
    boolean passOn();

    /** Runs a task while the signal is ignored, or else has its default effect. */
    void bypass(boolean ignoring, Runnable task);

    void remove();
}
