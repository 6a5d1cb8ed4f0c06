package org.tinfo4j.backend.termios;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/**
 * A directory that JNA can unpack its native part into. JNA's own choice is under the home directory, even one that
 * forbids execution or that the user does not have.
 */
final class UnpackDirectory implements AutoCloseable {
    private static final String PROPERTY = "jna.tmpdir";

    private final @Nullable File made;
    private final boolean setsProperty;

    /** Points JNA at a usable place until it is closed, unless the application has chosen one. */
    UnpackDirectory() {
        setsProperty = System.getProperty(PROPERTY) == null;
        made = setsProperty ? firstUsable() : null;
        if (setsProperty) {
            System.setProperty(PROPERTY, made != null ? made.getPath() : System.getProperty("java.io.tmpdir"));
        }
    }

    private static @Nullable File firstUsable() {
        for (String place : new String[] {
            System.getProperty("java.io.tmpdir"),
            System.getenv("XDG_RUNTIME_DIR"),
            System.getenv("XDG_CACHE_HOME"),
            System.getProperty("user.home"),
            "/tmp",
            "/var/tmp",
            "/dev/shm"
        }) {
            File directory = place == null || !place.startsWith("/") ? null : tryIn(place);
            if (directory != null) {
                return directory;
            }
        }
        return null;
    }

    private static @Nullable File tryIn(String place) {
        File directory = new File(place, ".tinfo4j-" + Long.toHexString(System.nanoTime()));
        File probe = new File(directory, "probe");
        try {
            // Only this user may put a library there.
            Files.createDirectory(
                    directory.toPath(),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException | UnsupportedOperationException | InvalidPathException e) {
            return null;
        }
        boolean usable;
        try {
            // On a file system that forbids execution, no file counts as executable.
            usable = probe.createNewFile() && probe.setExecutable(true) && probe.canExecute();
        } catch (IOException e) {
            usable = false;
        }
        probe.delete();
        if (!usable) {
            directory.delete();
        }
        return usable ? directory : null;
    }

    /** JNA deletes its file once that is loaded. */
    @Override
    public void close() {
        if (setsProperty) {
            System.clearProperty(PROPERTY);
        }
        if (made != null) {
            made.delete();
        }
    }
}
