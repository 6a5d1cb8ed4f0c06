package org.tinfo4j.internal.session;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.providers.ProviderUser;
import org.tinfo4j.internal.setup.BackendChoice;
import org.tinfo4j.internal.setup.NoDevice;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.internal.time.Timers;
import org.tinfo4j.spi.Device;

/** An open terminal: its parts, and its life from opening, through scopes and changes of backend, to close or exit. */
public final class Session {
    /** How long giving the terminal back waits for a reader that has stalled. */
    private static final long STALLED_MILLIS = 1500;

    final Ledger ledger = new Ledger();
    final Output output;
    final StateWriter screen;
    final TextWriter text;
    final TerminalModes modes;
    final Reconciler reconciler;
    final Transcript transcript;

    private final Setup setup;
    private final WindowSize window;
    private final Events events = new Events();
    private final List<Runnable> endings = new CopyOnWriteArrayList<>();
    /** Makes a backend that leaves wait for the opening, or the change of backend, that chose it. */
    private final Object choosingBackend = new Object();

    private volatile BackendChoice backend;
    private volatile boolean open = true;
    private volatile @Nullable String loss;
    private volatile @Nullable Companion companion;
    private volatile boolean listening;
    private volatile boolean guarded;
    private volatile boolean exiting;

    /** State that a layer above keeps with a terminal. */
    public interface Companion {
        /** The terminal has ended. */
        void ended();
    }

    public Session(Options options) throws SetupFailure {
        synchronized (choosingBackend) {
            backend = BackendChoice.make(options, events);
            try {
                Device device = backend.device();
                setup = new Setup(options, backend);
                window = new WindowSize(options, setup.description(), device);
                modes = new TerminalModes(device);
                SequenceBuffer buffer = new SequenceBuffer(new Evaluator(), setup.newPadding(modes.current()));
                output = new Output(buffer, device, options.endpoint);
                screen = new StateWriter(output, setup);
                text = setup.newTextWriter();
                transcript = new Transcript(text, screen, output, window, setup);
                reconciler = new Reconciler(ledger, output, screen, modes, setup, transcript);
            } catch (SetupFailure | RuntimeException e) {
                open = false;
                backend = backend.abandon(events);
                throw e;
            }
        }
    }

    public Setup setup() {
        return setup;
    }

    public BackendChoice backend() {
        return backend;
    }

    public Device device() {
        return backend.device();
    }

    public WindowSize window() {
        return window;
    }

    public Output output() {
        return output;
    }

    /** Has a task run, without the lock, when the terminal ends. */
    public void addEnding(Runnable task) {
        endings.add(task);
    }

    public void removeEnding(Runnable task) {
        endings.remove(task);
    }

    public boolean hasModes() {
        return modes.areKnown();
    }

    public boolean isLocal() {
        return setup.options().isLocal();
    }

    public boolean isOpen() {
        return open;
    }

    public void requireOpen() {
        if (!open) {
            throw new IllegalStateException(loss != null ? loss : "the terminal is closed");
        }
    }

    /** Throws if the terminal ended without being closed. */
    void requireBackend() {
        if (loss != null) {
            requireOpen();
        }
    }

    /** Whether no hook is left to send what is buffered. */
    boolean isExiting() {
        return exiting;
    }

    public @Nullable Companion companion() {
        return companion;
    }

    /** Call with the lock. */
    public void setCompanion(Companion state) {
        companion = state;
    }

    public Size size() {
        requireOpen();
        return window.now(device());
    }

    public void resize(Size size) {
        requireOpen();
        window.give(size, device());
        announceSize();
    }

    private void announceSize() {
        Size size = window.now(device());
        boolean redraws;
        output.lock();
        try {
            redraws = transcript.invalidate() && !ledger.wanted().status().isEmpty();
            if (redraws) {
                transcript.complete(ledger.style());
            }
        } finally {
            output.unlock();
        }
        if (redraws) {
            output.startFlush();
        }
        post(new Event.Resize(size));
    }

    /** Queues an event, and wakes whoever reads. Call without the lock. */
    public void post(Event event) {
        input().post(event);
        Timers loop = setup.options().timers;
        if (loop != null) {
            loop.wakeLoop();
        }
    }

    /** The reader of events, which is made when it is first needed. */
    public EventReader input() {
        return reconciler.input();
    }

