package org.tinfo4j.internal.output;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Endpoint;

/**
 * {@code System.out} or {@code System.err} as it was when a terminal opened on the same descriptor. A stream that is
 * installed later may feed the terminal, so it is never called.
 */
final class SystemStream {
    private final PrintStream stream;
    /** A stream that feeds the terminal flushes it in turn, and these threads must not go round again. */
    private final List<Thread> flushing = new CopyOnWriteArrayList<>();

    private SystemStream(PrintStream stream) {
        this.stream = stream;
    }

    /** Returns null if the endpoint is not shared with either stream. */
    static @Nullable SystemStream sharedWith(Endpoint endpoint) {
        int descriptor = 0;
        if (endpoint instanceof Endpoint.Standard standard) {
            descriptor = standard.output();
        } else if (endpoint instanceof Endpoint.Descriptor given) {
            descriptor = given.output();
        } else if (endpoint instanceof Endpoint.Controlling && DescriptorKind.of(1) == DescriptorKind.DEVICE) {
            descriptor = 1;
        }
        return descriptor == 1 || descriptor == 2 ? new SystemStream(descriptor == 1 ? System.out : System.err) : null;
    }

    boolean isHeldByCurrentThread() {
        return Thread.holdsLock(stream);
    }

    /** Sends what the application left in the stream, so that it comes before the terminal's output. */
    void flush() {
        Thread current = Thread.currentThread();
        if (isHeldByCurrentThread() || flushing.contains(current)) {
            return;
        }
        flushing.add(current);
        try {
            stream.flush();
        } finally {
            flushing.remove(current);
        }
    }
}
