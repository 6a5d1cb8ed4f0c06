package org.tinfo4j.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.input.Decoder;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.lookup.Lookup;
import org.tinfo4j.internal.output.ColorPolicy;
import org.tinfo4j.internal.output.CursorMotion;
import org.tinfo4j.internal.output.Emitter;
import org.tinfo4j.internal.output.Padding;
import org.tinfo4j.internal.output.Repertoire;
import org.tinfo4j.internal.output.Screen;
import org.tinfo4j.internal.output.TextWriter;
import org.tinfo4j.internal.providers.Registry;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.spi.Device;

/** One description, one device and the state of both, from opening to the end. */
public final class Session implements Emitter.Drain {
    private static final int MOST_BUFFERED = 1 << 20;
    private static final long ESCAPE_DELAY_MILLIS = 50;
    /** How long a close or a stop waits for a thread that is stuck in a write. */
    private static final long STALLED_MILLIS = 1000;

    private final OutputLock lock = new OutputLock();
    private final Options options;
    private final Repertoire repertoire;
    private final Report report;
    private final ColorChoice colors;
    private final Charset charset;
    private final Screen screen;
    private final ModeKeeper modes;
    private final WindowSize window;
    private final DeviceEvents deviceEvents = new DeviceEvents(this);
    /** Taken before the output lock, by whatever changes the device or ends the session. */
    private final Object lifecycle = new Object();

    private volatile BackendChoice backend;
    private volatile boolean open = true;
    private volatile @Nullable String loss;
    private volatile @Nullable EventReader input;
    private @Nullable CursorMotion motion;
    private String motionAlters = "";
    private boolean guarded;
    private int yields;

    public Session(Options options) throws SetupFailure {
        this.options = options;
        // A backend that leaves in the meantime waits here for the session to be whole.
        synchronized (lifecycle) {
            backend = BackendChoice.make(options, deviceEvents);
            try {
                Device device = backend.device();
                List<String> notes = new ArrayList<>(Registry.BACKENDS.failures());
                DescriptionChoice choice = new DescriptionChoice(options, backend, notes);
                Lookup.Found found = choice.make();
                repertoire = Repertoire.of(found.description());
                Description description = repertoire.description();
                report = new Report(choice.type(), found.origin(), notes);
                colors = new ColorChoice(options, description, device);
                charset = Wiring.charset(options, device);
                modes = new ModeKeeper(device);
                window = new WindowSize(options, description, device);
                Padding padding =
                        Wiring.padding(options, description, modes.current().orElse(null));
                TextWriter text =
                        new TextWriter(charset, options.translateNewlines, device.isTerminal() ? repertoire : null);
                screen = new Screen(
                        repertoire, new Emitter(new Evaluator(), padding, this), text, colors, device.isTerminal());
            } catch (SetupFailure | RuntimeException e) {
                open = false;
                backend = backend.abandon(deviceEvents);
                throw e;
            }
        }
    }

    public Repertoire repertoire() {
        return repertoire;
    }

    public TextWriter text() {
        return screen.text();
    }

    public Report report() {
        return report;
    }

    public ColorPolicy colorPolicy() {
        return colors.get();
    }

    public String backendName() {
        return backend.name();
    }

    public Map<String, String> declined() {
        return backend.declined();
    }

    public Device device() {
        return backend.device();
    }

    public Options options() {
        return options;
    }

    public boolean isOpen() {
        return open;
    }

    /** Why the terminal ended without being closed, or null. */
    public @Nullable String loss() {
        return loss;
    }

    boolean isLocal() {
        return options.isLocal();
    }

    ModeKeeper modes() {
        return modes;
    }

    WindowSize window() {
        return window;
    }

    OutputLock outputLock() {
        return lock;
    }

    Screen screen() {
        return screen;
    }

    public void requireOpen() {
        if (!open) {
            throw new IllegalStateException(loss != null ? loss : "the terminal is closed");
        }
    }

    /** Gives this thread the output until {@link #unlock()}. */
    public Screen lock() {
        lock.lock();
        if (!open) {
            lock.unlock();
            requireOpen();
        }
        return screen;
    }

