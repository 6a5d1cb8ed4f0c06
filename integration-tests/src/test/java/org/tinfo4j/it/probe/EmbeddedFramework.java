package org.tinfo4j.it.probe;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A plugin host that starts a framework and stops it again, which a test inside the framework cannot watch. */
public final class EmbeddedFramework {
    private static Framework framework;

    private EmbeddedFramework() {}

    public static void start(String storage, String jars) throws BundleException {
        // Felix's own resolver and timer threads would otherwise linger for up to a minute.
        Map<String, String> properties = Map.of(
                "org.osgi.framework.storage",
                storage,
                "felix.resolver.parallelism",
                "1",
                "ds.service.changecount.timeout",
                "1");
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(properties);
        framework.start();
        for (String jar : jars.split(File.pathSeparator, -1)) {
            framework.getBundleContext().installBundle(Path.of(jar).toUri().toString());
        }
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            bundle.start();
        }
    }

    /** Opens a terminal in raw mode on the alternate screen, and forgets to close it. */
    public static void leaveTerminalOpen() throws ReflectiveOperationException {
        Bundle api = Stream.of(framework.getBundleContext().getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.tinfo4j"))
                .findFirst()
                .orElseThrow();
        Class<?> type = api.loadClass("org.tinfo4j.Terminal");
        Object terminal = type.getMethod("open").invoke(null);
        type.getMethod("rawMode").invoke(terminal);
        type.getMethod("alternateScreen").invoke(terminal);
    }

    public static void stop() throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(30_000);
    }
}
