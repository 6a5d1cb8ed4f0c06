package org.tinfo4j.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** A backend and its one device: input from a script, output into memory. */
final class MemoryDevice implements Backend, Device {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream unplayed = new ByteArrayOutputStream();
    private final Queue<Runnable> script = new ArrayDeque<>();
    private final Map<String, Supplier<String>> answers = new LinkedHashMap<>();
    /** They overtake the script, as a terminal's replies overtake a user. */
    private final Queue<Runnable> replies = new ArrayDeque<>();

    private ByteBuffer input = ByteBuffer.allocate(0);
    private State state = new State(Modes.Discipline.COOKED, true);
    private boolean woken;
    private boolean ended;

    record State(Modes.Discipline discipline, boolean echo) implements Modes {
        @Override
        public Modes with(Discipline next) {
            return new State(next, echo);
        }

        @Override
        public boolean echoes() {
            return echo;
        }

        @Override
        public Modes withEcho(boolean on) {
            return new State(discipline, on);
        }

        /** As on a tty, a newline also returns the cursor, and so is no way to move straight down. */
        @Override
        public boolean sendsUnchanged(char control) {
            return control != '\n';
        }
    }

    @Override
    public String name() {
        return "testkit";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) {
        return this;
    }

    void send(byte[] bytes) {
        schedule(() -> receive(bytes));
    }

    /** The reply is made when it is read, without this device's lock. */
    synchronized void answer(String request, Supplier<String> reply) {
        answers.put(request, reply);
    }

    private void queueReplies(String written) {
        for (int at = 0; at < written.length(); at++) {
            for (Map.Entry<String, Supplier<String>> answer : answers.entrySet()) {
                if (written.startsWith(answer.getKey(), at)) {
                    Supplier<String> reply = answer.getValue();
                    replies.add(() -> receive(reply.get().getBytes(ISO_8859_1)));
                    notifyAll();
                }
            }
        }
    }

    void endInput() {
        schedule(this::end);
    }

    /** The step happens when the program has read everything before it. */
    synchronized void schedule(Runnable step) {
        script.add(step);
        notifyAll();
    }

    private synchronized void receive(byte[] bytes) {
        input = ByteBuffer.wrap(bytes);
    }

    private synchronized void end() {
        ended = true;
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) {
        Runnable step = nextStep(timeoutMillis);
        if (step != null) {
            step.run();
        }
        return take(buffer);
    }

    private synchronized @Nullable Runnable nextStep(long timeoutMillis) {
        long start = System.nanoTime();
        try {
            while (script.isEmpty() && replies.isEmpty() && !input.hasRemaining() && !woken && !ended) {
                long left = timeoutMillis == FOREVER
                        ? Long.MAX_VALUE
                        : timeoutMillis - (System.nanoTime() - start) / 1_000_000;
                if (left <= 0) {
                    break;
                }
                wait(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return input.hasRemaining() ? null : replies.isEmpty() ? script.poll() : replies.poll();
    }

    private synchronized int take(byte[] buffer) {
        woken = false;
        int count = Math.min(buffer.length, input.remaining());
        input.get(buffer, 0, count);
        return count == 0 && ended ? -1 : count;
    }

    @Override
    public synchronized void wake() {
        woken = true;
        notifyAll();
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        output.write(bytes, offset, length);
        unplayed.write(bytes, offset, length);
        if (!answers.isEmpty()) {
            queueReplies(new String(bytes, offset, length, ISO_8859_1));
        }
    }

    /** What has been written since the last call. */
    synchronized byte[] takeUnplayed() {
        byte[] bytes = unplayed.toByteArray();
        unplayed.reset();
        return bytes;
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) {
        write(bytes, offset, length);
        return length;
    }

    synchronized String output(boolean clear) {
        String text = output.toString(UTF_8);
        if (clear) {
            output.reset();
        }
        return text;
    }

    @Override
    public boolean isTerminal() {
        return true;
    }

    synchronized State state() {
        return state;
    }

    @Override
    public Optional<Modes> modes() {
        return Optional.of(state());
    }

    @Override
    public synchronized void setModes(Modes modes) {
        state = (State) modes;
    }

    @Override
    public void close() {
        wake();
    }
}
