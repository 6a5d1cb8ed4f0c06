package org.tinfo4j.internal.output.padding;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.tinfo4j.spi.Device;

/** Bytes on their way out, with the delays between them. It remembers how far it has come. */
public final class Batch {
    private static final int FILLER_PER_WRITE = 1 << 16;

    private final byte[] bytes;
    private final int length;
    private final List<Pause> pauses;
    private int position;

    /** Where the bytes go. */
    public interface Sink {
        void write(byte[] bytes, int offset, int length) throws IOException;
    }

    /** A delay at an offset: a sleep, or more filler than is worth holding in memory. */
    record Pause(int offset, int sleepMillis, char filler, long fillerCount) {}

    private record DeviceSink(Device device) implements Sink {
        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            device.write(bytes, offset, length);
        }
    }

    Batch(byte[] bytes, int length, List<Pause> pauses) {
        this.bytes = bytes;
        this.length = length;
        this.pauses = pauses;
    }

    public static Batch of(byte[] bytes) {
        return new Batch(bytes, bytes.length, List.of());
    }

    byte[] array() {
        return bytes;
    }

    /** Writes what the device takes in time, and returns whether that was all. */
    public boolean writeWithin(Device device, long timeoutMillis) throws IOException {
        if (pauses.isEmpty()) {
            position += device.writeWithin(bytes, position, length - position, timeoutMillis);
        }
        return pauses.isEmpty() && position == length;
    }

    public void writeTo(Device device) throws IOException {
        if (!pauses.isEmpty()) {
            writeTo(new DeviceSink(device));
        } else if (length > position) {
            device.write(bytes, position, length - position);
            position = length;
        }
    }

    public void writeTo(Sink sink) throws IOException {
        for (int i = 0; i < pauses.size(); i++) {
            writeUpTo(pauses.get(i).offset(), sink);
            pause(pauses.get(i), sink);
        }
        writeUpTo(length, sink);
    }

    private void writeUpTo(int end, Sink sink) throws IOException {
        if (end > position) {
            sink.write(bytes, position, end - position);
        }
        position = end;
    }

    private static void pause(Pause pause, Sink sink) throws IOException {
        byte[] filler = new byte[(int) Math.min(FILLER_PER_WRITE, pause.fillerCount())];
        Arrays.fill(filler, (byte) pause.filler());
        for (long left = pause.fillerCount(); left > 0; left -= filler.length) {
            sink.write(filler, 0, (int) Math.min(left, filler.length));
        }
        try {
            Thread.sleep(pause.sleepMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
