package org.tinfo4j.internal.session;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.input.Fence;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/**
 * Keeps reports and replies that are still on their way from landing on the shell's line. Before the tty is given back,
 * it asks a question that every terminal answers, and reads up to that answer.
 */
final class ReportDrain {
    /** A round trip on a slow link. A terminal that does not answer costs this much. */
    static final long ANSWER_MILLIS = 500;
    /** A report that was sent before its feature went off has arrived by then. */
    private static final long IN_FLIGHT_MILLIS = 2000;

    private final TerminalModes modes;
    private final Setup setup;
    private boolean reporting;
    private Deadline reportsEnd = Deadline.afterMillis(0);

    ReportDrain(TerminalModes modes, Setup setup) {

        this.modes = modes;
        this.setup = setup;
    }

    /** Call with the lock after each change of state. */
    void observe(StateWriter screen) {
        boolean was = reporting;
        reporting = false;
        for (Feature feature : Feature.values()) {
            reporting |= feature.reportsMoreThanTyping() && screen.isOn(feature);
        }
        if (was && !reporting) {
            reportsEnd = Deadline.afterMillis(IN_FLIGHT_MILLIS);
        }
    }

    /** Call with the lock. {@code reader} is null if nothing has been read yet. */
    boolean isNeeded(Ledger.State wanted, @Nullable EventReader reader) {
        boolean reportsDue = !reporting && !reportsEnd.hasPassed();
        boolean repliesDue = wanted.isShells() && reader != null && reader.awaitsReplies();
        return wanted.modes() == null && (reportsDue || repliesDue) && canHearAnswer();
    }

    private boolean canHearAnswer() {
        Device device = modes.device();
        try {
            // A whole line that was typed in cooked mode is the shell's.
            return modes.areKnown()
                    && device.readsTerminal()
                    && !device.isInBackground()
                    && Fence.isUnderstoodBy(setup.description())
                    && (modes.areHeld() || !device.hasInput());
        } catch (IOException e) {
            return false;
        }
    }

    /** Takes modes in which the answer can be read. Call with the lock. */
    void prepare() throws IOException {
        reportsEnd = Deadline.afterMillis(0);
        modes.apply(ModeSetting.UNCHANGED.with(Modes.Discipline.CBREAK).withEcho(false));
    }
}
