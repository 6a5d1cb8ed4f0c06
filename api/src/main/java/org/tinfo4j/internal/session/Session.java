package org.tinfo4j.internal.session;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.input.FeatureQuery;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Pen;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.providers.ProviderUser;
import org.tinfo4j.internal.setup.BackendChoice;
import org.tinfo4j.internal.setup.NoDevice;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.Postponement;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.internal.time.Timers;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** An open terminal: its parts, and its life from opening, through scopes and changes of backend, to close or exit. */
public final class Session {
    /** How long giving the terminal back waits for a reader that has stalled. */
    private static final long STALLED_MILLIS = 1500;

    private final SharedScreen screen;
    private final Output output;
    private final Ledger ledger;
    private final Pen pen;

    private final BackendHold hold;
    private final Setup setup;
    private final WindowSize window;
    private final Events events = new Events();
    private final List<Runnable> endings = new CopyOnWriteArrayList<>();
    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    /** Makes a backend that leaves wait for the opening, or the change of backend, that chose it. */
    private final Object choosingBackend = new Object();

    /** Null while the terminal has only printed, and so has no modes, no input and nothing to undo. */
    private volatile @Nullable Reconciler reconciler;

    private volatile boolean open;
    private volatile @Nullable String loss;
    private volatile @Nullable Companion companion;
    private volatile boolean listening;
    private volatile boolean guarded;
    private volatile boolean exiting;
    private volatile boolean wasLastOnScreen;

    /** State that a layer above keeps with a terminal. */
    public interface Companion {
        /** The terminal has ended. */
        void ended();
    }

    /** Hears of what the application's actions for signals depend on. */
    interface Observer {
        /** Called without the lock. */
        default void sizeMayHaveChanged() {}

        /** Another backend has taken over. Called without the lock. */
        void deviceChanged();
    }

    public Session(Options options) throws SetupFailure {
        synchronized (choosingBackend) {
            hold = new BackendHold(options, events, events);
            try {
                Device device = hold.device();
                boolean onlyPrints = isUndecided();
                setup = new Setup(options, hold.current(), onlyPrints);
                window = new WindowSize(setup, device);
                pen = new Pen(setup);
                screen = SharedScreen.of(
                        setup, device, window, onlyPrints ? new Padding() : setup.newPadding(device), pen);
                output = screen.output;
                ledger = new Ledger(screen.ledgers);
                reconciler = onlyPrints ? null : newReconciler(device);
                open = true;
                joinScreen();
            } catch (SetupFailure | RuntimeException e) {
                open = false;
                hold.release();
                hold.uncount();
                throw e;
            }
            if (!isUndecided()) {
                OwnTerminals.release(events);
            }
        }
    }

    private Reconciler newReconciler(Device device) {
        return new Reconciler(ledger, screen, device, setup, pen, events);
    }

    private Reconciler reconciler() {
        chooseBackend();
        return reconcilerAsItStands();
    }

    private Reconciler reconcilerAsItStands() {
        Reconciler known = reconciler;
        if (known != null) {
            return known;
        }
        output.lock();
        try {
            known = reconciler != null ? reconciler : newReconciler(open ? hold.device() : NoDevice.INSTANCE);
            reconciler = known;
            return known;
        } finally {
            output.unlock();
        }
    }

    /** Has signals and exit looked after from the start, as far as the terminal needs that while it only prints. */
    public void start() {
        if (!isUndecided() || (setup.isTerminal() && Postponement.needsSpeed(setup.description()))) {
            listen();
        }
        guard();
    }

    /** Whether the terminal has only printed so far, and has not chosen its backend. */
    public boolean isUndecided() {
        return hold.postponed() != null;
    }

    /**
     * Makes the choice of backend, if that was put off. Whatever asks for the device, its modes or its size comes here.
     * It may load native code, so call it before taking the lock. If threads race, the first to finish counts.
     */
    public void chooseBackend() {
        Postponement postponement = hold.postponed();
        if (postponement == null || !open) {
            return;
        }
        setup.describe();
        BackendChoice chosen = postponement.choose(events);
        BackendChoice unused = chosen;
        output.lock();
        try {
            if (isUndecided() && open) {
                unused = adopt(chosen);
            }
        } finally {
            output.unlock();
        }
        OwnTerminals.release(events);
        if (unused != null && !chosen.device().equals(postponement.interim().device())) {
            unused.abandon(events); // The last resort keeps its descriptor, so a write under way goes on.
        }
    }

