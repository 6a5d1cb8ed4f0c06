package org.tinfo4j.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tinfo4j.spi.Device;

/** Decides the encoding of a terminal's text. */
public final class CharsetChoice {
    private CharsetChoice() {}

    static Charset make(Options options, Device device) {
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
}
