package org.tinfo4j.backend.dumb;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.tinfo4j.spi.Device;

/** A pipe or tty, opened anew for each read: closing that copy cancels the read, and leaves the original open. */
final class ReopenedInput extends StreamInput {
    /** Time for the helper to find input that is there already, when the caller allows none. */
    private static final long SHORTEST_WAIT_MILLIS = 5;

    private final Path path;

    ReopenedInput(Path path) {
        this.path = path;
    }

    @Override
    int read(byte[] buffer, long timeoutMillis) throws IOException {
        BackgroundRead read;
        try (FileChannel channel = FileChannel.open(path)) {
            read = new BackgroundRead(this, buffer.length, bytes -> readUntilClosed(channel, bytes));
            long timeout =
                    timeoutMillis == Device.FOREVER ? timeoutMillis : Math.max(SHORTEST_WAIT_MILLIS, timeoutMillis);
            await(timeout, false, () -> read.isDone() ? 1 : 0);
        }
        return read.finish(buffer);
    }

    private static int readUntilClosed(FileChannel channel, byte[] bytes) throws IOException {
        ByteBuffer target = ByteBuffer.wrap(bytes);
        try {
            return channel.read(target);
        } catch (ClosedChannelException e) {
            return target.position();
        }
    }
}
