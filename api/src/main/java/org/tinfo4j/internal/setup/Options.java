package org.tinfo4j.internal.setup;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.time.Timers;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Endpoint;

/** What the caller asks of a terminal. A null is left to the environment. */
public final class Options {
    /** What to do about a type that is unknown or unfit. */
    public enum Strictness {
        /** Go on to the nearest known name, then to dumb. */
        NEAREST,
        /** Fail. */
        SETUPTERM,
        /** Fail, but take a hardcopy terminal. */
        TERMCAP
    }

    public Strictness strictness = Strictness.NEAREST;
    public Endpoint endpoint = new Endpoint.Standard(1);
    /** A tty that stands in for the endpoint's streams. Like them, it is not this process's own terminal. */
    public @Nullable Path tty;

    /** Where an event loop does what would otherwise need a thread or a sleep. */
    public @Nullable Timers timers;

    public @Nullable String type;
    public @Nullable Description description;
    public @Nullable Size size;
    public @Nullable Integer baudRate;
    public @Nullable Map<String, String> environment;
    public @Nullable String backendName;
    public @Nullable Backend backend;
    public @Nullable Charset charset;
    public @Nullable ColorDepth colorDepth;
    public @Nullable Duration escapeDelay;
    public boolean translateNewlines;
    public boolean distinctControlKeys;

    /** A copy that later changes to a builder leave alone. */
    public Options copy() {
        Options copy = new Options();
        copy.strictness = strictness;
        copy.endpoint = endpoint;
        copy.tty = tty;
        copy.timers = timers;
        copy.type = type;
        copy.description = description;
        copy.size = size;
        copy.baudRate = baudRate;
        copy.environment = environment;
        copy.backendName = backendName;
        copy.backend = backend;
        copy.charset = charset;
        copy.colorDepth = colorDepth;
        copy.escapeDelay = escapeDelay;
        copy.translateNewlines = translateNewlines;
        copy.distinctControlKeys = distinctControlKeys;
        return copy;
    }

    /** Marks the terminal as someone else's, for a device that brings its own input and output. */
    public void useNoStreams() {
        endpoint = new Endpoint.Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    }

    public boolean isLocal() {
        return !(endpoint instanceof Endpoint.Streams);
    }

    /** A stream terminal's environment is its owner's to give, and never this process's. */
    Map<String, String> effectiveEnvironment() {
        return environment != null ? environment : isLocal() ? System.getenv() : Map.of();
    }

    public String effectiveType() {
        return type != null
                ? type
                : description != null
                        ? description.name()
                        : effectiveEnvironment().getOrDefault("TERM", "");
    }
}
