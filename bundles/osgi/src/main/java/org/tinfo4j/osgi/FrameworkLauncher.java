package org.tinfo4j.osgi;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** What {@code tinfo4j host} runs, outside the framework and with only that on its class path. */
public final class FrameworkLauncher {

    private static final long STOP_MILLIS = 5000;

    private FrameworkLauncher() {}

    /** Runs a framework with these bundles for as long as there are lines for its shell, and leaves no cache behind. */
    public static void run(List<Path> jars, Supplier<Optional<String>> lines)
            throws IOException, BundleException, ReflectiveOperationException {
        Path cache = Files.createTempDirectory("tinfo4j-host");
        Framework framework = ServiceLoader.load(FrameworkFactory.class, FrameworkLauncher.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new BundleException("the distribution has no OSGi framework"))
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, cache.toString(), "gosh.args", "--nointeractive"));
        Thread onSignal = new Thread(() -> discard(framework, cache));
        Runtime.getRuntime().addShutdownHook(onSignal);
        // Gogo replaces these with streams that lead to its session, which must not lead back to them.
        PrintStream out = System.out;
        PrintStream err = System.err;
        try {
            framework.start();
            start(install(framework, jars));
            HostShell.run(framework, lines, out, err);
        } finally {
            discard(framework, cache);
        }
    }

    private static Map<Bundle, Path> install(Framework framework, List<Path> jars) throws BundleException {
        Map<Bundle, Path> bundles = new LinkedHashMap<>();
        for (Path jar : jars) {
            try {
                Bundle bundle =
                        framework.getBundleContext().installBundle(jar.toUri().toString());
                if (bundle.getSymbolicName() == null) {
                    throw new BundleException("it has no Bundle-SymbolicName");
                }
                bundles.put(bundle, jar);
            } catch (BundleException e) {
                throw failure(jar, e);
            }
        }
        return bundles;
    }

    private static void start(Map<Bundle, Path> bundles) throws BundleException {
        for (Bundle bundle : bundles.keySet()) {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            } catch (BundleException e) {
                throw failure(Objects.requireNonNull(bundles.get(bundle)), e);
            }
        }
    }

    private static BundleException failure(Path jar, BundleException e) {
        return new BundleException(jar + ": " + e.getMessage() + (e.getCause() == null ? "" : " " + e.getCause()), e);
    }

    private static synchronized void discard(Framework framework, Path cache) {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
            if (Files.exists(cache)) {
                try (Stream<Path> files = Files.walk(cache)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (BundleException | IOException e) {
            System.err.println("tinfo4j host: cannot remove " + cache + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
