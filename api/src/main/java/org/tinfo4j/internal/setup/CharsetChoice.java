package org.tinfo4j.internal.setup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tinfo4j.spi.Device;

/** Decides the encoding of a terminal's text. */
public final class CharsetChoice {
    /** Latin, Greek, Cyrillic, kana, Han and Hangul: every encoding that shifts between sets has one of them. */
    private static final String SAMPLE = "éαяあ中한";

    private CharsetChoice() {}

    public static void requireFit(Charset charset) {
        if (!charset.canEncode() || !Arrays.equals("\033[m".getBytes(charset), "\033[m".getBytes(US_ASCII))) {
            throw new IllegalArgumentException("a terminal's encoding must extend ASCII: " + charset);
        }
        for (byte b : SAMPLE.getBytes(charset)) {
            if (b == '\033' || b == '\016') {
                throw new IllegalArgumentException(
                        "a terminal's encoding must not send control characters: " + charset);
            }
        }
    }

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
