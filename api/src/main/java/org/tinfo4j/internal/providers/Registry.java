package org.tinfo4j.internal.providers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DescriptionSource;

/** The providers of one service: those beside the API on the class or module path, and those that a host has added. */
public final class Registry<T> implements Comparator<Registration<T>> {
    public static final Registry<Backend> BACKENDS = new Registry<>(Backend.class);
    public static final Registry<DescriptionSource> SOURCES = new Registry<>(DescriptionSource.class);

    /** An iterator that keeps failing would otherwise never end. */
    private static final int MOST_FAILURES = 32;

    private final Class<T> service;
    private List<Registration<T>> present = List.of();
    /** Null until the declared providers have been looked for. */
    private volatile @Nullable List<String> failures;

    private Registry(Class<T> service) {
        this.service = service;
    }

    private static int priority(Object provider) {
        return provider instanceof Backend backend ? backend.priority() : ((DescriptionSource) provider).priority();
    }

    /** Best first. */
    public List<Registration<T>> ranked() {
        if (failures == null) {
            discover();
        }
        synchronized (this) {
            return present;
        }
    }

    /** Whether a host has added a provider that is still there. */
    public synchronized boolean hasAdded() {
        for (Registration<T> registration : present) {
            if (!registration.isPermanent()) {
                return true;
            }
        }
        return false;
    }

    /** Why providers that are declared could not be loaded. */
    public List<String> failures() {
        List<String> known = failures;
        return known == null ? List.of() : known;
    }

    public synchronized Registration<T> add(T provider, int rank) {
        Registration<T> registration = new Registration<>(provider, rank, false);
        List<Registration<T>> all = new ArrayList<>(present);
        all.add(registration);
        present = sorted(all);
        return registration;
    }

    /** Returns when every terminal has let go of the provider. */
    public void remove(Registration<T> registration) {
        synchronized (this) {
            List<Registration<T>> all = new ArrayList<>(present);
            all.remove(registration);
            present = sorted(all);
        }
        registration.withdraw();
    }

    /** Equal ranks go by class name, because the order of discovery changes between launches. */
    @Override
    public int compare(Registration<T> one, Registration<T> other) {
        int byRank = Integer.compare(other.rank(), one.rank());
        return byRank != 0 ? byRank : className(one).compareTo(className(other));
    }

    private String className(Registration<T> registration) {
        return Objects.requireNonNull(registration.provider()).getClass().getName();
    }

    private List<Registration<T>> sorted(List<Registration<T>> registrations) {
        registrations.sort(this);
        return List.copyOf(registrations);
    }

    /** Class loaders and providers' constructors run under no lock. If threads race, the first to finish counts. */
    private void discover() {
        List<String> failed = new ArrayList<>();
        List<Registration<T>> found = new ArrayList<>();
        // The API's own loader: a thread's context loader may be null, or a plugin's.
        Iterator<T> providers =
                ServiceLoader.load(service, service.getClassLoader()).iterator();
        while (failed.size() < MOST_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                T provider = providers.next();
                found.add(new Registration<>(provider, priority(provider), true));
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failed.add("a provider failed to load: " + describe(e));
            }
        }
        synchronized (this) {
            if (failures == null) {
                found.addAll(present);
                present = sorted(found);
                failures = List.copyOf(failed);
            }
        }
    }

    /** A failure and its root cause on one line. */
    public static String describe(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < 16; depth++) {
            root = root.getCause();
        }
        String text = root.equals(failure) ? root.toString() : failure + ", caused by " + root;
        return text.replace('\n', ' ');
    }
}
