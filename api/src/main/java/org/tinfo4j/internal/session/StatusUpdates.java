package org.tinfo4j.internal.session;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.Toggles;
import org.tinfo4j.internal.time.BriefThreads;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.internal.time.Timers;
import org.tinfo4j.spi.Device;

/**
 * An entry in the ledger for status lines, and the pace of its updates. One that follows another too closely is left to the
 * terminal's event loop, or else to a thread that sends only the latest, and ends when there is none.
 */
public final class StatusUpdates {
    private static final long INTERVAL_MILLIS = 30;
    private static final long JOIN_MILLIS = 200;

    private final Session session;
    private final Output output;
    private final boolean shows;
    private final Toggle cursor;
    private final boolean stopsEcho;
    private final Ledger.Entry entry;
    private final BriefThreads timers = new BriefThreads("tinfo4j-status");
    private final Runnable stop = this::stopTimer;
    private volatile Deadline quietUntil = Deadline.afterMillis(0);
    private @Nullable List<StyledText> waiting;
    private boolean isScheduled;
    private volatile boolean ended;

    public StatusUpdates(Session session) {
        this.session = session;
        output = session.output;
        Description description = session.setup().description();
        Device device = session.device();
        shows = device.isTerminal() && Foot.fits(description);
        cursor = shows ? Toggles.hiddenCursor(description) : Toggle.off(Feature.HIDDEN_CURSOR);
        stopsEcho = shows && session.isLocal() && !device.isInBackground();
        entry = session.enter(change(List.of()), Session.stalled());
        session.addEnding(stop);
    }

    private Change change(List<StyledText> lines) {
        return new Change.Status(lines, cursor, stopsEcho);
    }

    public void set(List<? extends CharSequence> given) {
        List<StyledText> lines = new ArrayList<>();
        for (CharSequence line : shows ? given : List.<CharSequence>of()) {
            addRows(StyledText.of(line, Style.PLAIN), lines);
        }
        Timers loop = session.setup().options().timers;
        Deadline due;
        boolean waits;
        output.lock();
        try {
            waiting = lines;
            if (ended || isScheduled) {
                return;
            }
            due = quietUntil;
            waits = !due.hasPassed();
            isScheduled = waits;
            if (waits && loop == null) {
                timers.start(this::sendWhenDue);
            }
        } finally {
            output.unlock();
        }
        if (!waits) {
            sendLatest();
        } else if (loop != null) {
            loop.add(due, this::sendScheduled);
        }
    }

    /** Each row must be one row on the screen too, so newlines split it, and tabs and returns become spaces. */
    private static void addRows(StyledText line, List<StyledText> rows) {
        String plain = line.toString();
        StyledText.Builder row = StyledText.builder();
        int start = 0;
        for (int at = 0; at < plain.length(); at++) {
            char c = plain.charAt(at);
            if (c == '\n') {
                rows.add(row.append(line.subSequence(start, at)).build());
                row = StyledText.builder();
                start = at + 1;
            } else if (c == '\t' || c == '\r') {
                row.append(line.subSequence(start, at)).append(" ");
                start = at + 1;
            }
        }
        rows.add(
                start == 0
                        ? line
                        : row.append(line.subSequence(start, plain.length())).build());
    }

    private void sendLatest() {
        output.lock();
        try {
            List<StyledText> lines = waiting;
            waiting = null;
            if (lines == null || ended) {
                return;
            }
            session.amend(entry, change(lines));
            quietUntil = Deadline.afterMillis(INTERVAL_MILLIS);
        } finally {
            output.unlock();
        }
        output.flush();
    }

    private void sendWhenDue() {
        do {
            while (!ended && !quietUntil.hasPassed()) {
                LockSupport.parkNanos(quietUntil.remainingNanos());
            }
        } while (sendScheduled());
    }

    /** Returns whether another update has come meanwhile. */
    private boolean sendScheduled() {
        try {
            sendLatest();
        } catch (UncheckedIOException e) {
            // The application's next write meets the same failure.
        }
        Timers loop = session.setup().options().timers;
        boolean again;
        output.lock();
        try {
            again = waiting != null && !ended;
            isScheduled = again;
        } finally {
            output.unlock();
        }
        if (again && loop != null) {
            loop.add(quietUntil, this::sendScheduled);
        }
        return again;
    }

    public void end() {
        session.removeEnding(stop);
        try {
            session.leave(entry, Session.stalled());
        } finally {
            stopTimer();
        }
    }

    private void stopTimer() {
        output.lock();
        try {
            ended = true;
        } finally {
            output.unlock();
        }
        timers.awaitEnd(Deadline.afterMillis(JOIN_MILLIS));
    }
}
