package org.tinfo4j.backend.dumb;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** {@code System.in}, read in the way that suits what it is. That is decided at the first read, to keep opening cheap. */
final class StandardInput extends StreamInput {
    private @Nullable StreamInput chosen;

    @Override
    int read(byte[] buffer, long timeoutMillis) throws IOException {
        StreamInput input = chosen();
        // System.in may have read ahead for the application.
        int buffered = input instanceof ReopenedInput ? System.in.available() : 0;
        return buffered > 0
                ? System.in.read(buffer, 0, Math.min(buffered, buffer.length))
                : input.read(buffer, timeoutMillis);
    }

    @Override
    synchronized void wake() {
        if (chosen != null) {
            chosen.wake();
        } else {
            super.wake();
        }
    }

    private synchronized StreamInput chosen() throws IOException {
        if (chosen == null) {
            chosen = Inputs.standard();
            if (takeWake()) {
                chosen.wake();
            }
        }
        return chosen;
    }
}
