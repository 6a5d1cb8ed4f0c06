package org.tinfo4j.internal.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.input.Fence;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Pen;
import org.tinfo4j.internal.output.ScreenState;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;

/**
 * Takes a terminal from the state that it is in to the one that its ledger wants. The start and end of a scope, close,
 * exit, a suspend, a child program, a change of backend and recovery from a failed write all come here.
 */
final class Reconciler {
    private final Ledger ledger;
    private final Output output;
    private final StateWriter screen;
    private final LiveRegion region;
    private final TerminalModes modes;
    private final Setup setup;
    private final Pen pen;
    private final CrashReporter.Screen crashScreen;
    private final boolean isLocal;
    private final ReportDrain drain;
    private volatile @Nullable EventReader input;
    private volatile boolean watchesCrashes;
    private boolean lent;
    private boolean isReadyForExit;

    Reconciler(
            Ledger ledger, SharedScreen shared, Device device, Setup setup, Pen pen, CrashReporter.Screen crashScreen) {
        this.ledger = ledger;
        modes = new TerminalModes(
                device, setup.options().tty != null && setup.description().has("xon"));
        this.setup = setup;
        this.pen = pen;
        this.crashScreen = crashScreen;
        output = shared.output;
        screen = shared.state;
        region = shared.region;
        isLocal = setup.options().isLocal();
        drain = new ReportDrain(modes, setup);
    }

    /** Only what it says to need no lock may be called without. */
    TerminalModes modes() {
        return modes;
    }

    <T extends @Nullable Object> T withModes(Function<TerminalModes, T> step) {
        output.lock();
        try {
            return step.apply(modes);
        } finally {
            output.unlock();
        }
    }

    /** Makes the device's modes fit for a shell, for good. */
    void repairModes() {
        output.lock();
        try {
            ledger.amendModes(null);
            modes.repair();
        } catch (IOException e) {
            throw TerminalModes.failure(e);
        } finally {
            output.unlock();
        }
    }

    /** Takes the modes of the backend that has been chosen late, and returns whether reading had begun. Call with the lock. */
    boolean adopt(Device chosen) {
        assert output.isLocked();
        modes.start(chosen);
        return input != null;
    }

    /** Takes the modes and the input to another device. Call with the lock. */
    void moveTo(Device next) {
        assert output.isLocked();
        modes.moveTo(next);
        ledger.forgetSnapshots();
        EventReader reader = input;
        if (reader != null) {
            reader.moveTo(setup.asRead(next));
        }
    }

    /** Call with the lock. */
    void endInput() {
        EventReader reader = input;
        if (reader != null) {
            reader.end();
        }
    }

    /** Both halves, for a screen that another terminal has left. Call without the lock. */
    void refresh(Deadline deadline) {
        output.lock();
        try {
            begin();
        } finally {
            output.unlock();
        }
        finish(deadline);
    }

    EventReader input() {
        EventReader reader = input;
        if (reader != null) {
            return reader;
        }
        output.lock();
        try {
            reader = input;
            if (reader == null) {
                reader = setup.newReader(modes.device());
                reader.setPaused(!ledger.reads());
                if (ledger.hasEnded()) {
                    reader.end();
                }
                input = reader;
            }
            return reader;
        } finally {
            output.unlock();
        }
    }

    /**
     * The first half, which never waits: it buffers the sequences and takes the modes. Call it with the lock.
     *
     * @return why the modes could not be set, or null
     */
    @Nullable
    IOException begin() {
        assert output.isLocked();
        ledger.setHearsReports(!isLocal || (modes.areKnown() && modes.device().readsTerminal()));
        Ledger.State wanted = ledger.wanted(!isLocal || !modes.device().isInBackground());
        if (!wanted.isShells()) {
            setLent(false);
        }
        // Modes come on before reports do, and go off after them, so that the tty never echoes a report.
        IOException failure = wanted.modes() == null ? null : applyModes(wanted.modes());
        EventReader reader = input;
        if (reader != null) {
            reader.setPaused(!wanted.reads());
        }
        screen.use(pen);
        changeScreen(wanted);
        drain.observe(screen);
        boolean isAlternate = screen.isOn(Feature.ALTERNATE_SCREEN) && !ledger.hasEnded();
        if (isLocal && (isAlternate || ledger.hasChanges())) {
            watchesCrashes = true;
            CrashReporter.watch(crashScreen, isAlternate);
            prepareForExit();
        } else if (isReadyForExit && ledger.hasEnded()) {
            isReadyForExit = false;
            HeapReserve.release();
        }
        return failure;
    }

    /** Exit must work when no class can be loaded and the heap is full. */
    private void prepareForExit() {
        if (!isReadyForExit) {
            isReadyForExit = true;
            HeapReserve.hold();
            ExitClasses.loadForChanges();
        }
    }

