package org.tinfo4j.internal.setup;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.tinfo4j.internal.providers.Registration;
import org.tinfo4j.internal.providers.Registry;
import org.tinfo4j.spi.Device;

/** Names what an application could add to its packaging to get a better terminal. */
public final class MissingPieces {
    private static final boolean IS_POSIX = File.separatorChar == '/';

    private MissingPieces() {}

    public static List<String> notes(Options options, BackendChoice backend) {
        List<String> notes = new ArrayList<>();
        if ("runtime".equals(System.getProperty("org.graalvm.nativeimage.imagecode"))) {
            String nativeBackend = IS_POSIX ? "termios" : "win32con";
            requireMetadata(Registry.BACKENDS, "backend." + nativeBackend, notes);
            requireMetadata(Registry.SOURCES, "database", notes);
        }
        Device device = backend.device();
        boolean isTty = options.isLocal() && (device.isTerminal() || device.isInputInteractive());
        if (IS_POSIX && isTty && backend.isFallback(options) && !has(Registry.BACKENDS, "backend.stty")) {
            notes.add(
                    "add tinfo4j-backend-stty to get raw mode, the window's size and job control with no native code");
        }
        return notes;
    }

    /** Each jar's metadata lists its own file as a resource, so the image shows whether its builder read that. */
    private static void requireMetadata(Registry<?> registry, String module, List<String> notes) {
        String artifact = "tinfo4j-" + module.replace('.', '-');
        String directory = "META-INF/native-image/org.tinfo4j/" + artifact;
        if (has(registry, module) && ClassLoader.getSystemResource(directory + "/resource-config.json") == null) {
            notes.add("this native image was built without " + directory + ", which is in the jar of " + artifact);
        }
    }

    private static <T> boolean has(Registry<T> registry, String module) {
        for (Registration<T> registration : registry.ranked()) {
            Object provider = registration.provider();
            if (provider != null && provider.getClass().getName().startsWith("org.tinfo4j." + module + ".")) {
                return true;
            }
        }
        return false;
    }
}
