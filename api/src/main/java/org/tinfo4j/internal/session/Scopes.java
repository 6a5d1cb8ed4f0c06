package org.tinfo4j.internal.session;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Modes;

/** Starts the changes that last until their scope is closed. Each call returns the action that ends its change. */
public final class Scopes {
    private Scopes() {}

    public static Runnable feature(Session session, Toggle toggle) {
        return new End(session, session.enter(new Change.Screen(toggle), Deadline.NEVER), false);
    }

    /** A feature that brackets a frame: its start sends nothing yet, and its end is a flush like any other. */
    public static Runnable frame(Session session, Toggle toggle) {
        return new End(session, session.enter(new Change.Screen(toggle), null), true);
    }

    public static Runnable mode(Session session, Modes.Discipline discipline) {
        return new End(session, enterMode(session, discipline, Session.stalled()), false);
    }

    static Ledger.Entry enterMode(Session session, Modes.Discipline discipline, @Nullable Deadline flushBy) {
        session.requireOpen();
        boolean isShells;
        ModeSetting setting;
        session.output.lock();
        try {
            isShells = session.ledger.wanted().isShells();
            setting = session.ledger.modesFor(discipline);
        } finally {
            session.output.unlock();
        }
        if (!isShells) {
            session.listen();
            session.device().awaitControl();
        }
        return session.enter(new Change.Mode(setting), flushBy);
    }

    public static Runnable shell(Session session) {
        return new End(session, session.enter(Change.Pause.SHELL, Session.stalled()), false);
    }

    private record End(Session session, Ledger.Entry entry, boolean waitsForReader) implements Runnable {
        @Override
        public void run() {
            session.leave(entry, waitsForReader ? Deadline.NEVER : Session.stalled());
        }
    }

    /** The tty collects and edits lines itself. */
    public static Runnable lineMode(Session session, boolean echo) {
        session.device().awaitControl();
        ModeSetting setting =
                ModeSetting.UNCHANGED.with(Modes.Discipline.COOKED).withEcho(echo);
        return new End(session, session.enter(new Change.Mode(setting), Session.stalled()), false);
    }

    public static Runnable withoutStatus(Session session) {
        return new End(session, session.enter(Change.Pause.STATUS, Session.stalled()), false);
    }
}
