package org.tinfo4j.internal.device;

import java.io.IOException;
import java.io.InputStream;

/** A stream that never blocks: memory, a file or the null device. */
final class ImmediateInput extends StreamInput {
    private final InputStream in;

    ImmediateInput(InputStream in) {
        this.in = in;
    }

    @Override
    int read(byte[] buffer, long timeoutMillis) throws IOException {
        return in.read(buffer);
    }
}
