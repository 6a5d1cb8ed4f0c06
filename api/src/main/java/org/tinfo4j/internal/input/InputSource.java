package org.tinfo4j.internal.input;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.device.SystemIn;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.internal.time.HelperThread;
import org.tinfo4j.spi.Device;

/**
 * A device's input, read so that the rest stays for the process's next reader. What a shared stream holds is looked at
 * before it is taken, and a shared device is read a byte at a time. One thread at a time uses it.
 */
final class InputSource {
    /** How long a read waits to learn what {@code System.in} holds, and how soon it looks again if it did not. */
    private static final long LOOK_MILLIS = 50;
    /** Keys that follow each other so closely, within a line, leave {@code System.in} no turn worth a look. */
    private static final long BURST_MILLIS = 5;

    private static final int USUAL_LINE = 256;
    private static final long LOOP_NANOS = 200_000;

    final Device device;
    private final boolean isLocal;
    private final boolean isLocalKeyboard;
    private @Nullable Boolean hasModes;
    private volatile @Nullable HelperThread helper;
    private volatile boolean sharesSystemIn;
    private volatile boolean released;
    private boolean sharesStream;
    private int stillHeld;
    private long lastLineAt;
    private Deadline burstEnds = Deadline.afterMillis(0);

    /** Uses some of the bytes that it is shown. */
    interface Taker {
        /** Returns how many, counted from the first. */
        int take(byte[] bytes, int count);
    }

    InputSource(Device device, boolean isLocal) {
        this.device = device;
        this.isLocal = isLocal;
        isLocalKeyboard = isLocal && device.isInputInteractive();
    }

    /** Whether the input is typed at this process's own terminal. */
    boolean isLocalKeyboard() {
        return isLocalKeyboard;
    }

    /**
     * Whether anyone else could get a byte that is left: through a stream, or from a tty that has a name. The Windows
     * console gives a key at a time by itself.
     */
    boolean isShared() {
        return sharesStream || (isLocal && File.separatorChar == '/' && device.identity() instanceof String);
    }

    /** Shows the taker what a shared stream holds, without waiting for input. Returns how many bytes it was shown. */
    int offerHeld(byte[] buffer, int most, Taker taker) throws IOException {
        InputStream shared = sharedStream();
        InputStream unread = handedOn();
        if (unread != null) {
            return offer(unread, Math.min(most, unread.available()), buffer, taker);
        }
        if (shared == null || !shared.markSupported()) {
            return 0;
        }

        int held = isLocalKeyboard && hasModes() ? readAhead(shared) : available(shared);
        return offer(shared, Math.min(most, held), buffer, taker);
    }

    /**
     * The same for the text of a line. Asking a stream how much it holds costs more than taking a line, so a filter's loop
     * counts down the last answer. If another reader empties the stream in that moment, the read waits for input, as the
     * reader of a line would have anyway.
     */
    void offerLine(byte[] buffer, PlainText line) throws IOException {
        InputStream shared = sharedStream();
        InputStream unread = handedOn();
        InputStream in = unread != null ? unread : shared;
        if (in == null || !in.markSupported()) {
            return;
        }
        long now = System.nanoTime();
        if (unread != null || stillHeld < USUAL_LINE || now - lastLineAt > LOOP_NANOS) {
            stillHeld = available(in);
        }
        lastLineAt = now;
        if (stillHeld > 0) {
            stillHeld -= line.takeFrom(in, Math.min(USUAL_LINE, stillHeld), buffer);
        }
        stillHeld = unread != null ? 0 : stillHeld;
    }

    private @Nullable InputStream sharedStream() {
        InputStream shared = device.sharedInput().orElse(null);
        sharesStream |= shared != null;
        if (!sharesSystemIn && SystemIn.unwrapped().equals(shared)) {
            sharesSystemIn = true;
        }
        return shared;
    }

    /** What an earlier terminal read and did not use, or null. It comes before anything else. */
    private @Nullable InputStream handedOn() {
        return sharesSystemIn ? SystemIn.unread() : isLocal ? Leftovers.of(device) : null;
    }

    /** With the results of {@link Device#read}, though it may return 0 early. */
    int read(byte[] buffer, long timeoutMillis) throws IOException {
        stillHeld = 0;
        HelperThread looking = helper;
        boolean isUnsure = looking != null && looking.isBusy() && (timeoutMillis < 0 || timeoutMillis > LOOK_MILLIS);
        int count = device.read(buffer, isUnsure ? LOOK_MILLIS : timeoutMillis);
        boolean withinLine = count > 0 && buffer[count - 1] != '\n' && buffer[count - 1] != '\r';
        burstEnds = Deadline.afterMillis(withinLine ? BURST_MILLIS : 0);
        return count;
    }

    /** Leaves bytes that were read and not used to the process's next reader, where there can be one. */
    void handOn(byte[] unused) {
        if (sharesSystemIn) {
            SystemIn.putBack(unused);
        } else if (isLocal) {
            Leftovers.keep(device, unused);
        }
    }

    /** Takes over from a closed terminal's source the place where a read that ends late leaves its bytes. */
    void succeed(InputSource old) {
        sharesSystemIn = old.sharesSystemIn;
    }

    /** Ends the helper thread, if there is one. */
    void release() {
        released = true;
        HelperThread looking = helper;
        if (looking != null) {
            looking.dismiss();
        }
    }

    private int offer(InputStream in, int available, byte[] buffer, Taker taker) throws IOException {
        if (available <= 0) {
            return 0;
        }
        synchronized (in) {
            in.mark(available);
            int count = Math.max(0, in.read(buffer, 0, available));
            int taken = count == 0 ? 0 : taker.take(buffer, count);
            stillHeld = Math.max(0, stillHeld - taken);
            if (taken < count) {
                in.reset();
                in.skipNBytes(taken);
            }
            return count;
        }
    }

    /** A stream that fails is the device's to report. */
    private static int available(InputStream in) {
        try {
            return in.available();
        } catch (IOException e) {
            return 0;
        }
    }

    private boolean hasModes() {
        if (hasModes == null) {
            try {
                hasModes = device.modes().isPresent();
            } catch (IOException e) {
                hasModes = true;
            }
        }
        return hasModes;
    }

    /**
     * What {@code System.in} has taken from the tty and not yet given out. A thread of the application that waits in that
     * stream for a key holds its lock, so the helper asks.
     */
    private int readAhead(InputStream systemIn) throws IOException {
        HelperThread looking = helper != null ? helper : new HelperThread("tinfo4j-read");
        helper = looking;
        if (looking.isBusy() || (!burstEnds.hasPassed() && device.hasInput())) {
            return 0;
        }
        Look look = new Look(systemIn);
        looking.start(look, new Finished(look.done));
        try {
            return look.done.tryAcquire(LOOK_MILLIS, TimeUnit.MILLISECONDS) ? look.count : 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        } finally {
            if (released) {
                looking.dismiss();
            }
        }
    }

    // Classes rather than lambdas, the first of which adds its bootstrap to every program's start.

    private static final class Look implements Runnable {
        private static final InputStream DESCRIPTOR = new FileInputStream(FileDescriptor.in);

        private final Semaphore done = new Semaphore(0);
        private final InputStream systemIn;
        private int count;

        Look(InputStream systemIn) {
            this.systemIn = systemIn;
        }

        @Override
        public void run() {
            count = available(systemIn) - available(DESCRIPTOR); // The stream counts what waits in the tty too.
        }
    }

    private record Finished(Semaphore done) implements Runnable {
        @Override
        public void run() {
            done.release();
        }
    }
}
