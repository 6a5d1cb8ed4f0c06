package org.tinfo4j.internal.session;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Pen;
import org.tinfo4j.internal.output.ScreenState;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.Setup;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.time.Deadline;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/**
 * A screen, and the terminals that are open on it. Terminals of one type on one tty have a single lock, buffer and live
 * region between them, so their output keeps its order and their scopes add up. The oldest one's device does the writing.
 */
final class SharedScreen {
    private static final List<SharedScreen> ON_TTYS = new ArrayList<>();

    final Output output;
    final StateWriter state;
    final LiveRegion region;

    /** Oldest first, like the members. */
    final List<Ledger> ledgers = new ArrayList<>(1);

    private final List<Member> members = new ArrayList<>(1);
    private final Charset charset;

    /** As it was at open. Null for a file or pipe, which is never shared. */
    private final @Nullable Description description;

    private Object tty;
    private int users = 1;

    /** A terminal on the screen. */
    interface Member {
        Device device();

        /** Has the screen take the state that the remaining ledgers want. Called without the lock. */
        void refresh();
    }

    private SharedScreen(Setup setup, Device device, WindowSize window, Padding padding, Pen pen) {
        tty = device.identity();
        charset = setup.charset();
        description = setup.isTerminal() ? setup.description() : null;
        output = new Output(new SequenceBuffer(new Evaluator(), padding), device);
        state = new StateWriter(output, pen, setup.longestSequence());
        region = new LiveRegion(output, state, window, setup);
    }

    /** The screen that a new terminal is on. {@link #add} must follow. */
    static SharedScreen of(Setup setup, Device device, WindowSize window, Padding padding, Pen pen) {
        Options options = setup.options();
        // The C face leaves the screen to the program, and its terminals each keep their own variables and padding.
        boolean isShared = device.isTerminal()
                && (options.isLocal() || options.tty != null)
                && !(options.endpoint instanceof Endpoint.Descriptor);
        if (!isShared) {
            return new SharedScreen(setup, device, window, padding, pen);
        }
        synchronized (ON_TTYS) {
            for (SharedScreen screen : ON_TTYS) {
                if (screen.tty.equals(device.identity())
                        && screen.charset.equals(setup.charset())
                        && setup.description().equals(screen.description)) {
                    screen.users++;
                    return screen;
                }
            }
            SharedScreen screen = new SharedScreen(setup, device, window, padding, pen);
            ON_TTYS.add(screen);
            return screen;
        }
    }

    /** Call with the lock. */
    void add(Member member, Ledger ledger) {
        members.add(member);
        ledgers.add(ledger);
        followOldestDevice();
    }

    /** Call with the lock when the only member has chosen its backend, which knows what tty this is. */
    void identify(Device device) {
        Object identity = device.identity();
        synchronized (ON_TTYS) {
            tty = identity;
        }
        followOldestDevice();
    }

    /** Call with the lock after a member's device has changed. */
    void followOldestDevice() {
        assert output.isLocked();
        if (!members.isEmpty()) {
            output.moveTo(members.get(0).device());
        }
    }

    /** Does the reconciler's work for a terminal that has only printed, whose state is no more than a style. Call with the lock. */
    void showOnly(Style style, boolean isShells) {
        region.setLent(isShells);
        state.moveTo(new ScreenState(), isShells ? Style.PLAIN : style, isShells);
    }

    /** Sends what such a terminal has buffered, and returns the failure of a write. Call without the lock. */
    @Nullable
    RuntimeException send(Deadline deadline) {
        try {
            output.flush(deadline);
            return null;
        } catch (RuntimeException e) {
            return e;
        }
    }

    /** Call as a terminal begins to end. Returns whether it is the last, after which no other can join. */
    boolean release() {
        synchronized (ON_TTYS) {
            if (--users == 0) {
                ON_TTYS.remove(this);
            }
            return users == 0;
        }
    }

    /** Whether the screen's state lives in this member's device, and so ends with it. */
    boolean keepsState(Member member) {
        return members.indexOf(member) == 0 && member.device().preparesOutput();
    }

    /** Call with the lock when a terminal has ended. Returns a member that remains, or null. */
    @Nullable
    Member remove(Member member) {
        ledgers.remove(members.indexOf(member));
        members.remove(member);
        followOldestDevice();
        return members.isEmpty() ? null : members.get(0);
    }
}