    /** From now on the device's resizes and job control matter. */
    public void listen() {
        if (!listening) {
            output.lock();
            try {
                if (!listening && open) {
                    listening = true;
                    device().listen(events);
                }
            } finally {
                output.unlock();
            }
        }
    }

    /** Has exit look after the terminal: this process's own and a serial line from now on, and any other while it has entries. */
    public void guard() {
        output.lock();
        try {
            boolean needed = open && (isLocal() || setup.options().tty != null || !ledger.isEmpty());
            if (needed && !guarded && !exiting) {
                guarded = ExitHook.add(events);
                exiting = !guarded;
            } else if (!needed && guarded && !isLocal()) {
                ExitHook.remove(events);
                guarded = false;
            }
        } finally {
            output.unlock();
        }
    }

    /** Enters a change in the ledger and carries it out. If that fails, the terminal is as it was. */
    Ledger.Entry enter(Change change, @Nullable Deadline flushBy) {
        listen();
        Ledger.Entry entry;
        RuntimeException failure;
        output.lock();
        try {
            requireOpen();
            entry = ledger.add(change);
            guard();
            IOException refusal = reconciler.begin();
            failure = refusal != null && change instanceof Change.Mode ? TerminalModes.failure(refusal) : null;
        } finally {
            output.unlock();
        }
        if (failure == null && flushBy != null) {
            RuntimeException lost = reconciler.finish(flushBy);
            // The shell gets its terminal whatever became of the screen.
            failure = change instanceof Change.Pause ? null : lost;
        }
        if (failure != null) {
            leaveQuietly(entry, stalled());
            throw failure;
        }
        return entry;
    }

    /** Gives an entry another change, which is buffered but not sent. Does nothing once the entry has ended. */
    void amend(Ledger.Entry entry, Change change) {
        output.lock();
        try {
            if (ledger.amend(entry, change)) {
                reconciler.begin();
            }
        } finally {
            output.unlock();
        }
    }

    /** Ends an entry, once. A failed write is an error only if the application's own output went with it. */
    void leave(Ledger.Entry entry, Deadline flushBy) {
        RuntimeException failure = leaveQuietly(entry, flushBy);
        if (failure != null) {
            throw failure;
        }
    }

    private @Nullable RuntimeException leaveQuietly(Ledger.Entry entry, Deadline flushBy) {
        boolean hadOutput;
        boolean resumes;
        output.lock();
        try {
            boolean wasReading = ledger.wanted().reads();
            if (!ledger.remove(entry)) {
                return null;
            }
            hadOutput = output.isPending();
            resumes = !wasReading && ledger.wanted().reads();
            if (resumes) {
                input().queue(new Event.Resize(size())); // The cue to redraw comes before any key.
            }
            reconciler.begin();
        } finally {
            output.unlock();
        }
        RuntimeException failure = reconciler.finish(flushBy);
        guard();
        return hadOutput ? failure : null;
    }

    static Deadline stalled() {
        return Deadline.afterMillis(STALLED_MILLIS);
    }

    public void close() {
        Deadline deadline = stalled();
        boolean hadOutput;
        output.lock();
        try {
            hadOutput = output.isPending();
            if (!beginEnd()) {
                return;
            }
        } finally {
            output.unlock();
        }
        RuntimeException failure = finishEnd(deadline);
        if (hadOutput && failure != null) {
            throw failure;
        }
    }

    /** Call with the lock. Returns false if the terminal has ended already. */
    private boolean beginEnd() {
        if (!open) {
            return false;
        }
        open = false;
        text.endText(output.buffer());
        ledger.end();
        reconciler.begin();
        EventReader reader = reconciler.inputIfAny();
        if (reader != null) {
            reader.end();
        }
        return true;
    }

    private @Nullable RuntimeException finishEnd(Deadline deadline) {
        try {
            Companion state = companion;
            if (state != null) {
                state.ended();
            }
            return reconciler.finish(deadline);
        } finally {
            output.abandon();
            for (Runnable task : endings) {
                task.run();
            }
            guard();
            moveInputAndModes(NoDevice.INSTANCE);
            output.whenWritten(new Release());
            output.awaitHelpers(deadline);
        }
    }

