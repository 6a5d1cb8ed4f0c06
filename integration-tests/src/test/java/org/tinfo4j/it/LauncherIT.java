package org.tinfo4j.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Pty;

/** What makes {@code tput} start quickly, and that it stays right and quiet where that cannot work. */
class LauncherIT {
    private static final Command.Result RED = new Command.Result(0, "\033[31m", "");
    private static final String ARCHIVED = "org.tinfo4j.cli.Main source: shared objects file";

    @TempDir
    Path scratch;

    private Path home;

    @BeforeEach
    void install() throws IOException {
        home = Files.createDirectory(scratch.resolve("tools"));
        Command.of("cp", "-Rp", Project.DIST + "/bin", Project.DIST + "/lib", home.toString())
                .output();
    }

    private Command tput(String... operands) {
        return Command.of(home + "/bin/tinfo4j", "tput").with(operands);
    }

    private String classesLoadedBy(Command command) throws IOException {
        Path log = scratch.resolve("classes.log");
        try (Pty pty = new Pty()) {
            pty.run(command.env("JAVA_OPTS=-Xlog:class+load:file=" + log + "::filecount=0"));
        }
        return Files.readString(log);
    }

    @Test
    void nativeCodeLoadsOnlyForOperandsThatNeedTheTty() throws IOException {
        assertFalse(classesLoadedBy(tput("setaf", "1")).contains("com.sun.jna.Native "));
        assertTrue(classesLoadedBy(tput("cols")).contains("com.sun.jna.Native "));
        assertTrue(classesLoadedBy(tput("-Tvt100", "el")).contains("com.sun.jna.Native "));
    }

    @Test
    void classesComeFromAnArchiveThatFollowsTheDistribution() throws IOException {
        assertEquals(RED, tput("setaf", "1").run());
        assertTrue(classesLoadedBy(tput("bold")).contains(ARCHIVED));
        home = Files.move(home, scratch.resolve("moved"));
        assertEquals(RED, tput("setaf", "1").run());
        assertTrue(classesLoadedBy(tput("bold")).contains(ARCHIVED));
        home = Files.move(home, scratch.resolve("my tools"));
        assertEquals(RED, tput("setaf", "1").run());
    }

    @Test
    void aClassPathInJavaOptsDoesNotReplaceOurs() {
        assertEquals(RED, tput("setaf", "1").env("JAVA_OPTS=-cp /nowhere").run());
    }

    @Test
    void aDamagedArchiveIsPassedOver() throws IOException {
        tput("bold").output();
        Files.delete(home.resolve("cache/classes.jsa"));
        Files.writeString(home.resolve("cache/classes.jsa"), "no archive".repeat(1000));
        assertEquals(RED, tput("setaf", "1").run());
    }

    @Test
    void anotherJdkRunsQuietly() throws IOException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        tput("bold").output();
        for (Path jdk : Project.files(own.getParent())) {
            if (!jdk.equals(own) && Files.exists(jdk.resolve("bin/jwebserver"))) { // JDK 18 or later.
                assertEquals(RED, tput("setaf", "1").env("JAVA_HOME=" + jdk).run(), jdk.toString());
            }
        }
        // A linked image has no archive of its own to build on.
        Path image = scratch.resolve("image");
        Command.of(own + "/bin/jlink", "--add-modules", "java.base", "--output", image.toString())
                .output();
        assertEquals(RED, tput("setaf", "1").env("JAVA_HOME=" + image).run());
        assertTrue(classesLoadedBy(tput("bold")).contains(ARCHIVED));
    }

    @Test
    void aReadOnlyDistributionRunsQuietlyAndGainsNoFile() {
        Command command = tput("setaf", "1");
        if (System.getProperty("user.name").equals("root")) {
            Need.command("setpriv", "util-linux");
            command.builder().command().addAll(0, List.of("setpriv", "--reuid=65534"));
        }
        Command.of("chmod", "a=rx", scratch.toString(), home.toString()).output();
        try {
            assertEquals(RED, command.run());
            assertEquals(List.of(home.resolve("bin"), home.resolve("lib")), Project.files(home));
        } finally {
            Command.of("chmod", "u+w", scratch.toString(), home.toString()).output();
        }
    }
}
