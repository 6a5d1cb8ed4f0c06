package org.tinfo4j.osgi;

import java.util.ArrayList;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.tinfo4j.Providers;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DescriptionSource;

/** While this bundle is active, terminals choose among the services that are present. */
public final class Activator implements BundleActivator {
    private final List<ProviderTracker<?>> trackers = new ArrayList<>();

    /** For the framework. */
    public Activator() {}

    @Override
    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    public void start(BundleContext context) {
        ProviderTracker<Backend> backends =
                new ProviderTracker<>(context, Backend.class, Backend::priority, new ServicePublisher(context)::add);
        trackers.add(backends);
        trackers.add(
                new ProviderTracker<>(context, DescriptionSource.class, DescriptionSource::priority, Providers::add));
        trackers.forEach(ProviderTracker::open);
        Dictionary<String, Object> properties = new Hashtable<>(Map.of(
                "osgi.command.scope", "tinfo", "osgi.command.function", new String[] {"backends", "doctor", "demo"}));
        if (hasShell(context)) {
            context.registerService(Object.class, new Commands(backends), properties);
        }
    }

    /** Gogo is an optional import. */
    private static boolean hasShell(BundleContext context) {
        try {
            context.getBundle().loadClass("org.apache.felix.service.command.CommandSession");
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    @Override
    public void stop(BundleContext context) {
        trackers.forEach(ProviderTracker::close);
        trackers.clear();
    }
}
