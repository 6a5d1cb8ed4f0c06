package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;
import org.fusesource.jansi.io.WindowsAnsiProcessor;

/** One screen buffer under Jansi's interpreter, which takes the buffer's present colours for the default ones. */
final class JansiScreen {
    final long handle;
    private final WindowsAnsiProcessor processor;

    JansiScreen(long handle) throws IOException {
        this.handle = handle;
        processor = new WindowsAnsiProcessor(OutputStream.nullOutputStream(), handle);
    }

    /** Runs a control sequence, given without its introducer. A stream of its own, since a failure leaves one mid-sequence. */
    void run(String sequence) throws IOException {
        OutputStream interpreter = new AnsiOutputStream(
                OutputStream.nullOutputStream(),
                () -> 0,
                AnsiMode.Default,
                processor,
                AnsiType.Emulation,
                AnsiColors.Colors16,
                US_ASCII,
                null,
                null,
                false);
        interpreter.write(("\033[" + sequence).getBytes(US_ASCII));
    }
}
