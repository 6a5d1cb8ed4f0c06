package org.tinfo4j.backend.dumb;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.DescriptorKind;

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
            chosen = choose();
            if (takeWake()) {
                chosen.wake();
            }
        }
        return chosen;
    }

    private static StreamInput choose() throws IOException {
        DescriptorKind kind =
                System.in.getClass() == BufferedInputStream.class ? DescriptorKind.of(0) : DescriptorKind.UNKNOWN;
        if (kind == DescriptorKind.FILE || kind == DescriptorKind.NULL) {
            return new ImmediateInput(System.in);
        }
        // Only Linux opens a true copy, and then not of a socket; a named pipe would wait for a writer.
        Path link = Path.of("/proc/self/fd/0");
        boolean reopens = kind != DescriptorKind.UNKNOWN
                && Files.isSymbolicLink(link)
                && Files.isReadable(link)
                && (kind == DescriptorKind.DEVICE
                        || Files.readSymbolicLink(link).toString().startsWith("pipe:"));
        return reopens ? new ReopenedInput(link) : StreamInput.of(System.in);
    }
}
