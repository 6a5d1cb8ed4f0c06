package org.tinfo4j.internal.providers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Backend;

/** Tells whether the only backends present are our own, whose ways are known without asking them. */
public final class OwnBackends {
    private static final String PACKAGES = "org.tinfo4j.backend.";
    private static final String LAST_RESORT = "org.tinfo4j.backend.dumb.DumbBackend";
    private static final String SERVICE_FILE = "META-INF/services/org.tinfo4j.spi.Backend";

    private OwnBackends() {}

    /** Returns {@code dumb}, or null if it is missing, or another author's backend or one that can leave is present. */
    public static @Nullable Backend lastResortIfAlone() {
        if (Registry.BACKENDS.hasAdded()) {
            return null;
        }
        ClassLoader loader = Backend.class.getClassLoader();
        return loader == null || Backend.class.getModule().isNamed() ? fromRegistry() : fromClassPath(loader);
    }

    private static @Nullable Backend fromRegistry() {
        Backend lastResort = null;
        for (Registration<Backend> registration : Registry.BACKENDS.ranked()) {
            String name = registration.provider().getClass().getName();
            if (!name.startsWith(PACKAGES)) {
                return null;
            }
            lastResort = name.equals(LAST_RESORT) ? registration.provider() : lastResort;
        }
        return lastResort;
    }

    /** Reading the names takes half the time of {@code ServiceLoader}, which also loads every backend. */
    private static @Nullable Backend fromClassPath(ClassLoader loader) {
        try {
            List<String> names = declaredNames(loader);
            for (String name : names) {
                if (!name.startsWith(PACKAGES)) {
                    return null;
                }
            }
            return names.contains(LAST_RESORT)
                    ? Class.forName(LAST_RESORT, true, loader)
                            .asSubclass(Backend.class)
                            .getConstructor()
                            .newInstance()
                    : null;
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            return null; // The registry meets this again, and reports it.
        }
    }

    private static List<String> declaredNames(ClassLoader loader) throws IOException {
        List<String> names = new ArrayList<>();
        for (Enumeration<URL> files = loader.getResources(SERVICE_FILE); files.hasMoreElements(); ) {
            URLConnection file = files.nextElement().openConnection();
            file.setUseCaches(false); // A cached jar would stay open.
            try (InputStream in = file.getInputStream()) {
                addNames(new String(in.readAllBytes(), ISO_8859_1), names);
            }
        }
        return names;
    }

    private static void addNames(String serviceFile, List<String> names) {
        for (String line : serviceFile.replace('\r', '\n').split("\n", -1)) {
            int comment = line.indexOf('#');
            String name = (comment < 0 ? line : line.substring(0, comment)).trim();
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
    }
}
