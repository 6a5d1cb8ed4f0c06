package org.tinfo4j.internal.lookup;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where compiled entries are looked for. */
public final class SearchPath {
    /** Replaces the system's directories, for hosts that keep them elsewhere. Empty means none. */
    private static final String SYSTEM_PROPERTY = "tinfo4j.terminfo.dirs";

    private static final List<String> OPERATING_SYSTEM = List.of(
            "/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo", "/usr/share/lib/terminfo");
    /** Local installations, Homebrew, MacPorts, Nix and Termux. */
    private static final List<String> PACKAGE_MANAGERS = List.of(
            "/usr/local/share/terminfo",
            "/usr/local/share/site-terminfo",
            "/opt/homebrew/opt/ncurses/share/terminfo",
            "/opt/homebrew/share/terminfo",
            "/usr/local/opt/ncurses/share/terminfo",
            "/home/linuxbrew/.linuxbrew/share/terminfo",
            "/opt/local/share/terminfo",
            "/run/current-system/sw/share/terminfo",
            "/nix/var/nix/profiles/default/share/terminfo",
            "/data/data/com.termux/files/usr/share/terminfo");

    private static final List<String> USUAL_SYSTEM = usualSystem();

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
        if (!home.isEmpty() && System.getProperty(SYSTEM_PROPERTY) == null && File.separatorChar == '/') {
            places.add(home + "/.nix-profile/share/terminfo");
        }
        places.remove("");
        return List.copyOf(places);
    }

    /** Whether a place holds entries that are older than the built-in ones. macOS ships those of 2008 or 2015. */
    static boolean isOutdated(String place) {
        return OPERATING_SYSTEM.contains(place) && "Mac OS X".equals(System.getProperty("os.name"));
    }

    private static List<String> usualSystem() {
        List<String> places = new ArrayList<>(OPERATING_SYSTEM);
        places.addAll(PACKAGE_MANAGERS);
        return File.separatorChar == '/' ? List.copyOf(places) : List.of();
    }

    public static boolean isInline(String place) {
        return place.startsWith("hex:") || place.startsWith("b64:");
    }

    private static List<String> system() {
        String configured = System.getProperty(SYSTEM_PROPERTY);
        return configured == null ? USUAL_SYSTEM : List.of(configured.split(File.pathSeparator, -1));
    }
}
