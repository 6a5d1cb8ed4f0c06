package org.tinfo4j.backend.dumb;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tinfo4j.spi.DescriptorKind;

/** Chooses the way to read a stream. Apart from the backend, so that a program which never reads loads none of them. */
final class Inputs {
    private Inputs() {}

    static StreamInput of(InputStream in) {
        // The second is InputStream.nullInputStream().
        if (in instanceof ByteArrayInputStream
                || InputStream.class.equals(in.getClass().getEnclosingClass())) {
            return new ImmediateInput(in);
        }
        return in instanceof PipedInputStream pipe ? new PipedInput(pipe) : new BlockingInput(in);
    }

    static StreamInput reopening(String path) {
        return new ReopenedInput(Path.of(path));
    }

    static StreamInput standard() throws IOException {
        DescriptorKind kind =
                System.in.getClass() == BufferedInputStream.class ? DescriptorKind.of(0) : DescriptorKind.UNKNOWN;
        if (kind == DescriptorKind.FILE || kind == DescriptorKind.NULL) {
            return new ImmediateInput(System.in);
        }
        Path alias = Path.of("/dev/fd/0");
        boolean hasProc = "Linux".equals(System.getProperty("os.name"));
        if (!hasProc && System.in.getClass() == BufferedInputStream.class && Files.isReadable(alias)) {
            // Opening this duplicates the descriptor, and closing the duplicate cancels a read of it.
            return Files.isRegularFile(alias) ? new ImmediateInput(System.in) : new ReopenedInput(alias);
        }
        // Linux opens a true copy, but not of a socket; a named pipe would wait for a writer.
        Path link = Path.of("/proc/self/fd/0");
        boolean reopens = kind != DescriptorKind.UNKNOWN
                && Files.isSymbolicLink(link)
                && Files.isReadable(link)
                && (kind == DescriptorKind.DEVICE
                        || Files.readSymbolicLink(link).toString().startsWith("pipe:"));
        return reopens ? new ReopenedInput(link) : of(System.in);
    }
}
