package org.tinfo4j.internal.providers;

import org.tinfo4j.internal.time.Deadline;

/** Must let go of a provider that leaves. All users start to before any is waited for, so their waits overlap. */
public interface ProviderUser {
    /** Starts to let go, without waiting. */
    void providerLeft();

    /** Finishes letting go, by the deadline. */
    void awaitRelease(Deadline deadline);
}
