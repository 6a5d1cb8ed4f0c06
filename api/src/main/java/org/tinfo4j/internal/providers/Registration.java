package org.tinfo4j.internal.providers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** A provider in a registry, and those who must hear before it leaves. */
public final class Registration<T> {
    private final T provider;
    private final int rank;
    // Weak, so that a terminal which was dropped without being closed can still be collected.
    private final Map<Runnable, Boolean> users = new WeakHashMap<>();
    private final boolean permanent;
    private boolean withdrawn;

    public Registration(T provider, int rank, boolean permanent) {
        this.provider = provider;
        this.rank = rank;
        this.permanent = permanent;
    }

    public T provider() {
        return provider;
    }

    public int rank() {
        return rank;
    }

    /** Runs {@code onWithdrawal} when the provider leaves; false if it has left already. */
    public synchronized boolean addUser(Runnable onWithdrawal) {
        if (!withdrawn && !permanent) {
            users.put(onWithdrawal, true);
        }
        return !withdrawn;
    }

    public synchronized void removeUser(Runnable onWithdrawal) {
        users.remove(onWithdrawal);
    }

    void withdraw() {
        List<Runnable> toTell;
        synchronized (this) {
            withdrawn = true;
            toTell = new ArrayList<>(users.keySet());
            users.clear();
        }
        for (Runnable user : toTell) {
            user.run();
        }
    }
}
