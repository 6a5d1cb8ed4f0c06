package org.tinfo4j.internal.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.FeatureQuery;
import org.tinfo4j.internal.input.Fence;
import org.tinfo4j.internal.input.PlainText;
import org.tinfo4j.internal.input.Query;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.session.Ledger;
import org.tinfo4j.internal.session.Scopes;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.KnownLimits;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** Reads events, and puts questions to the terminal. Both send what is buffered first. */
public final class Reading {
    /** How long a read waits to get its prompt out when the reader is slow, however short its own timeout. */
    private static final long PROMPT_MILLIS = 250;
    /** How far the reply to a trailing question may lag behind the answer. */
    private static final long TRAILER_MILLIS = 500;

    private Reading() {}

    /** Returns the next event, or null when the time is up. */
    public static @Nullable Event read(Printer printer, Deadline deadline) {
        Session session = printer.session();
        sendPrompt(printer, deadline);
        if (session.isLocal()) {
            session.listen();
        }

        try {
            Event event = session.input().read(deadline);
            session.requireBackend();
            return event;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Waits for more of a line that is not edited here. That needs no signals, so a pipe is read without choosing a backend. */
    public static Event readWithinLine(Printer printer) {
        sendPrompt(printer, Deadline.NEVER);
        try {
            Event event = printer.session().input().readUnedited();
            printer.session().requireBackend();
            return event;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** With the results of {@link org.tinfo4j.internal.input.EventReader#readBytes}. */
    public static int readBytes(Printer printer, byte[] buffer, Deadline deadline) {
        Session session = printer.session();
        sendPrompt(printer, deadline);
        if (session.isLocal()) {
            session.listen();
        }
        try {
            int count = session.input().readBytes(buffer, deadline);
            session.requireBackend();
            return count;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** With the results of {@link org.tinfo4j.internal.input.EventReader#takeText}. */
    public static PlainText takeText(Printer printer) {
        sendPrompt(printer, Deadline.NEVER);
        try {
            return printer.session().input().takeText();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns an event that is there already, or null. It sends nothing. */
    public static @Nullable Event poll(Session session) {
        try {
            return session.input().read(Deadline.afterMillis(0));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Asks, in a mode where the answer is neither echoed nor held back, and waits. Nothing is sent into a file. */
    public static <T> Optional<T> ask(Printer printer, Query<T> query, Deadline deadline) {
        Session session = printer.session();
        session.requireOpen();
        Device device = session.device();
        boolean canHear = !session.isLocal() || (device.readsTerminal() && session.hasModes());
        if (query.question().isEmpty() || !device.isTerminal() || !canHear || device.isInBackground()) {
            return Optional.empty();
        }
        Ledger.Entry mode = null;
        try {
            if (session.isLocal() && !readsKeys(session)) {
                // What was typed ahead is for System.in or the shell, and cannot be put back once it is read.
                if (device.hasInput()) {
                    return Optional.empty();
                }
                mode = Scopes.enterMode(session, Modes.Discipline.CBREAK, null);
                // Half a line shows only now. It may be a late reply, which is ours to take.
                if (device.hasInput() && !session.input().awaitsReplies()) {
                    return Optional.empty();
                }
            } else if (!readsKeys(session) && session.hasModes()) {
                mode = Scopes.enterMode(session, Modes.Discipline.CBREAK, null);
            }
            Optional<T> answer = exchange(printer, query, deadline);
            Query<T> followUp = answer.isPresent() ? query.followUp() : null;
            return followUp == null ? answer : exchange(printer, followUp, deadline);
        } catch (IOException e) {
            throw failure(e);
        } finally {
            if (mode != null) {
                session.leave(mode, Deadline.afterMillis(0));
            }
        }
    }

    private static <T> Optional<T> exchange(Printer printer, Query<T> query, Deadline deadline) throws IOException {
        Session session = printer.session();
        try {
            if (bufferQuestion(printer, query)) {
                session.output().flushUnlessInterrupted(deadline.later(Deadline.afterMillis(PROMPT_MILLIS)));
                session.input().await(query, deadline);
                Query<?> trailer = query.trailer();
                if (trailer != null && query.isFinished()) {
                    // The tty would echo this reply, were it to come after the modes are put back.
                    session.input().await(trailer, deadline.earlier(Deadline.afterMillis(TRAILER_MILLIS)));
                }
            }
            return query.answer();
        } finally {
            session.input().abandon(query);
        }
    }

    /** Asks what the terminal can do, and makes the output use it. */
    public static Optional<FeatureQuery.Answer> askFeatures(Printer printer, Deadline deadline) {
        Session session = printer.session();
        Optional<FeatureQuery.Answer> answer = ask(printer, newIdentityQuery(session), deadline);
        answer.ifPresent(learnt -> session.learn(learnt.abilities()));
        return answer;
    }

    /** Whether the tty is in a mode that gives each key at once, unechoed. */
    public static boolean readsKeys(Session session) {
        ModeSetting modes = session.heldModes();
        return modes != null
                && modes.discipline() != null
                && modes.discipline() != Modes.Discipline.COOKED
                && Boolean.FALSE.equals(modes.echo());
    }

    static Query<FeatureQuery.Answer> newIdentityQuery(Session session) {
        return KnownLimits.newIdentityQuery(
                session.setup().description(), session.setup().options());
    }

    /** Returns false if nothing can be sent now. */
    static boolean bufferQuestion(Printer printer, Query<?> query) {
        Setup setup = printer.session().setup();
        if (query.mayGoUnanswered() && Fence.isUnderstoodBy(setup.description())) {
            query.setTrailer(KnownLimits.newFence(setup.description(), setup.options()));
        }
        return printer.bufferQuestion(query);
    }

    private static void sendPrompt(Printer printer, Deadline deadline) {
        if (!printer.completeForReader()) {
            return;
        }
        Session session = printer.session();
        if (deadline.isNever()) {
            session.output().flushWhenFree(Deadline.afterMillis(PROMPT_MILLIS));
        } else {
            session.output().flushUnlessInterrupted(deadline.later(Deadline.afterMillis(PROMPT_MILLIS)));
        }
    }

    private static UncheckedIOException failure(IOException e) {
        return new UncheckedIOException("cannot read from the terminal: " + e.getMessage(), e);
    }
}
