package org.tinfo4j.backend.dumb;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** Standard output and error without {@code System}'s streams. A channel tells how much a full descriptor took. */
final class DirectOutput extends FileOutputStream {
    private static final int LARGEST_WRITE = 1 << 16;
    private static final long FULL_POLL_NANOS = 2_000_000;
    private static final Map<Integer, FileChannel> CHANNELS = new ConcurrentHashMap<>();

    private DirectOutput(int descriptor) {
        super(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err);
    }

    static void write(int descriptor, byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer left = ByteBuffer.wrap(bytes, offset, length);
        boolean interrupted = false;
        try {
            while (left.position() < offset + length) {
                interrupted |= Thread.interrupted();
                left.limit(Math.min(offset + length, left.position() + LARGEST_WRITE));
                FileChannel channel =
                        CHANNELS.computeIfAbsent(descriptor, number -> new DirectOutput(number).getChannel());
                try {
                    if (channel.write(left) == 0) {
                        LockSupport.parkNanos(FULL_POLL_NANOS);
                    }
                } catch (ClosedChannelException e) {
                    CHANNELS.remove(descriptor, channel); // An interrupt closed it. The buffer knows how far it came.
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** An interrupted channel closes its stream, and the process must keep its descriptor. */
    @Override
    public void close() {}
}
