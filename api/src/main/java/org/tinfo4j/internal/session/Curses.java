package org.tinfo4j.internal.session;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.output.Emitter;
import org.tinfo4j.internal.output.Padding;
import org.tinfo4j.internal.output.Repertoire;
import org.tinfo4j.internal.output.TermcapView;
import org.tinfo4j.internal.output.Video;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** What the C interface keeps for a terminal beyond its session: lines and columnsand video state. */
public final class Curses {
    private final Session session;
    private final Expander expander;
    private final Bulk device;
    private final @Nullable StreamRedirect redirect;
    private final Description description;
    private volatile int @Nullable [] linesAndColumns;
    private volatile @Nullable TermcapView termcap;
    private @Nullable Video video;

    public Curses(Session session) {
        this.session = session;
        Emitter emitter = session.screen().emitter();
        expander = new Expander(session.outputLock(), emitter.evaluator(), emitter.padding());
        device = Bulk.deviceOf(session);
        description = session.repertoire().description();
        redirect = session.options().endpoint instanceof Endpoint.Descriptor descriptor
                        && descriptor.output() <= 2
                        && session.device().preparesOutput()
                ? new StreamRedirect(session, descriptor.output() == 2)
                : null;
    }

    public Expander expander() {
        return expander;
    }

    public Padding padding() {
        return session.screen().emitter().padding();
    }

    public void becomeCurrent() {
        if (redirect != null) {
            redirect.install();
        }
    }

    public void close() {
        if (redirect != null) {
            redirect.uninstall();
        }
    }

    /** Where {@code putp} writes: standard output for a terminal from {@code setupterm}, as in C, else the terminal. */
    public IntConsumer putchar() {
        return session.options().endpoint instanceof Endpoint.Descriptor
                        && !session.device().preparesOutput()
                ? Bulk.STANDARD_OUTPUT
                : device;
    }

    /** Where {@code mvcur} writes: the terminal's own descriptor. */
    public IntConsumer ownOutput() {
        return session.options().endpoint instanceof Endpoint.Descriptor descriptor && descriptor.output() == 1
                ? putchar()
                : device;
    }

    public boolean isFor(String type, int descriptor) {
        return session.options().strictness == Options.Strictness.SETUPTERM
                && session.options().endpoint instanceof Endpoint.Descriptor own
                && own.output() == descriptor
                && session.options().effectiveType().equals(type);
    }

    public void measure(boolean useEnv, boolean useTioctl) {
        linesAndColumns = session.window().forCurses(session.device(), useEnv, useTioctl);
    }

    public void setLinesAndColumns(int[] size) {
        linesAndColumns = size;
    }

    /** Takes over another terminal's saved modes and the modes in force. */
    public void inheritModes(Curses previous) {
        if (session.modes().adopt(previous.session.modes())) {
            guard();
        }
    }

    public TermcapView termcap() {
        TermcapView view = termcap;
        if (view == null) {
            view = new TermcapView(session.repertoire());
            termcap = view;
        }
        return view;
    }

    public int flag(String name) {
        Setting setting = description.setting(Kind.BOOLEAN, name).orElse(null);
        return setting == null ? -1 : setting.isPresent() ? 1 : 0;
    }

    public int number(String name) {
        if (name.equals("lines") || name.equals("cols")) {
            int[] measured = linesAndColumns;
            int[] size = measured != null ? measured : session.window().forCurses(session.device(), true, true);
            return size[name.equals("lines") ? 0 : 1];
        }
        Setting setting = description.setting(Kind.NUMBER, name).orElse(null);
        return setting == null ? -2 : setting.isPresent() ? setting.number() : -1;
    }

    /** A standard string is the same instance each time, which makes finding its template cheap. */
    public @Nullable String string(String name, String notAString) {
        if (Capability.named(name).orElse(null) instanceof StringCapability capability) {
            return description.has(capability) ? session.repertoire().text(capability) : null;
        }
        Setting setting = description.setting(Kind.STRING, name).orElse(null);
        return setting == null ? notAString : setting.isPresent() ? setting.text() : null;
    }

    @SuppressWarnings("ReferenceEquality") // As in C, it is the capability itself that counts, not equal text.
    public void put(String text, int affectedLines, IntConsumer putc) {
        Repertoire repertoire = session.repertoire();
        boolean alwaysDelay = text == repertoire.text(StringCapability.BELL)
                || text == repertoire.text(StringCapability.FLASH_SCREEN);
        Expander.Channel channel = expander.open(putc);
        try {
            channel.emitter.putPadded(text, affectedLines, alwaysDelay);
            session.screen().noticeSent(text);
        } finally {
            expander.close(channel);
        }
    }

    public void delay(int millis) {
        Expander.Channel channel = expander.open(putchar());
        try {
            channel.emitter.delay(millis);
        } finally {
            expander.close(channel);
        }
    }

    /** False if a capability that it needs is past a limit. */
    public boolean setVideo(int attributes, int pair, IntConsumer putc) {
        Expander.Channel channel = expander.open(putc);
        try {
            video().set(attributes, pair, channel.emitter);
            return true;
        } catch (DescriptionException e) {
            return false;
        } finally {
            expander.close(channel);
        }
    }

    /** Runs a change to the colour pairs under the output lock. */
    public boolean withVideo(BiPredicate<Video, Emitter> change) {
        Expander.Channel channel = expander.open(putchar());
        try {
            return change.test(video(), channel.emitter);
        } finally {
            expander.close(channel);
        }
    }

    public boolean move(int fromRow, int fromColumn, int row, int column, IntConsumer putc) {
        if (row < 0 || column < 0) {
            return false;
        }
        if (fromRow == row && fromColumn == column) {
            return true;
        }
        Expander.Channel channel = expander.open(putc);
        try {
            int[] measured = linesAndColumns;
            Size size = measured != null && measured[0] > 0 && measured[1] > 0
                    ? new Size(measured[0], measured[1])
                    : session.window().lastKnown(session.device());
            // As in ncurses, a column past the margin wraps and a row past the bottom is the last.
            int toRow = (int) Math.min(size.rows() - 1, (long) row + column / size.columns());
            Video paused = video != null && video.hindersMotion() ? video : null;
            int attributes = paused == null ? 0 : paused.attributes();
            int pair = paused == null ? 0 : Math.max(0, paused.pair());
            if (paused != null) {
                paused.set(0, 0, channel.emitter);
            }
            boolean moved =
                    session.motion().move(fromRow, fromColumn, toRow, column % size.columns(), size, channel.emitter);
            if (paused != null) {
                paused.set(attributes, pair, channel.emitter);
            }
            return moved;
        } catch (DescriptionException e) {
            return false;
        } finally {
            expander.close(channel);
        }
    }

    private Video video() {
        if (video == null) {
            video = new Video(session.repertoire());
        }
        return video;
    }

    public Optional<Modes> modes() {
        return session.modes().current();
    }

    public boolean changeModes(UnaryOperator<Modes> change) {
        session.device().awaitControl();
        Modes modes = modes().orElse(null);
        if (modes != null) {
            guard();
        }
        return modes != null && session.modes().set(change.apply(modes));
    }

    public boolean saveModes(ModeSlot slot) {
        return session.modes().save(slot);
    }

    public boolean restoreModes(ModeSlot slot) {
        if (modes().isPresent()) {
            session.device().awaitControl();
            guard();
        }
        return session.modes().restore(slot);
    }

    /** A program that sets modes has taken the terminal over, and must give all of it back. */
    private void guard() {
        session.guard();
        session.screen().undoWhatIsSent();
    }
}