    /** Does with the chosen backend's device what open would have done, and returns what is now unused. Call with the lock. */
    private @Nullable BackendChoice adopt(BackendChoice chosen) {
        Device device = chosen.device();
        BackendChoice unused = hold.adopt(chosen, reconcilerAsItStands().adopt(device));
        screen.identify(device);
        output.buffer().setPadding(setup.newPadding(device));
        listening = true;
        device.listen(events);
        hold.endPostponement();
        return unused;
    }

    private void joinScreen() {
        output.lock();
        try {
            screen.add(events, ledger);
        } finally {
            output.unlock();
        }
        output.systemStream().follow(setup.options().endpoint);
    }

    public Setup setup() {
        return setup;
    }

    public BackendChoice backend() {
        chooseBackend();
        return hold.current();
    }

    public Device device() {
        return backend().device();
    }

    public WindowSize window() {
        return window;
    }

    public Output output() {
        return output;
    }

    /** Call its methods with the lock. */
    public LiveRegion region() {
        return screen.region;
    }

    public Pen pen() {
        return pen;
    }

    /** Call with the lock. */
    public Style style() {
        return ledger.style();
    }

    /** Call with the lock. */
    public void setStyle(Style style) {
        assert output.isLocked();
        ledger.setStyle(style);
    }

    /** Call with the lock before buffering anything, since another terminal or a failed write may have come between. */
    public void takeScreen() {
        screen.state.use(pen);
        if (output.needsRepair()) {
            reconcile();
        }
    }

    /** Call without the lock when a thread prints for the first time, as a shutdown hook always does. */
    public void noteNewThread() {
        guard();
        ExitHook.restoreIfExiting();
    }

    /** Has a task run, without the lock, when the terminal ends. */
    public void addEnding(Runnable task) {
        endings.add(task);
    }

    void observe(Observer observer) {
        observers.add(observer);
    }

    public void removeEnding(Runnable task) {
        endings.remove(task);
    }

    public boolean hasModes() {
        return reconciler().modes().areKnown();
    }

    /** The control characters that may not reach the terminal as they were written. Call with the lock. */
    public String alteredControls() {
        return reconciler().modes().alteredControls();
    }

    /** Runs a step on the modes under the lock. The step must not call the application. */
    public <T extends @Nullable Object> T withModes(Function<TerminalModes, T> step) {
        return reconciler().withModes(step);
    }

    /** The newest setting in the ledger, or null if there is none. */
    public @Nullable ModeSetting heldModes() {
        return withModes(unused -> ledger.modes());
    }

    ModeSetting modesFor(Modes.Discipline discipline) {
        output.lock();
        try {
            return ledger.modesFor(discipline);
        } finally {
            output.unlock();
        }
    }

