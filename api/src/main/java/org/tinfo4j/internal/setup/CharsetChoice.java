package org.tinfo4j.internal.setup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tinfo4j.spi.Endpoint;

/** Decides the encoding of a terminal's text. */
public final class CharsetChoice {
    /** Latin, Greek, Cyrillic, kana, Han and Hangul: every encoding that shifts between sets has one of them. */
    private static final String SAMPLE = "éαяあ中한";

    private CharsetChoice() {}

    public static void requireFit(Charset charset) {
        if (charset.equals(UTF_8)) {
            return;
        }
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

    /** {@code own} is what the device says for that direction. */
    static Charset make(Options options, Optional<Charset> own) {
        if (options.charset != null || !options.isLocal()) {
            return options.charset != null ? options.charset : UTF_8;
        }
        return own.isPresent() ? own.get() : ofProcess(options);
    }

    /** The encoding that the JVM was told to use for the stream, or else the locale's. */
    private static Charset ofProcess(Options options) {
        String locale = System.getProperty("native.encoding", "UTF-8");
        boolean isError = options.endpoint instanceof Endpoint.Standard standard && standard.output() == 2;
        // Since JDK 18 file.encoding is UTF-8 unasked, and no longer decides for the standard streams.
        String told = System.getProperty(
                isError ? "stderr.encoding" : "stdout.encoding",
                Runtime.version().feature() < 18 ? System.getProperty("file.encoding", locale) : locale);
        try {
            Charset charset = Charset.forName(told);
            requireFit(charset);
            return !told.equals(locale) || !meansUtf8(options.effectiveEnvironment(), charset) ? charset : UTF_8;
        } catch (IllegalArgumentException e) {
            return UTF_8;
        }
    }

    /** A UTF-8 locale counts even if it is not installed, as is usual over SSH. So does none at all, as in a container. */
    private static boolean meansUtf8(Map<String, String> environment, Charset ofLocale) {
        for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String locale = environment.getOrDefault(variable, "");
            if (!locale.isEmpty()) {
                return locale.toUpperCase(Locale.ROOT).replace("-", "").contains("UTF8");
            }
        }
        return ofLocale.equals(US_ASCII);
    }
}
