package org.tinfo4j.internal.setup;

import java.io.IOException;
import org.tinfo4j.spi.Device;

/** Stands where a device was, so that a terminal which has ended holds on to nothing of its backend. */
public final class NoDevice implements Device {
    public static final NoDevice INSTANCE = new NoDevice();

    private NoDevice() {}

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        throw new IOException("the terminal is closed");
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) {
        return -1;
    }

    @Override
    public void wake() {}

    @Override
    public boolean isTerminal() {
        return false;
    }

    @Override
    public void close() {}
}
