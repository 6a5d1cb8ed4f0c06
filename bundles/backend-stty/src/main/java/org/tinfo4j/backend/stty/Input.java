package org.tinfo4j.backend.stty;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/**
 * Reads a descriptor or a tty with a time limit. Keys are polled for, which needs no thread, takes nothing from a child
 * and never stops a background job.
 */
final class Input implements Closeable {
    private static final InputStream STANDARD = new FileInputStream(FileDescriptor.in);
    private static final long POLL_MILLIS = 5;

    /** A blocking read is renewed this often, to see whether it is still the right way to wait. */
    private static final long SLICE_MILLIS = 200;

    /** What a read must know of the tty. */
    interface Keyboard {
        /** Whether the tty gathers lines, so that its user can end the input, and this job may wait in a read of it. */
        boolean mayEnd();

        /** Returns when this job may read. */
        void awaitControl();
    }

    private final InputStream in;
    private final boolean isTty;

    /** Whether {@code System.in} reads the same input. */
    private final boolean isShared;

    private final @Nullable CancellableRead blocking;

    /** For input that is no tty and cannot be opened again, such as a socket. */
    private final @Nullable Device stream;

    private final AtomicBoolean woken = new AtomicBoolean();
    private final Semaphore news = new Semaphore(0);

    private Input(InputStream in, boolean isTty, boolean isShared, @Nullable Path alias, @Nullable Device stream) {
        this.in = in;
        this.isTty = isTty;
        this.isShared = isShared;
        this.stream = stream;
        blocking = alias != null && Files.isReadable(alias) ? new CancellableRead(alias) : null;
    }

    /** Standard input, which is that tty unless it is null. */
    static Input standard(@Nullable Tty tty) throws IOException {
        if (tty != null) {
            return new Input(STANDARD, true, true, Path.of(tty.path()), null);
        }
        DescriptorKind kind = DescriptorKind.of(0);
        if (kind == DescriptorKind.NULL) {
            return new Input(InputStream.nullInputStream(), false, false, null, null);
        }
        if (kind == DescriptorKind.FILE) {
            return new Input(STANDARD, false, true, null, null);
        }
        // Other systems duplicate the descriptor. Linux opens it anew, which fails for a socket and waits for a named
        // pipe.
        Path alias = Path.of("/dev/fd/0");
        if (Files.isReadable(alias)
                && (!Files.isSymbolicLink(alias)
                        || Files.readSymbolicLink(alias).toString().startsWith("pipe:"))) {
            return new Input(STANDARD, false, true, alias, null);
        }
        Endpoint.Streams streams = new Endpoint.Streams(systemIn().orElse(STANDARD), OutputStream.nullOutputStream());
        return new Input(STANDARD, false, true, null, streams.newDevice());
    }

    static Input of(Tty tty) throws IOException {
        Tty standard = Tty.at(0);
        boolean isShared = standard != null && standard.identity().equals(tty.identity());
        return new Input(new FileInputStream(tty.path()), true, isShared, Path.of(tty.path()), null);
    }

    /** A stream that the application has put in the place of the JDK's has nothing to do with the descriptor. */
    private static Optional<InputStream> systemIn() {
        InputStream system = Endpoint.unwrappedSystemIn();
        return system.getClass() == BufferedInputStream.class ? Optional.of(system) : Optional.empty();
    }

    /** As {@link Device#sharedInput()}. */
    Optional<InputStream> shared() {
        return isShared && (stream == null || stream.sharedInput().isPresent()) ? systemIn() : Optional.empty();
    }

    boolean isTty() {
        return isTty;
    }

    boolean isWaiting() throws IOException {
        return in.available() > 0;
    }

    int read(byte[] buffer, long timeoutMillis, Keyboard keyboard) throws IOException {
        if (stream != null) {
            return stream.read(buffer, timeoutMillis);
        }
        if (!isTty && blocking == null) {
            return in.read(buffer); // A file never waits.
        }
        try {
            return await(buffer, timeoutMillis, keyboard);
        } catch (IOException e) {
            if (isTty) {
                return -1; // It has hung up.
            }
            throw e;
        }
    }

    private int await(byte[] buffer, long timeoutMillis, Keyboard keyboard) throws IOException {
        long start = System.nanoTime();
        while (true) {
            news.drainPermits();
            if (woken.getAndSet(false) || Thread.currentThread().isInterrupted()) {
                return 0;
            }
            if (isTty && isWaiting()) {
                keyboard.awaitControl(); // The shell may take that input while this job is stopped.
            }
            if (isWaiting()) {
                return in.read(buffer);
            }
            long left = timeoutMillis < 0 ? SLICE_MILLIS : timeoutMillis - (System.nanoTime() - start) / 1_000_000;
            if (blocking != null && (!isTty || keyboard.mayEnd())) {
                int count = blocking.read(buffer, Math.max(POLL_MILLIS, Math.min(left, SLICE_MILLIS)), news);
                if (count != 0) {
                    return count;
                }
            } else if (left > 0) {
                await(news, Math.min(left, POLL_MILLIS));
            }
            if (left <= 0) {
                return 0;
            }
        }
    }

    static void await(Semaphore news, long millis) {
        try {
            boolean unused = news.tryAcquire(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void wake() {
        woken.set(true);
        news.release();
        if (stream != null) {
            stream.wake();
        }
    }

    @Override
    public void close() throws IOException {
        wake();
        if (blocking != null) {
            blocking.close();
        }
        if (stream != null) {
            stream.close();
        }
        if (!in.equals(STANDARD)) {
            in.close();
        }
    }
}
