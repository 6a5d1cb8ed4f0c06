package org.tinfo4j.it.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.AssumptionViolatedException;

/** Skips a test that lacks a system package, and names it. Under TINFO4J_STRICT the test fails instead. */
public final class Need {
    private Need() {}

    public static void that(boolean present, String what) {
        if (!present && System.getenv("TINFO4J_STRICT") != null) {
            throw new AssertionError("missing: " + what);
        }
        if (!present) {
            System.out.println("Skipping a test that needs " + what);
            throw new AssumptionViolatedException("needs " + what); // JUnit 4 and 5 both take this one.
        }
    }

    public static void command(String name, String debianPackage) {
        that(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> new File(directory, name).canExecute()),
                "the package " + debianPackage);
    }

    public static void linux() {
        that(System.getProperty("os.name").equals("Linux"), "Linux");
    }

    public static void ncurses() {
        linux();
        command("infocmp", "ncurses-bin");
        that(Files.exists(Path.of("/usr/share/terminfo/a/adm3a")), "the package ncurses-term");
    }
}
