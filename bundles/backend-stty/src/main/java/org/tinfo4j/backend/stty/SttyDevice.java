package org.tinfo4j.backend.stty;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.ControlCharacter;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** A tty, or redirected streams beside one. */
final class SttyDevice implements Device, Input.Keyboard {
    private final Tty tty;
    private final Tty window;
    private final Input input;
    private final Output output;
    private final boolean isControlling;
    private final String identity;
    private final CopyOnWriteArrayList<String> limitations = new CopyOnWriteArrayList<>();

    /** Counts the signals after which the size or the foreground may be another. */
    private final AtomicInteger changes = new AtomicInteger();

    private volatile @Nullable KnownSize knownSize;
    private volatile int inForegroundAt = -1;
    private volatile @Nullable Settings found;

    /** As last read or set. A prompt asks for several characters, just after it has set its modes. */
    private volatile @Nullable Settings latest;

    private volatile boolean catchesInterrupts;
    private volatile @Nullable Listener listener;
    private volatile boolean exemptFromJobControl;

    private record KnownSize(Optional<Size> size, int changes) {}

    /** {@code tty} has the modes, and {@code window} the size. */
    SttyDevice(Tty tty, Tty window, Input input, Output output) {
        this.tty = tty;
        this.window = window;
        this.input = input;
        this.output = output;
        isControlling = tty.isControlling();
        identity = tty.identity();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        output.write(bytes, offset, length);
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return input.read(buffer, timeoutMillis, this);
    }

    @Override
    public boolean mayEnd() {
        Settings settings = latest;
        return (settings == null || settings.has("icanon")) && !isInBackground();
    }

    @Override
    public Optional<InputStream> sharedInput() {
        return input.shared();
    }

    @Override
    public OptionalInt controlCharacter(ControlCharacter meaning) {
        String name = switch (meaning) {
            case ERASE -> "erase";
            case KILL -> "kill";
            case WORD_ERASE -> "werase";
            case INTERRUPT -> "intr";
            case SUSPEND -> "susp";
            case END_OF_FILE -> "eof";
        };
        Settings settings = latest;
        if (settings == null || !settings.values().containsKey(name)) {
            return Device.super.controlCharacter(meaning);
        }
        int character = settings.character(name);
        return character < 0 ? OptionalInt.empty() : OptionalInt.of(character);
    }

    @Override
    public boolean hasInput() throws IOException {
        return input.isWaiting();
    }

    @Override
    public void wake() {
        input.wake();
    }

    @Override
    public boolean isTerminal() {
        return output.isTty();
    }

    @Override
    public boolean readsTerminal() {
        return output.isTty() && input.isTty();
    }

    @Override
    public boolean isInputInteractive() {
        return input.isTty();
    }

    /** A program may ask for each frame, so stty is run only when a signal may have been missed or has come. */
    @Override
    public Optional<Size> size() {
        int now = changes.get();
        KnownSize known = knownSize;
        if (known != null && known.changes() == now) {
            return known.size();
        }
        try {
            boolean hearsOfResizes = listener != null && window.isControlling() && !isInBackground();
            Optional<Size> size = window.settings().size();
            knownSize = hearsOfResizes ? new KnownSize(size, now) : null;
            return size;
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Modes> modes() throws IOException {
        Settings settings = tty.settings();
        Settings first = found;
        if (first == null) {
            first = settings;
            found = first;
        }
        latest = settings;
        return Optional.of(new SttyModes(tty.saved(), settings, first));
    }

    @Override
    public void setModes(Modes modes) throws IOException {
        if (!(modes instanceof SttyModes ours)) {
            throw new IOException("the modes are another backend's");
        }
        // A job that ends in the background finds the shell's own modes there, and would be stopped for touching them.
        if (exemptFromJobControl || !isInBackground()) {
            tty.set(ours.operands());
            latest = ours.settings();
        }
    }

    /** Where asking starts a program, the foreground is taken to last until the process has been stopped. */
    @Override
    public boolean isInBackground() {
        int now = changes.get();
        if (!isControlling || inForegroundAt == now) {
            return false;
        }
        boolean inBackground = Job.isInBackground();
        if (!inBackground && listener != null && !Job.isCheapToAsk()) {
            inForegroundAt = now;
        }
        return inBackground;
    }

    @Override
    public void awaitControl() {
        if (!exemptFromJobControl && isInBackground()) {
            // The system itself then allows or refuses what the job does to the tty.
            exemptFromJobControl = !Signals.stopUntilForeground();
        }
    }

    @Override
    public Object identity() {
        return identity;
    }

    /** A child that takes the foreground gets the signals. */
    @Override
    public void setLent(boolean lent) {
        changes.incrementAndGet();
    }

    @Override
    public void listen(Listener told) {
        Listener counting = new Counting(told);
        try {
            Signals.add(counting);
            listener = counting;
        } catch (IllegalArgumentException | LinkageError e) {
            limitations.add("resizes and Ctrl-Z go unnoticed, because signals cannot be handled: " + e);
        }
    }

    @Override
    public boolean suspend() {
        return listener != null && Signals.suspendJob();
    }

    @Override
    public void ignoreInterrupts(boolean ignore) {
        if (listener != null) {
            Signals.ignoreInterrupts(ignore);
        }
    }

    @Override
    public void catchInterrupts(@Nullable Runnable action) {
        try {
            if (action != null || catchesInterrupts) {
                catchesInterrupts = action != null;
                Signals.catchInterrupts(this, action);
            }
        } catch (IllegalArgumentException | LinkageError e) {
            Signals.catchInterrupts(this, null);
            catchesInterrupts = false;
            limitations.addIfAbsent("Ctrl-C ends the program, because signals cannot be handled: " + e);
        }
    }

    @Override
    public List<String> limitations() {
        return List.copyOf(limitations);
    }

    @Override
    public void close() throws IOException {
        catchInterrupts(null);
        Listener registered = listener;
        listener = null;
        if (registered != null) {
            Signals.remove(registered);
        }
        try {
            input.close();
        } finally {
            output.close();
        }
    }

    /** Forgets what is known before the library hears of a change and asks. */
    private final class Counting implements Listener {
        private final Listener next;

        Counting(Listener next) {
            this.next = next;
        }

        @Override
        public void resized() {
            changes.incrementAndGet();
            next.resized();
        }

        @Override
        public void suspending() {
            changes.incrementAndGet();
            next.suspending();
        }

        @Override
        public void resumed() {
            changes.incrementAndGet();
            next.resumed();
        }
    }
}