    boolean isShells() {
        output.lock();
        try {
            return ledger.isShells();
        } finally {
            output.unlock();
        }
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
    public void requireBackend() {
        if (loss != null) {
            requireOpen();
        }
    }

    /** Whether no hook is left to send what is buffered. */
    public boolean isExiting() {
        return exiting;
    }

    public @Nullable Companion companion() {
        return companion;
    }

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
            redraws = open && screen.region.resize(size);
            if (redraws) {
                reconcile();
            }
        } finally {
            output.unlock();
        }
        if (redraws) {
            output.startFlush();
        }
        post(new Event.Resize(size));
        tellOfSize();
    }

    /** A size that changes while the shell or a child has the terminal is told when it comes back. */
    private void tellOfSize() {
        if (!observers.isEmpty() && !output.isLocked() && !isShells()) {
            observers.forEach(Observer::sizeMayHaveChanged);
        }
    }

    /** Queues an event, and wakes whoever reads. Call without the lock. */
    public void post(Event event) {
        input().post(event);
        Timers loop = setup.options().timers;
        if (loop != null) {
            loop.wakeLoop();
        }
    }

    /** Whether the input is this process's own, and comes from a pipe or a file. */
    public boolean readsPipeOrFile() {
        return hold.readsBeforeChoosing() || (isLocal() && !device().isInputInteractive());
    }

    /** The reader of events, which is made when it is first needed. */
    public EventReader input() {
        return (hold.readsBeforeChoosing() ? reconcilerAsItStands() : reconciler()).input();
    }

    /** From now on the device's resizes and job control matter. */
    public void listen() {
        chooseBackend();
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

    /** What came of an amendment. */
    private record Outcome(
            boolean isApplied, boolean hadOutput, @Nullable IOException refusal) {}

    /** The one way to change a terminal: it amends the ledger, and buffers what takes the terminal to the new state. */
    private Outcome change(Amendment amendment) {
        output.lock();
        try {
            boolean hadOutput = output.isPending();
            boolean wasReading = ledger.reads();
            if (!amendment.applyTo(ledger)) {
                return new Outcome(false, false, null);
            }
            if (!wasReading && ledger.reads()) {
                input().queue(new Event.Resize(size())); // The cue to redraw comes before any key.
            }
            if (!ledger.isEmpty()) {
                guard();
            }
            return new Outcome(true, hadOutput, reconcile());
        } finally {
            output.unlock();
        }
    }

    /** The reconciler's first half. Call with the lock. */
    private @Nullable IOException reconcile() {
        Reconciler known = reconciler;
        if (known != null) {
            return known.begin();
        }
        screen.showOnly(ledger.style(), ledger.isShells());
        return null;
    }

    /** Its second half, which returns the failure of a write. Call without the lock. */
    private @Nullable RuntimeException finish(Deadline deadline) {
        Reconciler known = reconciler;
        if (known != null) {
            return known.finish(deadline);
        }
        RuntimeException failure = screen.send(deadline);
        if (failure != null) {
            output.lock();
            try {
                reconcile(); // Part of a style may have arrived.
            } finally {
                output.unlock();
            }
            screen.send(deadline);
        }
        return failure;
    }

    /** Enters a change in the ledger, and sends it unless {@code flushBy} is null. If that fails, the terminal is as it was. */
    public Ledger.Entry enter(Change change, @Nullable Deadline flushBy) {
        listen();
        Ledger.Entry entry = new Ledger.Entry(change);
        IOException refusal = change(new Amendment.Add(entry)).refusal();
        requireOpen();
        RuntimeException failure =
                refusal != null && change instanceof Change.Mode ? TerminalModes.failure(refusal) : null;
        if (failure == null && flushBy != null) {
            RuntimeException lost = finish(flushBy);
            // The shell gets its terminal whatever became of the screen.
            failure = change instanceof Change.Pause ? null : lost;
        }
        if (failure != null) {
            leaveQuietly(entry, stalled());
            throw failure;
        }
        return entry;
    }

    /** Gives an entry another change, which is buffered but not sent. Returns false once the entry has ended. */
    public boolean amend(Ledger.Entry entry, Change change) {
        return change(new Amendment.Replace(entry, change)).isApplied();
    }

    /** Ends an entry for a feature of the screen. That is buffered but not sent. */
    public void withdraw(Ledger.Entry entry) {
        change(new Amendment.Remove(entry));
    }

    /** Enters a feature whose capability the program sends, and returns whether that switched it. Call with the lock. */
    public boolean switchFeature(Toggle toggle) {
        boolean switches = toggle.isOff() == screen.state.isOn(toggle.feature());
        change(new Amendment.Send(toggle));
        return switches;
    }

    /** Enters a feature that the program has switched through a {@code putc} of its own, so that it is undone. */
    public void noteSent(Toggle toggle) {
        output.lock();
        try {
            if (ledger.noteSent(toggle)) {
                screen.state.assume(toggle);
                guard();
            }
        } finally {
            output.unlock();
        }
    }

    /** Sets modes that no scope ends, or with null gives them back, and returns whether that worked. */
    public boolean setLastingModes(@Nullable ModeSetting setting) {
        listen();
        return withModes(unused -> {
            ModeSetting before = ledger.modes();
            Outcome outcome = change(new Amendment.SetModes(setting));
            if (outcome.refusal() != null) {
                ledger.amendModes(before);
            }
            reconciler().settleModes();
            return outcome.isApplied() && outcome.refusal() == null;
        });
    }

    /** Makes the device's modes fit for a shell, for good. */
    public void repairModes() {
        requireOpen();
        reconciler().repairModes();
    }

    /** From now on uses what the terminal said that it can do. */
    public void learn(Set<FeatureQuery.Ability> abilities) {
        output.lock();
        try {
            screen.state.show(Style.PLAIN);
            pen.forget();
            setup.learn(abilities);
        } finally {
            output.unlock();
        }
    }

    /** Ends an entry, once. A failed write is an error only if the application's own output went with it. */
    public void leave(Ledger.Entry entry, Deadline flushBy) {
        RuntimeException failure = leaveQuietly(entry, flushBy);
        if (failure != null) {
            throw failure;
        }
    }

    private @Nullable RuntimeException leaveQuietly(Ledger.Entry entry, Deadline flushBy) {
        Outcome outcome = change(new Amendment.Remove(entry));
        if (!outcome.isApplied()) {
            return null;
        }
        RuntimeException failure = finish(flushBy);
        guard();
        tellOfSize();
        return outcome.hadOutput() ? failure : null;
    }

    public static Deadline stalled() {
        return Deadline.afterMillis(STALLED_MILLIS);
    }

    public void close() {
        Deadline deadline = stalled();
        output.systemStream().awaitSingleBytes();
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
        wasLastOnScreen = screen.release();
        if (!wasLastOnScreen && !screen.keepsState(events)) {
            ledger.leaveScreenToOthers();
        }
        change(new Amendment.End());
        Reconciler known = reconciler;
        if (known != null) {
            known.endInput();
        }
        return true;
    }

    private @Nullable RuntimeException finishEnd(Deadline deadline) {
        try {
            Companion state = companion;
            if (state != null) {
                state.ended();
            }
            return finish(deadline);
        } finally {
            if (wasLastOnScreen) {
                output.abandon();
            }
            for (Runnable task : endings) {
                task.run();
            }
            guard();
            leaveScreen();
            hold.uncount();
            output.whenWritten(new Release());
            if (wasLastOnScreen) {
                output.dismissHelper(deadline);
            }
        }
    }

    private void leaveScreen() {
        SharedScreen.Member remaining;
        output.lock();
        try {
            Reconciler known = reconciler;
            if (known != null) {
                known.moveTo(NoDevice.INSTANCE);
            }
            remaining = screen.remove(events);
        } finally {
            output.unlock();
        }
        if (remaining != null) {
            remaining.refresh();
        }
    }

    /** Goes on through another backend. The screen is given up meanwhile only if the old one kept its state. */
    private void switchTo(BackendChoice next) {
        boolean keepsScreen = device().preparesOutput();
        Ledger.Entry pause =
                enter(keepsScreen ? Change.Pause.SHELL : Change.Pause.READING, keepsScreen ? stalled() : null);
        input().stopReadingIfPaused();

        output.lock();
        try {
            requireOpen();
            window.keep(device());
            hold.replace(next);
            screen.followOldestDevice();
            reconciler().moveTo(next.device());
            listening = false;
            listen();
            change(new Amendment.Remove(pause));
        } finally {
            output.unlock();
        }

        observers.forEach(Observer::deviceChanged);
    }

    /** Lets go of the device after the last write, which outlasts {@code close()} if the reader is slow. */
    private final class Release implements Runnable {
        @Override
        public void run() {
            if (wasLastOnScreen) {
                output.moveTo(NoDevice.INSTANCE);
            }
            hold.release();
            ExitHook.remove(events);
        }
    }

    /** What happens to a terminal from outside: signals, the leaving of its backend, and the JVM's exit. */
    private final class Events
            implements Device.Listener,
                    ProviderUser,
                    ExitHook.Guarded,
                    SharedScreen.Member,
                    CrashReporter.Screen,
                    OwnTerminals.Undecided {

        private volatile Ledger.@Nullable Entry suspension;
        private volatile boolean ending;
        private boolean exited;
        private volatile boolean needsSystemStream;

        @Override
        public Device device() {
            return hold.device();
        }

        @Override
        public void decide() {
            boolean hasOpened;
            synchronized (choosingBackend) {
                hasOpened = open;
            }
            if (hasOpened) {
                chooseBackend();
            }
        }

        @Override
        public void refresh() {
            reconciler().refresh(stalled());
        }

        @Override
        public Runnable stepAside() {
            Ledger.Entry pause = new Ledger.Entry(Change.Pause.OTHERS_WRITE);
            change(new Amendment.Add(pause));
            finish(stalled());
            return () -> {
                output.lock();
                try {
                    screen.region.notePossibleText(true);
                } finally {
                    output.unlock();
                }
                leaveQuietly(pause, stalled());
            };
        }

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
                next.requireSameKindAs(hold.current());
                switchTo(next);
                next = null;
            } catch (SetupFailure e) {
                output.lock();
                try {
                    loss = open ? "the " + hold.current().name() + " backend left, and " + e.getMessage() : null;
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
            if (hold.hasReplaced()) {
                output.awaitWrite(deadline);
                hold.releaseReplaced();
            }
            if (ending) {
                finishEnd(deadline);
            }
        }

        /** Other threads may run on, so the terminal stays open. What they print from now on is sent at once. */
        @Override
        public void beginExit() {
            output.lock();
            try {
                if (!exited) {
                    // A device with modes is a native one, which has no use for the JDK's streams.
                    Reconciler known = reconciler;
                    needsSystemStream = output.leaveSystemStream()
                            && (known == null || !known.modes().areKnown());
                    exited = true;
                    exiting = true;
                    change(new Amendment.Add(new Ledger.Entry(Change.Pause.EXIT)));
                }
            } finally {
                output.unlock();
            }
            output.startFlush();
        }

        @Override
        public void finishExit(Deadline deadline) {
            finish(deadline);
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
        public boolean owesOutput(boolean streamsAreFree) {
            return isLocal()
                    && (streamsAreFree || !needsSystemStream)
                    && !(output.device().isTerminal() && output.isWrittenByApplication());
        }
    }
}
