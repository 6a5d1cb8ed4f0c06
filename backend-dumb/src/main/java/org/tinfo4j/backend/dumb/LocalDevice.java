package org.tinfo4j.backend.dumb;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;

/** A descriptor of this process, or its controlling terminal, without native code. */
final class LocalDevice implements Device {
    private final Input input;
    private final OutputStream out;
    private final boolean isTerminal;
    private volatile boolean catchesInterrupts;
    private volatile boolean missesInterrupts;

    LocalDevice(Input input, OutputStream out, boolean isTerminal) {
        this.input = input;
        this.out = out;
        this.isTerminal = isTerminal;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return input.read(buffer, timeoutMillis);
    }

    @Override
    public Optional<InputStream> sharedInput() {
        return input.shared();
    }

    @Override
    public void wake() {
        input.wake();
    }

    @Override
    public boolean isTerminal() {
        return isTerminal;
    }

    @Override
    public boolean isInputInteractive() {
        return input.isTyped();
    }

    @Override
    public List<String> limitations() {
        List<String> limitations = new ArrayList<>();
        if (isTerminal) {
            limitations.add("without a native backend there is no raw mode, window size or job control");
        }
        if (missesInterrupts) {
            limitations.add("Ctrl-C cannot be caught: that needs the module jdk.unsupported, and a JVM without -Xrs");
        }
        return limitations;
    }

    @Override
    public void catchInterrupts(@Nullable Runnable action) {
        if (action != null || catchesInterrupts) {
            catchesInterrupts = action != null;
            missesInterrupts = !InterruptSignal.setAction(this, action);
        }
    }

    /** Closing a {@link DescriptorOutput} leaves the descriptor open. */
    @Override
    public void close() throws IOException {
        catchInterrupts(null);
        input.close();
        out.close();
    }
}
