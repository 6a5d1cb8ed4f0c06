package org.tinfo4j.internal.session;

import java.io.IOException;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.ModeSlot;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.spi.Modes;

/** Changes that no scope ends, as the C face makes them: they last until they are changed again, or until close. */
public final class UnscopedChanges {
    private final Session session;

    public UnscopedChanges(Session session) {
        this.session = session;
    }

    /** Returns null if the device has no modes. */
    public @Nullable Modes currentModes() {
        session.output.lock();
        try {
            return session.modes.current();
        } finally {
            session.output.unlock();
        }
    }

    /** Changes the modes that are in force, and returns whether that worked. */
    public boolean changeModes(UnaryOperator<ModeSetting> change) {
        awaitControl();
        ModeSetting now = snapshot();
        return now != null && setModes(change.apply(now));
    }

    public boolean saveModes(ModeSlot slot) {
        session.output.lock();
        try {
            ModeSetting now = snapshot();
            if (now != null) {
                session.modes.slots().put(slot, now);
            }
            return now != null;
        } finally {
            session.output.unlock();
        }
    }

    public boolean restoreModes(ModeSlot slot) {
        ModeSetting saved = slots().get(slot);
        if (saved == null || !session.modes.areKnown()) {
            return false;
        }
        awaitControl();
        return setModes(saved);
    }

    private void awaitControl() {
        if (session.modes.areKnown()) {
            session.listen();
            session.device().awaitControl();
        }
    }

    /** Takes over the modes that another terminal holds and has saved on the same tty; true if it held any. */
    public boolean adoptModes(UnscopedChanges previous) {
        if (previous.session.equals(session)
                || !previous.session.device().identity().equals(session.device().identity())) {
            return false;
        }
        Map<ModeSlot, ModeSetting> saved = previous.slots();
        ModeSetting held = previous.heldModes();
        session.output.lock();
        try {
            session.modes.slots().putAll(saved);
        } finally {
            session.output.unlock();
        }
        if (held != null) {
            setModes(held);
            previous.setModes(null);
        }
        return held != null;
    }

    /** Makes the device's modes fit for a shell, for good. */
    public void repairModes() {
        session.output.lock();
        try {
            session.requireOpen();
            session.ledger.amendModes(null);
            session.modes.repair();
        } catch (IOException e) {
            throw TerminalModes.failure(e);
        } finally {
            session.output.unlock();
        }
    }

    /** Enters a feature that the program has switched through a {@code putc} of its own, so that it is undone. */
    public void noteSent(Toggle toggle) {
        session.output.lock();
        try {
            if (session.isOpen()) {
                session.ledger.noteSent(toggle);
                session.screen.assume(toggle);
                session.guard();
            }
        } finally {
            session.output.unlock();
        }
    }

    private Map<ModeSlot, ModeSetting> slots() {
        session.output.lock();
        try {
            return Map.copyOf(session.modes.slots());
        } finally {
            session.output.unlock();
        }
    }

    private @Nullable ModeSetting heldModes() {
        session.output.lock();
        try {
            return session.ledger.modes();
        } finally {
            session.output.unlock();
        }
    }

    private @Nullable ModeSetting snapshot() {
        ModeSetting held = heldModes();
        Modes now = currentModes();
        return now == null ? null : (held != null ? held : ModeSetting.UNCHANGED).withSnapshot(now);
    }

    private boolean setModes(@Nullable ModeSetting setting) {
        session.listen();
        boolean worked;
        session.output.lock();
        try {
            if (!session.isOpen()) {
                return false;
            }
            ModeSetting before = session.ledger.modes();
            session.ledger.amendModes(setting);
            session.guard();
            worked = session.reconciler.begin() == null;
            if (!worked) {
                session.ledger.amendModes(before);
            }
            session.reconciler.settleModes();
        } finally {
            session.output.unlock();
        }
        return worked;
    }
}
