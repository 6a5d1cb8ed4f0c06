package org.tinfo4j.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Screen;
import org.tinfo4j.spi.Modes;

/** The end of one scope. It happens once, and not at all after the terminal has ended, which undid everything. */
public final class Undo {
    private final Session session;
    private final Modes.@Nullable Discipline discipline;
    private final @Nullable Feature feature;
    private boolean done;

    private Undo(Session session, Modes.@Nullable Discipline discipline, @Nullable Feature feature) {
        this.session = session;
        this.discipline = discipline;
        this.feature = feature;
    }

    public static Undo enter(Session session, Modes.Discipline discipline) {
        session.requireOpen();
        session.guard();
        try {
            session.modes().enter(discipline);
        } catch (IOException e) {
            throw ModeKeeper.failure(e);
        }
        return new Undo(session, discipline, null);
    }

    public static Undo enter(Session session, Feature feature, boolean flush) {
        session.guard();
        Screen screen = session.lock();
        try {
            screen.enter(feature);
            if (flush) {
                screen.flush();
            }
        } finally {
            session.unlock();
        }
        return new Undo(session, null, feature);
    }

    public static Undo yieldToShell(Session session) {
        session.requireOpen();
        session.guard();
        session.yieldToShell();
        return new Undo(session, null, null);
    }

    public void run() {
        if (!isFirstRun() || !session.isOpen()) {
            return;
        }
        if (feature != null) {
            leave(feature);
        } else if (discipline != null) {
            leave(discipline);
        } else {
            session.reclaim();
        }
    }

    private synchronized boolean isFirstRun() {
        boolean first = !done;
        done = true;
        return first;
    }

    private void leave(Modes.Discipline entered) {
        try {
            session.modes().leave(entered);
        } catch (IOException e) {
            // A tty that has hung up has no modes left to restore.
        }
    }

    /** A failed write is an error only if the application's own output went with it. */
    private void leave(Feature entered) {
        session.outputLock().lock();
        Screen screen = session.screen();
        boolean hadOutput = screen.emitter().buffer().length() > 0;
        try {
            screen.leave(entered);
            screen.flush();
        } catch (UncheckedIOException e) {
            if (hadOutput) {
                throw e;
            }
        } finally {
            session.outputLock().unlock();
        }
    }
}
