package org.tinfo4j.backend.dumb;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** {@code System.in}, read in the way that suits what it is. That is decided at the first read, to keep opening cheap. */
final class StandardInput implements Input {
    private volatile @Nullable Input chosen;
    private @Nullable InputStream stream;
    private volatile @Nullable Boolean descriptorIsTyped;
    private boolean woken;

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return chosen().read(buffer, timeoutMillis);
    }

    @Override
    public Optional<InputStream> shared() {
        Input input = chosen();
        // The descriptor was opened again, but System.in may have read ahead for the application.
        return input instanceof ReopenedInput ? Optional.ofNullable(stream) : input.shared();
    }

    @Override
    public boolean isTyped() {
        Boolean isTyped = descriptorIsTyped;
        if (isTyped == null) {
            DescriptorKind kind = DescriptorKind.of(0);
            isTyped = kind == DescriptorKind.DEVICE || (kind == DescriptorKind.UNKNOWN && !looksRedirected());
            descriptorIsTyped = isTyped;
        }
        // A stream that a test has filled has nothing to do with the descriptor.
        return isTyped && !(Endpoint.unwrappedSystemIn() instanceof ByteArrayInputStream);
    }

    /** A tty has no size and is at position 0. On Windows what has no size may be a console, though some pipes lack one too. */
    private static boolean looksRedirected() {
        boolean isWindows = File.separatorChar != '/';
        FileChannel channel = new FileInputStream(FileDescriptor.in).getChannel();
        boolean interrupted = Thread.interrupted(); // An interrupt would close the descriptor.
        try {
            return channel.size() > 0 || isWindows || channel.position() > 0;
        } catch (IOException e) {
            return !isWindows;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public synchronized void wake() {
        woken = true;
        if (chosen != null) {
            chosen.wake();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        woken = true;
        if (chosen != null) {
            chosen.close();
        }
    }

    private Input chosen() {
        Input known = chosen;
        return known != null ? known : chooseOnce();
    }

    private synchronized Input chooseOnce() {
        Input input = chosen;
        if (input == null) {
            stream = Endpoint.unwrappedSystemIn();
            input = choose(stream);
            if (woken) {
                input.wake();
            }
            chosen = input;
        }
        return input;
    }

    private static Input choose(InputStream in) {
        boolean isOriginal = in.getClass() == BufferedInputStream.class;
        DescriptorKind kind = isOriginal ? DescriptorKind.of(0) : DescriptorKind.UNKNOWN;
        if (kind == DescriptorKind.FILE) {
            return new NeverWaiting(in);
        }
        if (kind == DescriptorKind.NULL) {
            return new NeverWaiting(leadsToDescriptor(in) ? InputStream.nullInputStream() : in);
        }
        Path alias = Path.of("/dev/fd/0");
        if (!"Linux".equals(System.getProperty("os.name")) && isOriginal && Files.isReadable(alias)) {
            // Opening this duplicates the descriptor, and closing the duplicate cancels a read of it.
            return Files.isRegularFile(alias) ? new NeverWaiting(in) : new ReopenedInput(alias.toString());
        }
        Path link = Path.of("/proc/self/fd/0");
        return kind != DescriptorKind.UNKNOWN && canReopen(link, kind)
                ? new ReopenedInput(link.toString())
                : new AnyStream(in, new Endpoint.Streams(in, OutputStream.nullOutputStream()).newDevice());
    }

    /** Tells the JDK's stream on a closed descriptor, which holds the JVM's own file, from one that a test has filled. */
    private static boolean leadsToDescriptor(InputStream in) {
        try {
            return in.available() == new FileInputStream(FileDescriptor.in).available();
        } catch (IOException e) {
            return true;
        }
    }

    /** Linux opens a true copy, but not of a socket; a named pipe would wait for a writer. */
    private static boolean canReopen(Path link, DescriptorKind kind) {
        try {
            String target = Files.readSymbolicLink(link).toString();
            return Files.isReadable(link) && (kind == DescriptorKind.DEVICE || target.startsWith("pipe:"));
        } catch (IOException e) {
            return false;
        }
    }

    private record NeverWaiting(InputStream in) implements Input {
        @Override
        public int read(byte[] buffer, long timeoutMillis) throws IOException {
            return in.read(buffer);
        }

        @Override
        public Optional<InputStream> shared() {
            return Optional.of(in);
        }

        @Override
        public void wake() {}
    }

    private record AnyStream(InputStream in, Device device) implements Input {
        @Override
        public int read(byte[] buffer, long timeoutMillis) throws IOException {
            return device.read(buffer, timeoutMillis);
        }

        /** Only a stream with a mark is looked into, and the device knows when that is safe. */
        @Override
        public Optional<InputStream> shared() {
            return in.markSupported() ? device.sharedInput() : Optional.of(in);
        }

        @Override
        public void wake() {
            device.wake();
        }

        @Override
        public void close() throws IOException {
            device.close();
        }
    }
}
