package org.tinfo4j;

import org.tinfo4j.internal.providers.Registration;
import org.tinfo4j.internal.providers.Registry;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DescriptionSource;

/**
 * Lets a plugin host add and remove backends and description sources while the process runs. Those on the class or
 * module path need no call, and under OSGi the {@code tinfo4j-osgi} bundle makes the calls.
 */
public final class Providers {
    private Providers() {}

    /**
     * Offers a backend to terminals that open from now on; a higher rank is asked first. Closing the scope returns once
     * every terminal that uses it has restored its modes and moved to another backend, or failed.
     */
    public static Scope add(Backend backend, int rank) {
        Registration<Backend> registration = Registry.BACKENDS.add(backend, rank);
        return () -> Registry.BACKENDS.remove(registration);
    }

    /** Offers a source of descriptions until the scope closes; a higher rank is asked first. */
    public static Scope add(DescriptionSource source, int rank) {
        Registration<DescriptionSource> registration = Registry.SOURCES.add(source, rank);
        return () -> Registry.SOURCES.remove(registration);
    }
}
