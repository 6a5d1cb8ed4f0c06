package org.tinfo4j.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.FeatureQuery;
import org.tinfo4j.internal.input.Query;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** Reads events, and puts questions to the terminal. Both send what is buffered first. */
public final class Reading {
    /** How long a read waits to get its prompt out when the reader is slow, however short its own timeout. */
    private static final long PROMPT_MILLIS = 250;

    private Reading() {}

    /** Returns the next event, or null when the time is up. */
    public static @Nullable Event read(Session session, Deadline deadline) {
        sendPrompt(session, deadline);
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

    /** Asks, in a mode where the answer is neither echoed nor held back, and waits. Nothing is sent into a file. */
    public static <T> Optional<T> ask(Session session, Query<T> query, Deadline deadline) {
        session.requireOpen();
        Device device = session.device();
        boolean canHear = !session.isLocal() || (device.readsTerminal() && session.modes.areKnown());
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
            } else if (!readsKeys(session) && session.modes.areKnown()) {
                mode = Scopes.enterMode(session, Modes.Discipline.CBREAK, null);
            }
            if (bufferQuestion(session, query)) {
                session.output.flush(deadline.later(Deadline.afterMillis(PROMPT_MILLIS)));
                session.input().await(query, deadline);
            }
            return query.answer();
        } catch (IOException e) {
            throw failure(e);
        } finally {
            session.input().abandon(query);
            if (mode != null) {
                session.leave(mode, Deadline.afterMillis(0));
            }
        }
    }

    /** Asks what the terminal can do, and makes the output use it. */
    public static Optional<FeatureQuery.Answer> askFeatures(Session session, Deadline deadline) {
        Optional<FeatureQuery.Answer> answer = ask(session, session.setup().newFeatureQuery(), deadline);
        answer.ifPresent(learnt -> learn(session, learnt));
        return answer;
    }

    static void learn(Session session, FeatureQuery.Answer answer) {
        session.output.lock();
        try {
            session.screen.forgetStyles();
            session.setup().learn(answer.abilities());
        } finally {
            session.output.unlock();
        }
    }

    /** Whether the tty is in a mode that gives each key at once, unechoed. */
    public static boolean readsKeys(Session session) {
        session.output.lock();
        try {
            ModeSetting modes = session.ledger.modes();
            return modes != null
                    && modes.discipline() != null
                    && modes.discipline() != Modes.Discipline.COOKED
                    && Boolean.FALSE.equals(modes.echo());
        } finally {
            session.output.unlock();
        }
    }

    /** Replies come in the order of the questions, so the two are lined up under the lock. */
    static boolean bufferQuestion(Session session, Query<?> query) {
        session.output.lock();
        try {
            session.requireOpen();
            session.reconciler.begin();
            if (session.screen.takesSequences()) {
                session.output.buffer().buffer().add(session.input().expect(query));
            }
            return session.screen.takesSequences();
        } finally {
            session.output.unlock();
        }
    }

    private static void sendPrompt(Session session, Deadline deadline) {
        session.output.lock();
        try {
            session.transcript.complete(session.ledger.style());
            if (!session.isOpen() || session.output.buffer().isEmpty()) {
                return;
            }
        } finally {
            session.output.unlock();
        }
        if (deadline.isNever()) {
            session.output.flushWhenFree(Deadline.afterMillis(PROMPT_MILLIS));
        } else {
            session.output.flush(deadline.later(Deadline.afterMillis(PROMPT_MILLIS)));
        }
    }

    private static UncheckedIOException failure(IOException e) {
        return new UncheckedIOException("cannot read from the terminal: " + e.getMessage(), e);
    }
}
