package org.tinfo4j.backend.dumb;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.JdkStreams;

/**
 * A descriptor of this process. Where an IDE or a test had replaced {@code System.out} or {@code System.err} when the
 * terminal opened, 1 and 2 are written through that stream, unless it would lose the bytes. The JDK's own streams are
 * passed by, since a thread that is blocked in one, or that ends the JVM from inside one, keeps its lock.
 */
final class DescriptorOutput extends OutputStream {
    private static final int O_NONBLOCK = 0x800;

    /** Asking costs several times what a short write does, so an answer stands for this long. */
    private static final long RECHECK_NANOS = 1_000_000;

    /** A Linux pipe takes a write of up to this many bytes whole or not at all. */
    private static final int PIPE_BUF = 4096;

    /** Made once, since the JDK keeps every stream that was ever made on a descriptor. */
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

    private static final OutputStream ERR = new FileOutputStream(FileDescriptor.err);

    private final int descriptor;
    private final DescriptorKind kind;
    private final PrintStream stream;
    private final boolean isReplaced;

    /** Whether it is known to be a Linux pipe, behind the JDK's own stream. */
    private final boolean isPipe;

    private boolean insideStream;
    private boolean bypassesStream;
    private long checkedAt = System.nanoTime() - RECHECK_NANOS;

    DescriptorOutput(int descriptor, DescriptorKind kind) {
        this.descriptor = descriptor;
        this.kind = kind;
        stream = descriptor == 2 ? System.err : System.out;
        isReplaced = descriptor <= 2 && !JdkStreams.isOriginal(stream);
        isPipe = kind == DescriptorKind.PIPE && !isReplaced && target().startsWith("pipe:");
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (descriptor != 1 && descriptor != 2) {
                try (OutputStream out = new FileOutputStream("/dev/fd/" + descriptor, true)) {
                    out.write(bytes, offset, length);
                }
                return;
            }
            if (isPipe && length <= PIPE_BUF && !bypassesStream) {
                writeAtomically(bytes, offset, length);
                return;
            }
            // A write from inside the stream's own shows that the stream prints to this terminal.
            bypassesStream = bypassesStream || insideStream || isNonBlocking();
            if (bypassesStream) {
                DirectOutput.write(descriptor, bytes, offset, length);
            } else if (isReplaced) {
                writeThroughStream(bytes, offset, length);
            } else {
                (descriptor == 1 ? OUT : ERR).write(bytes, offset, length);
            }
        } catch (IOException e) {
            // Waiting aside, a pipe or a pty has only the one way to fail. Windows does not say what a descriptor is.
            if (kind == DescriptorKind.PIPE || kind == DescriptorKind.UNKNOWN || target().startsWith("/dev/pts/")) {
                throw new BrokenPipeException(e);
            }
            throw e;
        }
    }

    /** Where the descriptor leads, or an empty text. Only Linux tells. */
    private String target() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException e) {
            return "";
        }
    }

    /** A full non-blocking pipe takes none of these bytes, so there is no need to ask first whether it is one. */
    private void writeAtomically(byte[] bytes, int offset, int length) throws IOException {
        try {
            (descriptor == 1 ? OUT : ERR).write(bytes, offset, length);
        } catch (IOException e) {
            bypassesStream = true;
            DirectOutput.write(descriptor, bytes, offset, length); // If the reader has gone, this fails too.
        }
    }

    private void writeThroughStream(byte[] bytes, int offset, int length) throws IOException {
        insideStream = true;
        try {
            stream.write(bytes, offset, length);
            if (stream.checkError()) {
                throw new IOException("standard " + (descriptor == 1 ? "output" : "error") + " is closed or full");
            }
        } finally {
            insideStream = false;
        }
    }

    /** The JDK's stream drops what a non-blocking descriptor does not take. Another process may set that at any time. */
    private boolean isNonBlocking() {
        if (kind == DescriptorKind.FILE || kind == DescriptorKind.NULL || stream.getClass() != PrintStream.class) {
            return false;
        }
        long now = System.nanoTime();
        if (now - checkedAt < RECHECK_NANOS) {
            return false;
        }
        checkedAt = now;
        try (InputStream in = new FileInputStream("/proc/self/fdinfo/" + descriptor)) {
            byte[] head = new byte[64];
            String info = new String(head, 0, Math.max(0, in.read(head)), US_ASCII);
            int flags = info.indexOf("flags:\t") + "flags:\t".length();
            return (Integer.parseInt(info, flags, info.indexOf('\n', flags), 8) & O_NONBLOCK) != 0;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return false; // Only Linux tells.
        }
    }
}
