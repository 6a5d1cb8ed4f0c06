package org.tinfo4j.backend.dumb;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.Device;

/** A device over two streams. It closes only those that the backend opened. */
final class StreamDevice implements Device {
    private final StreamInput input;
    private final StreamOutput output;
    private final boolean isLocal;
    private final boolean isTerminal;
    private final List<Closeable> owned;

    StreamDevice(StreamInput input, OutputStream out, boolean isTerminal, List<Closeable> owned) {
        this.input = input;
        output = new StreamOutput(out);
        isLocal = out instanceof DescriptorOutput || !owned.isEmpty();
        this.isTerminal = isTerminal;
        this.owned = owned;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            output.write(bytes, offset, length);
        } catch (IOException e) {
            throw explained(e);
        }
    }

    /** The owner's stream leads to a terminal, so any failure but a timeout means that the terminal has gone. */
    private IOException explained(IOException failure) {
        if (isLocal || failure instanceof InterruptedIOException) {
            return failure;
        }
        throw new BrokenPipeException(failure);
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) throws IOException {
        try {
            return output.writeWithin(bytes, offset, length, timeoutMillis);
        } catch (IOException e) {
            throw explained(e);
        }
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
        return isTerminal && isLocal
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
