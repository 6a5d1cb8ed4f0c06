package org.tinfo4j.internal.setup;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.function.Supplier;
import org.tinfo4j.description.Description;
import org.tinfo4j.internal.input.Decoder;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** Decides how a terminal's input is decoded. */
final class InputChoice {
    private static final Duration USUAL_ESCAPE_DELAY = Duration.ofMillis(50);

    /** Long enough for a line end that a network has split, and too short for a second key. */
    private static final Duration REMOTE_LINE_END = Duration.ofMillis(300);

    private InputChoice() {}

    static EventReader make(
            Options options, Supplier<Description> description, Charset charset, Device device, Device asRead) {
        boolean isTyped = device.readsTerminal();
        String distinct =
                !options.distinctControlKeys ? "" : backspaceSendsControlH(description.get(), device) ? "\n" : "\n\b";
        NewDecoder decoder = new NewDecoder(description, charset, distinct, isTyped && options.isLocal());
        Duration escapeDelay = options.escapeDelay != null ? options.escapeDelay : USUAL_ESCAPE_DELAY;
        Duration lineEnd = !isTyped ? null : options.isLocal() ? escapeDelay : REMOTE_LINE_END;
        return new EventReader(asRead, options.isLocal(), decoder, charset, escapeDelay, lineEnd);
    }

    private record NewDecoder(
            Supplier<Description> description, Charset charset, String distinct, boolean isLocalKeyboard)
            implements Supplier<Decoder> {
        @Override
        public Decoder get() {
            Decoder decoder = new Decoder(description.get(), charset);
            if (!distinct.isEmpty()) {
                decoder.tellApart(distinct, isLocalKeyboard);
            }
            return decoder;
        }
    }

    /** The tty knows better than the description, which many emulators share. */
    private static boolean backspaceSendsControlH(Description description, Device device) {
        int erase;
        try {
            erase = device.modes().map(Modes::eraseCharacter).orElse(-1);
        } catch (IOException e) {
            erase = -1;
        }
        return erase >= 0 ? erase == '\b' : description.string("kbs").orElse("").equals("\b");
    }
}
