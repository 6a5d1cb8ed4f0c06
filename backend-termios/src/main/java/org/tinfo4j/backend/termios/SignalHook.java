package org.tinfo4j.backend.termios;

import org.jspecify.annotations.Nullable;

/** Our handler for one signal, in front of whichever was there before. */
interface SignalHook {
    /** Uses the JDK's signals where the module {@code jdk.unsupported} is present. A null action swallows the signal. */
    static SignalHook install(Libc libc, String name, @Nullable Runnable action) {
        try {
            if (jvmDispatchesSignals()) {
                return new JdkSignalHook(name, action);
            }
        } catch (LinkageError e) {
            // The module is absent.
        }
        return new PolledSignalHook(libc, libc.abi.signal(name), action);
    }

    /** Under {@code -Xrs} the JVM takes a handler, and has no thread to call it from. */
    private static boolean jvmDispatchesSignals() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root != null && root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] threads = new Thread[256];
        int count = root == null ? 0 : root.enumerate(threads, false);
        for (int i = 0; i < count; i++) {
            if (threads[i].getName().equals("Signal Dispatcher")) {
                return true;
            }
        }
        return false;
    }

    /** Whether the process was told to ignore the signal, as a shell without job control does. */
    boolean wasIgnored();

    /** Calls the application's own handler; false if it has none. */
    boolean passOn();

    /** Runs a task while the signal is ignored, or else has its default effect. */
    void bypass(boolean ignoring, Runnable task);

    void remove();
}
