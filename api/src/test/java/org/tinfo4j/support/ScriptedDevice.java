package org.tinfo4j.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.tinfo4j.Terminal;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** A device whose input is laid out beforehand, one char for each byte. A read that would wait long fails the test instead. */
public class ScriptedDevice implements Backend, Device {
    private static final long LONGEST_WAIT_MILLIS = 1000;

    public final List<Long> timeouts = new CopyOnWriteArrayList<>();
    public final AtomicInteger wakes = new AtomicInteger();
    public volatile boolean terminal = true;
    public volatile boolean interactive = true;
    public volatile boolean hasModes;
    public volatile boolean ended;
    public volatile boolean closed;
    public volatile Modes modes = FakeDevice.COOKED;
    public volatile Object identity = new Object();
    public volatile InputStream shared;
    public volatile IOException failure;
    public volatile Runnable onRead = () -> {};

    private final Deque<ByteBuffer> input = new ConcurrentLinkedDeque<>();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    /** Text as bytes, with {@code ^} for Escape. */
    public static byte[] bytes(String text) {
        return text.replace('^', '\033').getBytes(ISO_8859_1);
    }

    /** The reverse of {@link #bytes}. */
    public static String text(byte[] bytes, int count) {
        return new String(bytes, 0, count, ISO_8859_1).replace('\033', '^');
    }

    public static ByteArrayInputStream stream(String text) {
        return new ByteArrayInputStream(bytes(text));
    }

    /** Takes what a stream has available. */
    public static String rest(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        while (in.available() > 0) {
            all.write(in.read());
        }
        return text(all.toByteArray(), all.size());
    }

    /** A terminal that passes for this process's own. */
    public Terminal.Builder local(String type) {
        return Terminal.builder()
                .description(Types.parse(type))
                .environment(Map.of())
                .charset(UTF_8)
                .backend(this);
    }

    /** No read gives more than one of the pieces. */
    public void type(String... pieces) {
        for (String piece : pieces) {
            input.add(ByteBuffer.wrap(bytes(piece)));
        }
    }

    /** The input that no read has taken. */
    public String unread() {
        return input.stream()
                .map(piece -> ISO_8859_1.decode(piece.duplicate()))
                .collect(Collectors.joining())
                .replace('\033', '^');
    }

    /** What was written since the last call. */
    public String take() {
        String text = text(output.toByteArray(), output.size());
        output.reset();
        return text;
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        timeouts.add(timeoutMillis);
        onRead.run();
        if (failure != null) {
            throw failure;
        }
        ByteBuffer piece = input.poll();
        if (piece == null) {
            assertTrue(ended || (timeoutMillis >= 0 && timeoutMillis <= LONGEST_WAIT_MILLIS), "the read would wait");
            return ended ? -1 : 0;
        }
        int count = Math.min(buffer.length, piece.remaining());
        if (piece.get(buffer, 0, count).hasRemaining()) {
            input.addFirst(piece);
        }
        return count;
    }

    @Override
    public boolean hasInput() throws IOException {
        if (failure != null) {
            throw failure;
        }
        return !input.isEmpty();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        output.write(bytes, offset, length);
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) {
        write(bytes, offset, length);
        return length;
    }

    @Override
    public void wake() {
        wakes.incrementAndGet();
    }

    @Override
    public boolean isTerminal() {
        return terminal;
    }

    @Override
    public boolean isInputInteractive() {
        return interactive;
    }

    @Override
    public Optional<InputStream> sharedInput() {
        return Optional.ofNullable(shared);
    }

    @Override
    public Optional<Modes> modes() throws IOException {
        return hasModes ? Optional.of(modes) : Optional.empty();
    }

    @Override
    public void setModes(Modes next) {
        modes = next;
    }

    @Override
    public Object identity() {
        return identity;
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) {
        return this;
    }
}
