package org.tinfo4j.spi;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What a descriptor of this process leads to, as far as can be told without native code. */
public enum DescriptorKind {
    /** A regular file. */
    FILE,
    /** A pipe or a socket. */
    PIPE,
    /** The null device, or standard input that was closed when the process started. */
    NULL,
    /** Another character device, which is nearly always a terminal. */
    DEVICE,
    /** This system does not tell. */
    UNKNOWN;

    private static final int TYPE_MASK = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final int REGULAR_FILE = 0x8000;
    private static final int LINUX_O_CLOEXEC = 0x80000;

    /** Looks at a descriptor without opening it. */
    public static DescriptorKind of(int descriptor) {
        // The BSDs show /dev/fd/0 to 2 as devices whatever they lead to.
        if (File.separatorChar != '/' || System.getProperty("os.name", "").endsWith("BSD")) {
            return UNKNOWN;
        }
        try {
            Path path = Path.of("/dev/fd/" + descriptor);
            int type = (Integer) Files.getAttribute(path, "unix:mode") & TYPE_MASK;
            if (type == CHARACTER_DEVICE) {
                Object nullDevice = Files.getAttribute(Path.of("/dev/null"), "unix:rdev");
                return nullDevice.equals(Files.getAttribute(path, "unix:rdev")) ? NULL : DEVICE;
            }
            return type != REGULAR_FILE ? PIPE : descriptor == 0 && isJvmsOwn(path) ? NULL : FILE;
        } catch (NoSuchFileException e) {
            return descriptor == 0 && new File("/dev/fd/2").exists() ? NULL : UNKNOWN;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return UNKNOWN;
        }
    }

    /** If standard input is closed, the first file that the JVM keeps open gets its number: the class library, or a log. */
    private static boolean isJvmsOwn(Path input) throws IOException {
        Path classes = Path.of(System.getProperty("java.home", ""), "lib", "modules");
        if (Files.exists(classes) && Files.isSameFile(input, classes)) {
            return true;
        }
        // A descriptor that closes at exec was not inherited. Only Linux tells.
        try (InputStream in = new FileInputStream("/proc/self/fdinfo/0")) {
            String info = new String(in.readNBytes(64), US_ASCII);
            int flags = info.indexOf("flags:\t") + "flags:\t".length();
            return (Integer.parseInt(info, flags, info.indexOf('\n', flags), 8) & LINUX_O_CLOEXEC) != 0;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return false;
        }
    }
}
