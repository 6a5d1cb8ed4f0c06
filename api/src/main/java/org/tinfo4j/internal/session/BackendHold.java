package org.tinfo4j.internal.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.providers.ProviderUser;
import org.tinfo4j.internal.setup.BackendChoice;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.Postponement;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.spi.Device;

/** One terminal's hold on its backend, from a choice that may be put off, through changes of backend, to letting go. */
final class BackendHold {
    private final ProviderUser user;
    private final OwnTerminals.Undecided terminal;
    private final boolean mayBeOnTty;

    /** Backends that have left, whose devices stay open for a write that was under way. */
    private final List<BackendChoice> replaced = new CopyOnWriteArrayList<>();

    private volatile BackendChoice current;

    /** Null once the backend has been chosen. */
    private volatile @Nullable Postponement postponed;

    /** The last resort, if it had begun to read a pipe or file when another backend was chosen. It keeps that job. */
    private volatile @Nullable BackendChoice stillReading;

    BackendHold(Options options, ProviderUser user, OwnTerminals.Undecided terminal) throws SetupFailure {
        this.user = user;
        this.terminal = terminal;
        mayBeOnTty = options.isLocal() || options.tty != null;
        boolean isAlone = mayBeOnTty && OwnTerminals.add(terminal);
        try {
            Postponement postponement = isAlone ? Postponement.of(options) : null;
            postponed = postponement;
            current = postponement != null ? postponement.interim() : BackendChoice.make(options, user);
        } catch (SetupFailure | RuntimeException e) {
            uncount();
            throw e;
        }
    }

    /** While the choice is put off, this is the last resort. */
    BackendChoice current() {
        return current;
    }

    Device device() {
        return current.device();
    }

    /** Returns null if the backend has been chosen. */
    @Nullable
    Postponement postponed() {
        return postponed;
    }

    /** Whether the input can be read while the choice stays put off. */
    boolean readsBeforeChoosing() {
        Postponement postponement = postponed;
        return postponement != null && postponement.isReadAlikeByAll();
    }

    /** Takes the backend that was chosen late, and returns what is now unused. Call with the terminal's lock. */
    @Nullable
    BackendChoice adopt(BackendChoice chosen, boolean hasRead) {
        BackendChoice interim = current;
        stillReading = hasRead ? interim : null;
        current = chosen;
        return hasRead ? null : interim;
    }

    /** Other threads go on without the lock after this, so it comes when the terminal is wholly on its backend. */
    void endPostponement() {
        postponed = null;
    }

    /** Call with the terminal's lock. The old device stays open until {@link #releaseReplaced}. */
    void replace(BackendChoice next) {
        replaced.add(current);
        current = next;
    }

    boolean hasReplaced() {
        return !replaced.isEmpty();
    }

    void releaseReplaced() {
        for (BackendChoice old : List.copyOf(replaced)) {
            if (replaced.remove(old)) {
                old.abandon(user);
            }
        }
    }

    /** Call once, when the terminal has ended or has failed to open. */
    void uncount() {
        if (mayBeOnTty) {
            OwnTerminals.remove(terminal);
        }
    }

    /** Closes the device, and keeps nothing of the backend. */
    void release() {
        current = current.abandon(user);
        BackendChoice reading = stillReading;
        if (reading != null) {
            reading.abandon(user);
        }
    }
}
