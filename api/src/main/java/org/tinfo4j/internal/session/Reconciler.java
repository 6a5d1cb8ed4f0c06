package org.tinfo4j.internal.session;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.time.Deadline;

/**
 * Takes a terminal from the state that it is in to the one that its ledger wants. The start and end of a scope, close,
 * exit, a suspend, a child program, a change of backend and recovery from a failed write all come here.
 */
final class Reconciler {
    private final Ledger ledger;
    private final Output output;
    private final StateWriter screen;
    private final TerminalModes modes;
    private final Setup setup;
    private final Transcript transcript;
    private final boolean isLocal;
    private final ReportDrain drain;
    private volatile @Nullable EventReader input;
    private volatile boolean holdsTraces;

    /** Whether a trace that went straight to the screen would be erased: by the alternate screen's end, or by status lines. */
    private boolean erasesTraces;

    private boolean lent;

    Reconciler(
            Ledger ledger, Output output, StateWriter screen, TerminalModes modes, Setup setup, Transcript transcript) {
        this.transcript = transcript;
        this.ledger = ledger;
        this.output = output;
        this.screen = screen;
        this.modes = modes;
        this.setup = setup;
        isLocal = setup.options().isLocal();
        drain = new ReportDrain(output, modes, setup.description());
    }

    /** Returns null if nothing has needed a reader yet. */
    @Nullable
    EventReader inputIfAny() {
        return input;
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
                reader = setup.newReader(output.device());
                reader.setPaused(!ledger.wanted().reads());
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
        Ledger.State wanted = ledger.wanted();
        if (!wanted.isShells()) {
            setLent(false);
        }
        // Modes come on before reports do, and go off after them, so that the tty never echoes a report.
        IOException failure = wanted.modes() == null ? null : applyModes(wanted.modes());
        EventReader reader = input;
        if (reader != null) {
            reader.setPaused(!wanted.reads());
        }
        if (isLocal && !(modes.areKnown() && output.device().readsTerminal())) {
            wanted.screen().switchReportsOff(); // The tty would echo them, or leave them to the shell.
        }
        transcript.setStatus(wanted.status());
        if (screen.isOn(Feature.ALTERNATE_SCREEN) && wanted.screen().get(Feature.ALTERNATE_SCREEN) == null) {
            screen.moveTo(wanted.screen(), Style.PLAIN, false); // What was held keeps its styles, even at exit.
            transcript.releaseHeld();
        }
        screen.moveTo(wanted.screen(), wanted.style(), wanted.isShells());
        transcript.complete(wanted.style());
        drain.observe(screen);
        erasesTraces = screen.isOn(Feature.ALTERNATE_SCREEN) || !wanted.status().isEmpty();
        if (isLocal && !holdsTraces && erasesTraces) {
            holdsTraces = true;
            CrashReporter.screenHidden(this);
        }
        return failure;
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
                drain.run(input(), deadline);
            }
        } catch (RuntimeException e) {
            failure = e;
            written = sendAgain(deadline);
        } finally {
            settleModes();
        }
        if (holdsTraces && written) {
            showHeldTraces();
        } else if (holdsTraces) {
            output.whenWritten(this::showHeldTraces);
        }
        return failure;
    }

    private boolean needsDrain() {
        output.lock();
        try {
            return drain.isNeeded(ledger.wanted(), input);
        } finally {
            output.unlock();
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
            Ledger.State wanted = ledger.wanted();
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
                output.device().setLent(wanted);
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
            if (holdsTraces && !erasesTraces) {
                holdsTraces = false;
                traces = CrashReporter.screenShown(this);
            }
        } finally {
            output.unlock();
        }
        if (!traces.isEmpty()) {
            System.err.print(traces);
            System.err.flush();
        }
    }
}