    private void moveInputAndModes(Device next) {
        output.lock();
        try {
            modes.moveTo(next);
            ledger.forgetSnapshots();
            EventReader reader = reconciler.inputIfAny();
            if (reader != null) {
                reader.moveTo(next);
            }
        } finally {
            output.unlock();
        }
    }

    /** Goes on through another backend. The screen is given up meanwhile only if the old one kept its state. */
    private void switchTo(BackendChoice next) {
        boolean keepsScreen = device().preparesOutput();
        Ledger.Entry pause =
                enter(keepsScreen ? Change.Pause.SHELL : Change.Pause.READING, keepsScreen ? stalled() : null);
        input().stopReadingIfPaused();
        BackendChoice old = backend;
        output.lock();
        try {
            requireOpen();
            window.keep(device());
            backend = next;
            output.moveTo(next.device());
            moveInputAndModes(next.device());
            listening = false;
            listen();
            ledger.remove(pause);
            input().queue(new Event.Resize(size()));
            reconciler.begin();
            guard();
        } finally {
            output.unlock();
        }
        events.replaced.add(old);
    }

    /** Lets go of the device after the last write, which outlasts {@code close()} if the reader is slow. */
    private final class Release implements Runnable {
        @Override
        public void run() {
            output.moveTo(NoDevice.INSTANCE);
            backend = backend.abandon(events);
            ExitHook.remove(events);
        }
    }

    /** What happens to a terminal from outside: signals, the leaving of its backend, and the JVM's exit. */
    private final class Events implements Device.Listener, ProviderUser, ExitHook.Guarded {
        /** Backends that have left, whose devices stay open for a write that was under way. */
        private final List<BackendChoice> replaced = new CopyOnWriteArrayList<>();

        private volatile Ledger.@Nullable Entry suspension;
        private volatile boolean ending;
        private boolean exited;

        @Override
        public void resized() {
            if (open) {
                announceSize();
            }
        }

        @Override
        public void suspending() {
            try {
                suspension = enter(Change.Pause.SHELL, stalled());
            } catch (IllegalStateException e) {
                // It has just closed, which gave the shell its terminal.
            }
        }

        @Override
        public void resumed() {
            Ledger.Entry entry = suspension;
            if (entry != null) {
                leaveQuietly(entry, stalled()); // If it hung up meanwhile, the application's next call says so.
            }
        }

        @Override
        public void providerLeft() {
            synchronized (choosingBackend) {
                if (open) {
                    replaceBackend();
                    output.startFlush();
                }
            }
        }

        private void replaceBackend() {
            BackendChoice next = null;
            try {
                next = BackendChoice.make(setup.options(), this);
                next.requireSameKindAs(backend);
                switchTo(next);
                next = null;
            } catch (SetupFailure e) {
                output.lock();
                try {
                    loss = open ? "the " + backend.name() + " backend left, and " + e.getMessage() : null;
                    ending = beginEnd();
                } finally {
                    output.unlock();
                }
            } catch (IllegalStateException e) {
                // It was closed in the meantime.
            } finally {
                if (next != null) {
                    next.abandon(this);
                }
            }
        }

        @Override
        public void awaitRelease(Deadline deadline) {
            for (BackendChoice old : List.copyOf(replaced)) {
                output.awaitWrite(deadline);
                if (replaced.remove(old)) {
                    old.abandon(this);
                }
            }
            if (ending) {
                finishEnd(deadline);
            }
        }

        /** Other threads may run on, so the terminal stays open. What they print from now on is sent at once. */
        @Override
        public void beginExit() {
            output.leaveSystemStream();
            output.lock();
            try {
                if (!exited) {
                    exited = true;
                    exiting = true;
                    ledger.add(Change.Pause.SHELL);
                    reconciler.begin();
                }
            } finally {
                output.unlock();
            }
            output.startFlush();
        }

        @Override
        public void finishExit(Deadline deadline) {
            reconciler.finish(deadline);
        }

        @Override
        public boolean awaitOutput(Deadline deadline) {
            try {
                return output.flush(deadline);
            } catch (RuntimeException e) {
                return true;
            }
        }

        @Override
        public boolean owesOutput() {
            return isLocal()
                    && !output.isBlockedOnLock()
                    && !(output.device().isTerminal() && output.isWrittenByApplication());
        }
    }
}
