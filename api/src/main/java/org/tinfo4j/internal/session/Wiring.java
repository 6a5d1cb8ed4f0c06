package org.tinfo4j.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.internal.output.Padding;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** What the options and the device decide about a terminal's output. */
final class Wiring {
    private Wiring() {}

    static Charset charset(Options options, Device device) {
        if (options.charset != null || !options.isLocal()) {
            return options.charset != null ? options.charset : UTF_8;
        }
        try {
            Charset locale = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
            // A UTF-8 locale that this host has not installed, as is usual over SSH, still describes the terminal.
            return device.charset().orElse(namesUtf8(options.effectiveEnvironment()) ? UTF_8 : locale);
        } catch (IllegalArgumentException e) {
            return UTF_8;
        }
    }

    private static boolean namesUtf8(Map<String, String> environment) {
        for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String locale = environment.getOrDefault(variable, "");
            if (!locale.isEmpty()) {
                return locale.toUpperCase(Locale.ROOT).replace("-", "").contains("UTF8");
            }
        }
        return false;
    }

    static Padding padding(Options options, Description description, @Nullable Modes modes) {
        int baudRate = options.baudRate != null ? options.baudRate : modes == null ? 0 : modes.baudRate();
        return new Padding(description, baudRate, options.effectiveEnvironment().containsKey("NCURSES_NO_PADDING"));
    }
}
