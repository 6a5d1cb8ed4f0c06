package org.tinfo4j.internal.lookup;

import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where compiled entries are looked for. */
public final class SearchPath {
    /** Replaces the system's directories, for hosts that keep them elsewhere. Empty means none. */
    private static final String SYSTEM_PROPERTY = "tinfo4j.terminfo.dirs";

    private static final List<String> USUAL_SYSTEM = File.separatorChar != '/'
            ? List.of()
            : List.of(
                    "/etc/terminfo",
                    "/lib/terminfo",
                    "/usr/share/terminfo",
                    "/usr/lib/terminfo",
                    "/usr/share/lib/terminfo",
                    "/usr/local/share/terminfo",
                    "/usr/local/share/site-terminfo");

    private static volatile @Nullable ForProcess forProcess;

    private record ForProcess(List<String> system, List<String> places) {}

    private SearchPath() {}

    /** For this process's environment, which cannot change. */
    public static List<String> ofProcess() {
        List<String> system = system();
        ForProcess known = forProcess;
        if (known == null || !known.system().equals(system)) {
            known = new ForProcess(system, of(System.getenv()));
            forProcess = known;
        }
        return known.places();
    }

    /** Directories, and {@code hex:} or {@code b64:} data from {@code TERMINFO}, in ncurses' order. */
    public static List<String> of(Map<String, String> environment) {
        Set<String> places = new LinkedHashSet<>();
        places.add(environment.getOrDefault("TERMINFO", ""));
        String home = environment.getOrDefault("HOME", environment.getOrDefault("USERPROFILE", ""));
        places.add(home.isEmpty() ? "" : home + File.separator + ".terminfo");
        for (String directory : environment.getOrDefault("TERMINFO_DIRS", "").split(File.pathSeparator, -1)) {
            places.addAll(directory.isEmpty() ? system() : List.of(directory));
        }
        places.addAll(system());
        places.remove("");
        return List.copyOf(places);
    }

    public static boolean isInline(String place) {
        return place.startsWith("hex:") || place.startsWith("b64:");
    }

    private static List<String> system() {
        String configured = System.getProperty(SYSTEM_PROPERTY);
        return configured == null ? USUAL_SYSTEM : List.of(configured.split(File.pathSeparator, -1));
    }
}
