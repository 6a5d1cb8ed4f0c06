package org.tinfo4j.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** A backend and its device in memory, whose writes and mode changes can be made to fail or to stall. */
public final class FakeDevice implements Backend, Device {
    public static final State COOKED = new State(Modes.Discipline.COOKED, true, "");

    public final Tty tty;
    public volatile boolean terminal = true;
    public volatile boolean hasModes = true;
    public volatile boolean emulated;
    public volatile boolean inBackground;
    public volatile boolean closed;
    public volatile boolean writesInTime = true;
    public volatile Size size;
    public volatile Description own;
    public volatile Listener listener;
    public volatile Consumer<String> onWrite = text -> {};
    public final List<String> calls = new CopyOnWriteArrayList<>();

    private final String name;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final BlockingDeque<ByteBuffer> input = new LinkedBlockingDeque<>();
    private final AtomicInteger failingWrites = new AtomicInteger();
    private final AtomicInteger failingModes = new AtomicInteger();
    private final AtomicInteger readers = new AtomicInteger();
    private final AtomicInteger stalledWriters = new AtomicInteger();
    private volatile CountDownLatch stall = new CountDownLatch(0);
    private volatile boolean ended;

    /** The modes that devices on one tty share. */
    public static final class Tty {
        public volatile State state = COOKED;
    }

    /** {@code altered} lists the control characters that are changed on their way out. */
    public record State(Modes.Discipline discipline, boolean echo, String altered) implements Modes {
        @Override
        public Modes with(Discipline next) {
            return new State(next, echo, altered);
        }

        @Override
        public boolean echoes() {
            return echo;
        }

        @Override
        public Modes withEcho(boolean on) {
            return new State(discipline, on, altered);
        }

        @Override
        public boolean sendsUnchanged(char control) {
            return altered.indexOf(control) < 0;
        }

        @Override
        public int eraseCharacter() {
            return 127;
        }

        @Override
        public String toString() {
            return discipline.name().toLowerCase(Locale.ROOT) + (echo ? " echo" : "");
        }
    }

    public FakeDevice() {
        this("fake", new Tty());
    }

    public FakeDevice(String name, Tty tty) {
        this.name = name;
        this.tty = tty;
    }

    /** A terminal on streams, of a type in {@link Types}. */
    public Terminal.Builder remote(String type) {
        return local(type).streams(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    }

    /** A terminal that passes for this process's own. */
    public Terminal.Builder local(String type) {
        return Terminal.builder()
                .description(Types.parse(type))
                .environment(Map.of())
                .charset(UTF_8)
                .backend(this);
    }

    /** What was written since the last call, with {@code ^} for Escape. */
    public String take() {
        synchronized (output) {
            String text = output.toString(UTF_8).replace('\033', '^');
            output.reset();
            return text;
        }
    }

    public String modeNames() {
        return tty.state.toString();
    }

    /** Types text, with {@code ^} for Escape, as one read. */
    public void type(String text) {
        send(text.replace('^', '\033').getBytes(UTF_8));
    }

    public void send(byte[] bytes) {
        input.add(ByteBuffer.wrap(bytes));
    }

    public boolean hasUnreadInput() {
        return input.stream().anyMatch(ByteBuffer::hasRemaining);
    }

    public void endInput() {
        ended = true;
        wake();
    }

    public void failWrites(int count) {
        failingWrites.set(count);
    }

    public void failModes(int count) {
        failingModes.set(count);
    }

    public void stall() {
        writesInTime = false;
        stall = new CountDownLatch(1);
    }

    public void unstall() {
        stall.countDown();
    }

    public void awaitStalledWriter() {
        Threads.await(() -> stalledWriters.get() > 0);
    }

    public boolean isBeingRead() {
        return readers.get() > 0;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) {
        closed = false;
        return this;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        stalledWriters.incrementAndGet();
        try {
            stall.await();
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        } finally {
            stalledWriters.decrementAndGet();
        }
        if (failingWrites.getAndDecrement() > 0) {
            throw new IOException("out of order");
        }
        output.write(bytes, offset, length);
        onWrite.accept(new String(bytes, offset, length, UTF_8).replace('\033', '^'));
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) throws IOException {
        if (!writesInTime) {
            return 0;
        }
        write(bytes, offset, length);
        return length;
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) {
        readers.incrementAndGet();
        try {
            long wait = ended ? 0 : timeoutMillis == FOREVER ? Long.MAX_VALUE : timeoutMillis;
            ByteBuffer bytes = input.poll(wait, TimeUnit.MILLISECONDS);
            if (bytes == null) {
                return ended ? -1 : 0;
            }
            int count = Math.min(buffer.length, bytes.remaining());
            if (bytes.get(buffer, 0, count).hasRemaining()) {
                input.addFirst(bytes);
            }
            return count;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        } finally {
            readers.decrementAndGet();
        }
    }

    @Override
    public void wake() {
        send(new byte[0]);
    }

    @Override
    public boolean isTerminal() {
        return terminal;
    }

    @Override
    public Optional<Size> size() {
        return Optional.ofNullable(size);
    }

    @Override
    public Optional<Modes> modes() {
        return hasModes ? Optional.of(tty.state) : Optional.empty();
    }

    @Override
    public void setModes(Modes modes) throws IOException {
        if (failingModes.getAndDecrement() > 0) {
            throw new IOException("refused");
        }
        tty.state = (State) modes;
    }

    @Override
    public void awaitControl() {
        calls.add("awaitControl");
    }

    @Override
    public boolean isInBackground() {
        return inBackground;
    }

    /** In cooked mode only a whole line counts. */
    @Override
    public boolean hasInput() {
        return input.stream()
                .map(bytes -> UTF_8.decode(bytes.duplicate()).toString())
                .anyMatch(text ->
                        tty.state.discipline() == Modes.Discipline.COOKED ? text.contains("\n") : !text.isEmpty());
    }

    @Override
    public Object identity() {
        return tty;
    }

    @Override
    public void listen(Listener newListener) {
        listener = newListener;
    }

    @Override
    public boolean suspend() {
        listener.suspending();
        calls.add("stopped " + modeNames());
        listener.resumed();
        return true;
    }

    @Override
    public void ignoreInterrupts(boolean ignore) {
        calls.add("ignoreInterrupts " + ignore + " " + modeNames());
    }

    @Override
    public Optional<Description> description() {
        return Optional.ofNullable(own);
    }

    @Override
    public boolean isEmulated() {
        return emulated;
    }

    @Override
    public void close() {
        closed = true;
    }
}
