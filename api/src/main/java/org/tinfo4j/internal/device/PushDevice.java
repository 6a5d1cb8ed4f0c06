package org.tinfo4j.internal.device;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** A device whose owner pushes input in and takes output out. No write waits, and both directions are bounded. */
public final class PushDevice extends StreamInput implements Device, Backend {
    private static final int MOST_UNREAD = 1 << 14;

    private final int outputLimit;
    private final Runnable onOutput;
    private final ByteSink input = new ByteSink();
    private final ByteSink output = new ByteSink();
    private boolean ended;
    private boolean overflowed;

    public PushDevice(int outputLimit, Runnable onOutput) {
        this.outputLimit = outputLimit;
        this.onOutput = onOutput;
    }

    @Override
    public String name() {
        return "push";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) {
        return this;
    }

    /** Takes as many bytes as there is room for. After the end of input it drops them all. */
    public synchronized void receive(ByteBuffer bytes) {
        byte[] taken = new byte[Math.min(bytes.remaining(), MOST_UNREAD - input.length())];
        bytes.get(taken);
        if (ended) {
            bytes.position(bytes.limit());
        } else {
            input.add(taken);
            signal();
        }
    }

    public synchronized void endInput() {
        ended = true;
        signal();
    }

    @Override
    public synchronized boolean hasInput() {
        return input.length() > 0;
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return await(timeoutMillis, false, () -> take(buffer));
    }

    private synchronized int take(byte[] buffer) {
        int count = Math.min(buffer.length, input.length());
        System.arraycopy(input.array(), 0, buffer, 0, count);
        System.arraycopy(input.array(), count, input.array(), 0, input.length() - count);
        input.truncate(input.length() - count);
        if (input.length() == 0) {
            input.release();
        }
        return count == 0 && ended ? -1 : count;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        boolean isNews;
        boolean fails;
        synchronized (this) {
            isNews = output.length() == 0 && !overflowed;
            if (!overflowed && length > outputLimit - output.length()) {
                // What follows a gap would be garbage, so the client is given up for good.
                overflowed = true;
                isNews = true;
                output.release();
                input.release();
                endInput();
            } else if (!overflowed) {
                output.add(bytes, offset, length);
            }
            fails = overflowed;
        }
        if (isNews) {
            onOutput.run();
        }
        if (fails) {
            throw new BrokenPipeException(new IOException("the client is more than " + outputLimit + " bytes behind"));
        }
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) {
        write(bytes, offset, length);
        return length;
    }

    public synchronized byte[] takeOutput() {
        byte[] bytes = output.copy(0);
        output.release();
        return bytes;
    }

    @Override
    public boolean isTerminal() {
        return true;
    }

    @Override
    public synchronized void close() {
        input.release();
        endInput();
    }
}
