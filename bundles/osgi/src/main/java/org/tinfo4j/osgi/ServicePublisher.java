package org.tinfo4j.osgi;

import java.util.ArrayList;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.tinfo4j.Providers;
import org.tinfo4j.Scope;
import org.tinfo4j.Terminal;
import org.tinfo4j.TerminalService;
import org.tinfo4j.spi.Backend;

/** Publishes the {@link TerminalService} while there is a backend, with the backends' names as a property. */
final class ServicePublisher {
    private final BundleContext context;
    private final List<String> names = new ArrayList<>();
    private @Nullable ServiceRegistration<TerminalService> registration;

    ServicePublisher(BundleContext context) {
        this.context = context;
    }

    /** Offers a backend. Its name is published last and withdrawn first, so whoever waits for it can use it at both ends. */
    Scope add(Backend backend, int rank) {
        String name = nameOf(backend);
        Scope offer = Providers.add(backend, rank);
        change(name, true);
        return () -> {
            try (offer) {
                change(name, false);
            }
        };
    }

    static String nameOf(Backend backend) {
        try {
            return backend.name();
        } catch (RuntimeException | LinkageError e) {
            return "(broken)";
        }
    }

    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    private synchronized void change(String name, boolean isPresent) {
        if (isPresent) {
            names.add(name);
        } else {
            names.remove(name);
        }
        Dictionary<String, Object> properties =
                new Hashtable<>(Map.of(TerminalService.BACKENDS, names.toArray(String[]::new)));
        ServiceRegistration<TerminalService> published = registration;
        if (published == null) {
            registration = context.registerService(TerminalService.class, Terminal::builder, properties);
        } else if (names.isEmpty()) {
            registration = null;
            published.unregister();
        } else {
            published.setProperties(properties);
        }
    }
}
