package org.tinfo4j.it.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Windows JVM under Wine, in a prefix of the tests' own. */
public final class Wine implements AutoCloseable {
    public static final Path CACHE = Path.of(
            System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache"), "tinfo4j");
    public static final Path JRE = CACHE.resolve("windows-jre");

    public Wine() {
        Need.command("wine", "wine and wine64");
        Need.that(Files.exists(JRE.resolve("bin/java.exe")), "the Windows JRE that .ci/windows-jre fetches");
        if (!Files.exists(CACHE.resolve("wine/system.reg"))) {
            command("wine", "wineboot", "-i").output();
            command("wineserver", "-w").output();
        }
        // One server for all tests, started where it holds none of their ptys.
        command("wineserver", "-p").run();
        command("wine", "cmd", "/c", "exit").output();
    }

    public static String path(Object unixPath) {
        return "Z:" + unixPath.toString().replace('/', '\\');
    }

    public Command command(String... words) {
        return Command.of(words)
                .env(
                        "WINEPREFIX=" + CACHE.resolve("wine"),
                        "WINEDEBUG=-all",
                        "LC_ALL=C.UTF-8",
                        "WINEDLLOVERRIDES=mscoree,mshtml=",
                        "TERM",
                        "DISPLAY");
    }

    public static List<String> java(String... options) {
        List<String> words = new ArrayList<>(List.of(
                path(JRE.resolve("bin/java.exe")),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                path(Project.LIB) + ";" + path(Probe.CLASSES)));
        words.addAll(List.of(options));
        return words;
    }

    public Command probe(String... options) {
        return command("wine").with(java(options).toArray(String[]::new));
    }

    @Override
    public void close() {
        command("wineserver", "-k").run();
    }
}
