package org.tinfo4j.internal.device;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Device;

/**
 * Any other stream, such as a socket's. A timed read polls {@code available()}, and so takes nothing after it returns. An
 * untimed one needs a helper thread to see the end; if that read is woken, the helper stays until the stream yields a
 * byte, which is kept for the next read, or closes.
 */
final class BlockingInput extends StreamInput {
    private final InputStream in;
    private @Nullable BackgroundRead pending;
    private @Nullable Boolean tellsAvailable;

    BlockingInput(InputStream in) {
        this.in = in;
    }

    @Override
    int read(byte[] buffer, long timeoutMillis) throws IOException {
        BackgroundRead read = pending;
        if (read == null) {
            if (in.available() != 0 || (timeoutMillis != Device.FOREVER && tellsAvailable())) {
                return await(timeoutMillis, true, () -> readAvailable(buffer));
            }
            read = new BackgroundRead(this, in);
            pending = read;
        }
        BackgroundRead awaited = read;
        if (await(timeoutMillis, false, () -> awaited.isDone() ? 1 : 0) == 0) {
            return 0;
        }
        pending = null;
        return read.finish(buffer);
    }

    /** Some streams, Apache MINA's among them, report their end as a negative count. */
    private int readAvailable(byte[] buffer) throws IOException {
        int available = in.available();
        return available == 0 ? 0 : in.read(buffer, 0, Math.max(1, Math.min(available, buffer.length)));
    }

    private boolean tellsAvailable() {
        if (tellsAvailable == null) {
            try {
                tellsAvailable = in.getClass().getMethod("available").getDeclaringClass() != InputStream.class;
            } catch (NoSuchMethodException e) {
                throw new LinkageError("InputStream has no available()", e);
            }
        }
        return tellsAvailable;
    }
}
