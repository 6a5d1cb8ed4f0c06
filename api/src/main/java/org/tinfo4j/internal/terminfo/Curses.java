package org.tinfo4j.internal.terminfo;

import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.WatchedCapabilities;
import org.tinfo4j.internal.output.padding.Batch;
import org.tinfo4j.internal.output.padding.Padding;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.spi.Endpoint;

/** What the C face keeps for a terminal. Each call expands under the lock, and calls {@code putc} after releasing it. */
public final class Curses implements Session.Companion {
    private final Session session;
    private final Printer printer;
    private final Output output;
    private final Options options;
    private final Capabilities capabilities;
    private final CapabilityQueries queries;
    private final Takeover takeover;
    private final Expander expander;
    private final WatchedCapabilities watched;
    private final Putc device;
    private final SequenceBuffer expansion;
    private final @Nullable StreamRedirect redirect;
    private volatile @Nullable TermcapView termcap;
    private @Nullable Video video;

    private Curses(Session session, Printer printer) {
        this.session = session;
        this.printer = printer;
        output = session.output();
        output.systemStream().awaitSingleBytes(); // That is how a putc writes.
        options = session.setup().options();
        capabilities = session.setup().capabilities();
        queries = new CapabilityQueries(session);
        takeover = new Takeover(session);
        expander = new Expander(printer, padding());
        watched = new WatchedCapabilities(capabilities.description());
        device = Putc.to(printer);
        expansion = new SequenceBuffer(output.buffer().evaluator(), padding());
        redirect = options.endpoint instanceof Endpoint.Descriptor descriptor
                        && descriptor.output() <= 2
                        && session.device().preparesOutput()
                ? new StreamRedirect(session, device, descriptor.output() == 2)
                : null;
    }

    /** The state for a terminal, which is made at the first call. */
    public static Curses of(Session session, Printer printer) {
        if (session.companion() instanceof Curses curses) {
            return curses;
        }
        synchronized (Curses.class) {
            Curses curses = session.companion() instanceof Curses made ? made : new Curses(session, printer);
            session.setCompanion(curses);
            return curses;
        }
    }

    public CapabilityQueries queries() {
        return queries;
    }

    public Takeover takeover() {
        return takeover;
    }

    public Expander expander() {
        return expander;
    }

    public Padding padding() {
        return output.buffer().padding();
    }

    public TermcapView termcap() {
        TermcapView view = termcap;
        if (view == null) {
            view = new TermcapView(capabilities);
            termcap = view;
        }
        return view;
    }

    public void becomeCurrent() {
        if (redirect != null) {
            redirect.install();
        }
    }

    @Override
    public void ended() {
        if (redirect != null) {
            redirect.uninstall();
        }
    }

    /** Where {@code putp} writes: standard output for a terminal from {@code setupterm}, as in C, else the terminal. */
    public IntConsumer putchar() {
        return options.endpoint instanceof Endpoint.Descriptor
                        && !session.device().preparesOutput()
                ? Putc.STANDARD_OUTPUT
                : device;
    }

    /** Where {@code mvcur} writes: the terminal's own descriptor. */
    public IntConsumer ownOutput() {
        return options.endpoint instanceof Endpoint.Descriptor descriptor && descriptor.output() == 1
                ? putchar()
                : device;
    }

    public boolean isFor(String type, int descriptor) {
        return options.strictness == Options.Strictness.SETUPTERM
                && options.endpoint instanceof Endpoint.Descriptor own
                && own.output() == descriptor
                && options.effectiveType().equals(type);
    }

    @SuppressWarnings("ReferenceEquality") // As in C, it is the capability itself that counts, not equal text.
    public void put(String text, int affectedLines, IntConsumer putc) {
        boolean alwaysDelay = text == capabilities.text(StringCapability.BELL)
                || text == capabilities.text(StringCapability.FLASH_SCREEN);
        expander.put(text, affectedLines, alwaysDelay, putc);
        Toggle effect = watched.effectOf(text);
        if (effect != null) {
            takeover.noteSent(effect);
        }
    }

    public void delay(int millis) {
        send(putchar(), () -> {
            expansion.delay(millis);
            return true;
        });
    }

    /** Returns false if a capability that it needs is past a limit. */
    public boolean setVideo(int attributes, int pair, IntConsumer putc) {
        return send(putc, () -> {
            boolean wasPlain = video().isPlain();
            video().set(attributes, pair, expansion);
            if (wasPlain != video().isPlain()) {
                takeover.noteSent(video().toggle());
            }
            return true;
        });
    }

    /** Takes over the colour pairs of the terminal that this one replaces. */
    public void inheritPairs(Curses previous) {
        Video older = previous.video;
        if (older != null) {
            withVideo((own, out) -> {
                own.pairs().inherit(older.pairs());
                return true;
            });
        }
    }

    /** Runs a change to the colour pairs. */
    public boolean withVideo(BiPredicate<Video, SequenceBuffer> change) {
        return send(putchar(), () -> change.test(video(), expansion));
    }

    public boolean move(int fromRow, int fromColumn, int row, int column, IntConsumer putc) {
        if (row < 0 || column < 0 || (fromRow == row && fromColumn == column)) {
            return row >= 0 && column >= 0;
        }
        Size size = queries.size();
        // As in ncurses, a column past the margin wraps and a row past the bottom is the last.
        int toRow = (int) Math.min(size.rows() - 1, (long) row + column / size.columns());
        return send(putc, () -> {
            Video paused = video != null && video.hindersMotion() ? video : null;
            int attributes = paused == null ? 0 : paused.attributes();
            int pair = paused == null ? 0 : paused.pair();
            if (paused != null) {
                paused.set(0, 0, expansion);
            }
            boolean moved = printer.motion().move(fromRow, fromColumn, toRow, column % size.columns(), size, expansion);
            if (paused != null) {
                paused.set(attributes, pair, expansion);
            }
            return moved;
        });
    }

    private record Expansion(boolean worked, Batch batch) {}

    private boolean send(IntConsumer putc, BooleanSupplier expand) {
        Expansion result = printer.withLock(() -> {
            try {
                return new Expansion(expand.getAsBoolean(), expansion.takeCopy());
            } catch (DescriptionException e) {
                return new Expansion(false, expansion.takeCopy());
            }
        });
        Putc.deliver(result.batch(), putc);
        return result.worked();
    }

    private Video video() {
        if (video == null) {
            video = new Video(capabilities);
        }
        return video;
    }
}
