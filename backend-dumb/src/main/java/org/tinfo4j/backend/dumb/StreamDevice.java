package org.tinfo4j.backend.dumb;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.tinfo4j.spi.Device;

/** A device over two streams. It closes only those that the backend opened. */
final class StreamDevice implements Device {
    private final StreamInput input;
    private final OutputStream out;
    private final boolean isTerminal;
    private final List<Closeable> owned;

    StreamDevice(StreamInput input, OutputStream out, boolean isTerminal, List<Closeable> owned) {
        this.input = input;
        this.out = out;
        this.isTerminal = isTerminal;
        this.owned = owned;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
        out.flush();
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return input.read(buffer, timeoutMillis);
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
    public List<String> limitations() {
        return isTerminal && (out instanceof DescriptorOutput || !owned.isEmpty())
                ? List.of("without a native backend there is no raw mode, window size or job control")
                : List.of();
    }

    @Override
    public void close() throws IOException {
        input.wake();
        for (Closeable stream : owned) {
            stream.close();
        }
    }
}
