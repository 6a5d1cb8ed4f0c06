package org.tinfo4j.internal.session;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.DescriptorKind;

/**
 * Holds the traces of uncaught exceptions while the alternate screen is up, since leaving that would erase them. It is
 * the default handler only for that time, and passes each exception on to the application's own.
 */
final class CrashReporter implements Thread.UncaughtExceptionHandler {
    private static final int MOST_HELD_CHARS = 1 << 18;

    private static final Set<Object> HIDERS = new HashSet<>();
    private static final List<Trace> HELD = new ArrayList<>();
    private static @Nullable CrashReporter installed;
    private static int heldChars;
    private static int dropped;

    private final Thread.@Nullable UncaughtExceptionHandler previous = Thread.getDefaultUncaughtExceptionHandler();
    private final Set<Thread> inApplicationsHandler = ConcurrentHashMap.newKeySet();

    private record Trace(Thread thread, String text) {}

    private CrashReporter() {}

    static synchronized void screenHidden(Object terminal) {
        HIDERS.add(terminal);
        if (installed == null) {
            installed = new CrashReporter();
            Thread.setDefaultUncaughtExceptionHandler(installed);
        }
    }

    /** Returns the traces for the caller to print, once no terminal hides the shell's screen. */
    static synchronized String screenShown(Object terminal) {
        CrashReporter reporter = installed;
        if (!HIDERS.remove(terminal) || !HIDERS.isEmpty() || reporter == null) {
            return "";
        }
        installed = null;
        if (reporter.equals(Thread.getDefaultUncaughtExceptionHandler())) {
            Thread.setDefaultUncaughtExceptionHandler(reporter.previous);
        }
        StringBuilder traces = new StringBuilder();
        Thread current = Thread.currentThread();
        for (Trace trace : HELD) {
            // A handler that leaves the screen itself does so in order to report the exception there.
            if (!trace.thread().equals(current) || !reporter.inApplicationsHandler.contains(current)) {
                traces.append(trace.text());
            }
        }
        if (dropped > 0) {
            traces.append("... and ").append(dropped).append(" more uncaught exceptions" + System.lineSeparator());
        }
        HELD.clear();
        heldChars = 0;
        dropped = 0;
        return traces.toString();
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        DescriptorKind errors = DescriptorKind.of(2);
        report(thread, failure, errors == DescriptorKind.DEVICE || errors == DescriptorKind.UNKNOWN);
    }

    void report(Thread thread, Throwable failure, boolean wouldBeErased) {
        StringWriter trace = new StringWriter().append("Exception in thread \"" + thread.getName() + "\" ");
        failure.printStackTrace(new PrintWriter(trace));
        boolean held = wouldBeErased && hold(this, new Trace(thread, trace.toString()));
        if (previous != null) {
            inApplicationsHandler.add(thread);
            try {
                previous.uncaughtException(thread, failure);
            } finally {
                inApplicationsHandler.remove(thread);
            }
        } else if (!held) {
            System.err.print(trace);
        }
    }

    private static synchronized boolean hold(CrashReporter reporter, Trace trace) {
        if (!reporter.equals(installed)) {
            return false; // The application's newer handler still chains to this one.
        }
        if (heldChars < MOST_HELD_CHARS) {
            HELD.add(trace);
            heldChars += trace.text().length();
        } else {
            dropped++;
        }
        return true;
    }
}