    public void unlock() {
        try {
            if (screen.emitter().buffer().length() > MOST_BUFFERED) {
                screen.emitter().flush();
            }
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void write(byte[] bytes, int length) {
        try {
            if (isLocal()) {
                System.out.flush();
            }
            device().write(bytes, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the terminal: " + e.getMessage(), e);
        }
    }

    public Size size() {
        requireOpen();
        return window.now(device());
    }

    public void resize(Size size) {
        requireOpen();
        window.give(size);
        input().postResize(size);
    }

    /** Call with the output lock. */
    public CursorMotion motion() {
        // What a pipe's far end does with newlines and tabs is unknown, so they are not relied on there.
        String altered = isLocal() && (!device().isTerminal() || !modes.areKnown()) ? "\t\n" : modes.alteredControls();
        if (motion == null || !altered.equals(motionAlters)) {
            motion = new CursorMotion(repertoire, screen.emitter(), altered);
            motionAlters = altered;
        }
        return motion;
    }

    public EventReader input() {
        EventReader reader = input;
        if (reader != null) {
            return reader;
        }
        synchronized (lifecycle) {
            reader = input;
            if (reader == null) {
                Duration delay =
                        options.escapeDelay != null ? options.escapeDelay : Duration.ofMillis(ESCAPE_DELAY_MILLIS);
                reader = new EventReader(device(), new Decoder(repertoire.description(), charset), delay);
                if (yields > 0 && open) {
                    reader.pause();
                }
                input = reader;
            }
            return reader;
        }
    }

    /** Sends what is buffered, unless another thread has the output: a reader must not wait for a stalled writer. */
    public void flushBeforeReading() {
        if (lock.tryLock(0)) {
            try {
                if (open) {
                    screen.flush();
                }
            } finally {
                lock.unlock();
            }
        }
    }

    /** From now on there is something to restore at exit, and signals matter. */
    public void guard() {
        synchronized (lifecycle) {
            if (!guarded && open) {
                guarded = true;
                ExitHook.add(this);
                deviceEvents.listenTo(device());
            }
        }
    }

    /** Gives the shell its screen and modes. Calls nest with {@link #reclaim()}. */
    public void yieldToShell() {
        synchronized (lifecycle) {
            if (yields++ == 0 && open) {
                pauseInput();
                restoreScreen();
                modes.yieldToShell();
            }
        }
    }

    public void reclaim() {
        synchronized (lifecycle) {
            if (--yields > 0 || !open) {
                return;
            }
            try {
                modes.reclaim();
                lock();
                try {
                    screen.reclaim();
                } finally {
                    unlock();
                }
            } catch (IOException e) {
                throw ModeKeeper.failure(e);
            } finally {
                input().resume();
                input().postResize(size());
            }
        }
    }

    /** Other threads may run on, so the terminal stays open; it is never reclaimed, and sends them text alone. */
    void restoreForExit() {
        synchronized (lifecycle) {
            yields++;
            if (open) {
                restoreScreen();
            }
        }
    }

    /** Goes on through the best remaining backend, or else ends. */
    void backendLeft() {
        synchronized (lifecycle) {
            if (!open) {
                return;
            }
            BackendChoice old = backend;
            try {
                BackendChoice next = BackendChoice.make(options, deviceEvents);
                if (next.device().isEmulated() != old.device().isEmulated()) {
                    next.abandon(deviceEvents);
                    throw new SetupFailure(SetupFailure.NOT_FOUND, next.name() + " cannot drive the same console");
                }
                switchTo(next);
                old.abandon(deviceEvents);
            } catch (SetupFailure e) {
                loss = "the " + old.name() + " backend left, and " + e.getMessage();
                end();
            }
        }
    }

    private void switchTo(BackendChoice next) {
        pauseInput();
        boolean locked = lock.tryLock(STALLED_MILLIS);
        try {
            window.keep(device());
            modes.moveTo(next.device());
            backend = next;
        } finally {
            if (locked) {
                lock.unlock();
            }
        }
        if (guarded) {
            deviceEvents.listenTo(device());
        }
        EventReader reader = input;
        if (reader != null) {
            reader.moveTo(device());
            reader.postResize(size());
            if (yields == 0) {
                reader.resume();
            }
        }
    }

    public void close() {
        try {
            if (open && lock.tryLock(STALLED_MILLIS)) {
                try {
                    screen.emitter().flush();
                } finally {
                    lock.unlock();
                }
            }
        } finally {
            synchronized (lifecycle) {
                if (open) {
                    end();
                }
            }
        }
    }

    private void end() {
        open = false;
        EventReader reader = input;
        if (reader != null) {
            reader.end(NoDevice.INSTANCE);
        }
        restoreScreen();
        modes.moveTo(NoDevice.INSTANCE);
        backend = backend.abandon(deviceEvents);
        ExitHook.remove(this);
    }

    private void pauseInput() {
        EventReader reader = input;
        if (reader != null) {
            reader.pause();
        }
    }

    private void restoreScreen() {
        if (lock.tryLock(STALLED_MILLIS)) {
            try {
                screen.yieldToShell();
            } catch (RuntimeException e) {
                // The far end has gone, and its screen with it; the modes must still come back.
            } finally {
                lock.unlock();
            }
        }
    }
}
