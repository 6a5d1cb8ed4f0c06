package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** The pipes by which Cygwin and MSYS2 connect a Windows program to their pty. Sequences pass through to the terminal. */
final class MinttyDevice implements Device {
    private static final Pattern PTY = Pattern.compile(".*\\\\(cygwin|msys)-\\p{XDigit}+-pty\\d+-(from|to)-master.*");

    private final Win32 system;
    private final Waiter waiter;
    private final CtrlC ctrlC;
    private final long in;
    private final long out;
    private final boolean isTerminal;

    MinttyDevice(Win32 system, long in, long out) throws IOException {
        this.system = system;
        ctrlC = new CtrlC(system);
        this.in = in;
        this.out = out;
        isTerminal = isPty(system, out);
        waiter = new Waiter(system);
    }

    static boolean isPty(String pipeName) {
        return PTY.matcher(pipeName).matches();
    }

    static boolean isPty(Win32 system, long handle) {
        return isPty(system.process().pipeName(handle));
    }

    /** A stream that the application has put in the place of the JDK's has nothing to do with the handle. */
    static Optional<InputStream> jdksSystemIn() {
        InputStream in = Endpoint.unwrappedSystemIn();
        return in.getClass() == BufferedInputStream.class ? Optional.of(in) : Optional.empty();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        system.process().writeFile(out, Arrays.copyOfRange(bytes, offset, offset + length));
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return waiter.readStream(in, buffer, timeoutMillis);
    }

    @Override
    public Optional<InputStream> sharedInput() {
        return jdksSystemIn();
    }

    @Override
    public void wake() {
        waiter.wake();
    }

    @Override
    public boolean isTerminal() {
        return isTerminal;
    }

    @Override
    public boolean isInputInteractive() {
        return isPty(system, in) || system.isConsole(in);
    }

    @Override
    public void catchInterrupts(@Nullable Runnable action) {
        ctrlC.setAction(action);
    }

    @Override
    public Optional<Charset> charset() {
        return isTerminal ? Optional.of(UTF_8) : Optional.empty();
    }

    @Override
    public List<String> limitations() {
        return List.of("mintty's pipes give no raw mode, echo control, window size or resize events;"
                + " for those, start it with MSYS=enable_pcon or run through winpty");
    }

    @Override
    public void close() throws IOException {
        ctrlC.setAction(null);
        waiter.close();
    }
}