    private void changeScreen(Ledger.State wanted) {
        boolean wasAlternate = screen.isOn(Feature.ALTERNATE_SCREEN);
        boolean isAlternate = wanted.screen().get(Feature.ALTERNATE_SCREEN) != null
                && output.device().isTerminal();
        region.setStatus(wanted.status());
        region.setOthersWrite(wanted.othersWrite());
        if (wasAlternate != isAlternate) {
            region.prepareToSwitchScreen();
        }
        region.setLent(wanted.screenIsShells());
        if (wasAlternate && !isAlternate) {
            screen.moveTo(wanted.screen(), Style.PLAIN, false);
            region.forgetCursor();
        }
        region.setChildHasScreen(region.childHasScreen() && wanted.childHasScreen());
        if (region.holdsText() && !region.childHasScreen() && !(wasAlternate && isAlternate)) {
            // What was held belongs on the ordinary screen, and keeps its styles even at exit.
            screen.moveTo(isAlternate ? new ScreenState() : wanted.screen(), Style.PLAIN, false);
            region.releaseHeld();
        }
        region.setChildHasScreen(wanted.childHasScreen());
        screen.moveTo(wanted.screen(), wanted.style(), wanted.screenIsShells());
        if (isAlternate && !wasAlternate) {
            region.forgetCursor();
        }
        region.complete(wanted.style());
    }

    /**
     * The second half: it sends the sequences, and then gives the modes back if that is wanted, even if they are still
     * on their way at the deadline. Call it without the lock.
     *
     * @return the failure of a write, after which the state has been sent once more, or null
     */
    @Nullable
    RuntimeException finish(Deadline deadline) {
        EventReader reader = input;
        if (reader != null) {
            reader.stopReadingIfPaused();
        }
        RuntimeException failure = null;
        boolean written = true;
        try {
            written = output.flush(deadline);
            if (written && isLocal && !deadline.hasPassed() && needsDrain()) {
                drainReports(deadline);
            }
        } catch (RuntimeException e) {
            failure = e;
            written = sendAgain(deadline);
        } catch (NoClassDefFoundError e) {
            // At exit a closed class loader can refuse the decoder, and reports on their way are then left to the
            // shell.
        } finally {
            settleModes();
        }
        if (watchesCrashes && written) {
            showHeldTraces();
        } else if (watchesCrashes) {
            output.whenWritten(this::showHeldTraces);
        }
        return failure;
    }

    private boolean needsDrain() {
        output.lock();
        try {
            return drain.isNeeded(ledger.wanted(false), input);
        } finally {
            output.unlock();
        }
    }

    /** Reads up to the answer to a fence. The modes must be settled afterwards. */
    private void drainReports(Deadline limit) {
        Deadline deadline = limit.earlier(Deadline.afterMillis(ReportDrain.ANSWER_MILLIS));
        EventReader reader = input();
        Fence fence = new Fence();
        try {
            output.lock();
            try {
                drain.prepare();
                output.buffer().buffer().add(reader.expectFence(fence));
            } finally {
                output.unlock();
            }
            output.flush(deadline);
            reader.drain(fence, deadline);
        } catch (IOException | UncheckedIOException e) {
            // The terminal has gone, or the thread is interrupted. The modes must come back either way.
        } finally {
            reader.forgetReplies();
        }
    }

    private boolean sendAgain(Deadline deadline) {
        output.lock();
        try {
            begin();
        } finally {
            output.unlock();
        }
        try {
            return output.flush(deadline);
        } catch (RuntimeException e) {
            return true; // The first failure is the one to report. The next output tries again.
        }
    }

    /** The part of the second half that gives the modes back, for a change that sends nothing. */
    void settleModes() {
        output.lock();
        try {
            Ledger.State wanted = ledger.wanted(false);
            if (applyModes(wanted.modes()) != null) {
                applyModes(
                        wanted.modes()); // A second failure means a tty that has hung up, and has no modes to restore.
            }
            setLent(wanted.isShells());
        } finally {
            output.unlock();
        }
    }

    private void setLent(boolean wanted) {
        try {
            if (wanted != lent) {
                lent = wanted;
                modes.device().setLent(wanted);
            }
        } catch (IOException e) {
            // The console has gone, and the next write says so.
        }
    }

    private @Nullable IOException applyModes(@Nullable ModeSetting wanted) {
        try {
            modes.apply(wanted);
            return null;
        } catch (IOException e) {
            return e;
        } catch (RuntimeException e) {
            return new IOException(e.toString(), e);
        }
    }

    private void showHeldTraces() {
        String traces = "";
        output.lock();
        try {
            if (watchesCrashes && (!screen.isOn(Feature.ALTERNATE_SCREEN) || ledger.hasEnded())) {
                watchesCrashes = ledger.hasChanges();
                traces = CrashReporter.screenShown(crashScreen, watchesCrashes);
            }
        } finally {
            output.unlock();
        }
        CrashReporter.print(traces);
    }
}
