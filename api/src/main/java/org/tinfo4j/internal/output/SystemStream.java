package org.tinfo4j.internal.output;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.JdkStreams;

/**
 * {@code System.out} or {@code System.err} as it was when a terminal opened on the same descriptor. What the application
 * prints to it comes before the terminal's later output. A stream that is installed later may feed the terminal, so it is
 * never called.
 */
public final class SystemStream {
    /** Null if neither stream is on the terminal's descriptor, and after {@link #leave}. */
    private volatile @Nullable PrintStream stream;

    private volatile boolean wasShared;
    private volatile boolean isJdks;
    private volatile boolean awaitsSingleBytes;

    /** A stream that feeds the terminal flushes it in turn, and these threads must not go round again. */
    private final List<Thread> flushing = new CopyOnWriteArrayList<>();

    /** Takes the stream that shares the endpoint's descriptor, if there is one. Call without the terminal's lock. */
    public void follow(Endpoint endpoint) {
        int descriptor = stream == null ? descriptorOf(endpoint) : 0;
        if (descriptor == 1 || descriptor == 2) {
            PrintStream shared = descriptor == 1 ? System.out : System.err;
            isJdks = JdkStreams.isOriginal(shared);
            wasShared = true;
            stream = shared;
        }
    }

    private static int descriptorOf(Endpoint endpoint) {
        if (endpoint instanceof Endpoint.Standard standard) {
            return standard.output();
        } else if (endpoint instanceof Endpoint.Descriptor given) {
            return given.output();
        }
        return endpoint instanceof Endpoint.Controlling && DescriptorKind.of(1) == DescriptorKind.DEVICE ? 1 : 0;
    }

    /** From now on even a write with a time limit comes after the bytes that {@code System.out.write(int)} has buffered. */
    public void awaitSingleBytes() {
        awaitsSingleBytes = true;
    }

    /** Stops calling the stream, and returns whether a device may need its lock all the same. */
    boolean leave() {
        boolean mayCarry = mayCarryOutput();
        stream = null;
        return mayCarry;
    }

    /** Whether what a device writes may come back to the terminal, through a stream that prints to it. */
    boolean mayFeedBack() {
        return wasShared;
    }

    /** Whether it may hold bytes that must come first. The JDK's own holds only those that were written singly. */
    boolean needsFlush() {
        return stream != null && (!isJdks || awaitsSingleBytes);
    }

    /** Whether a device may write through the stream, and so need its lock. Ours write past the JDK's own. */
    private boolean mayCarryOutput() {
        return stream != null && !isJdks;
    }

    boolean isHeldByCurrentThread() {
        PrintStream shared = stream;
        return shared != null && Thread.holdsLock(shared);
    }

    /** Whether another thread's write may be waiting for this thread to let go of the stream. */
    boolean mayBlockTheWriter() {
        return mayCarryOutput() && (isHeldByCurrentThread() || isCurrentThreadInsideAStream());
    }

    /** JDK 19 to 23 guard a stream with a lock that cannot be asked for its owner, but a thread knows its own callers. */
    private static boolean isCurrentThreadInsideAStream() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getClassName().equals(PrintStream.class.getName())) {
                return true;
            }
        }
        return false;
    }

    /** Sends what the application left in the stream. That can block. */
    void flush() {
        PrintStream shared = stream;
        if (shared == null) {
            return;
        } else if (isJdks) {
            shared.flush(); // It feeds nothing, so there is no going round.
            return;
        }
        Thread current = Thread.currentThread();
        if (Thread.holdsLock(shared) || flushing.contains(current)) {
            return;
        }
        flushing.add(current);
        try {
            shared.flush();
        } finally {
            flushing.remove(current);
        }
    }
}
