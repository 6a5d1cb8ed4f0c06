package org.tinfo4j.spi;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a descriptor of this process leads to, as far as can be told without native code. */
public enum DescriptorKind {
    /** A regular file. */
    FILE,
    /** A pipe or a socket. */
    PIPE,
    /** The null device. */
    NULL,
    /** Another character device, which is nearly always a terminal. */
    DEVICE,
    /** This system does not tell. */
    UNKNOWN;

    private static final int TYPE_MASK = 0xf000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final int REGULAR_FILE = 0x8000;

    /** Looks at a descriptor without opening it. */
    public static DescriptorKind of(int descriptor) {
        // FreeBSD shows /dev/fd/0 to 2 as devices whatever they lead to.
        if (File.separatorChar != '/' || "FreeBSD".equals(System.getProperty("os.name"))) {
            return UNKNOWN;
        }
        try {
            Path path = Path.of("/dev/fd/" + descriptor);
            int type = (Integer) Files.getAttribute(path, "unix:mode") & TYPE_MASK;
            if (type == CHARACTER_DEVICE) {
                Object nullDevice = Files.getAttribute(Path.of("/dev/null"), "unix:rdev");
                return nullDevice.equals(Files.getAttribute(path, "unix:rdev")) ? NULL : DEVICE;
            }
            return type == REGULAR_FILE ? FILE : PIPE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return UNKNOWN;
        }
    }
}
