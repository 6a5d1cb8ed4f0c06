package org.tinfo4j.internal.print;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.input.Query;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.WatchedCapabilities;
import org.tinfo4j.internal.output.motion.CursorMotion;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.text.AnsiParser;
import org.tinfo4j.internal.text.Edit;
import org.tinfo4j.spi.Modes;

/**
 * Buffers text, capabilities and motions, each call whole under the lock. What the application passes in is copied
 * first, so that none of its code runs while the lock is held.
 */
public final class Printer {
    /** More captured calls than this within an interval are a flood, which is sent in batches. */
    private static final int CAPTURED_AT_ONCE = 32;

    private final Session session;
    private final Output output;
    private final SequenceBuffer out;
    private final LiveRegion region;
    private @Nullable WatchedCapabilities watched;
    private @Nullable CursorMotion motion;
    private String motionAvoids = "";
    private @Nullable AnsiSink capturedSink;
    private @Nullable AnsiSink streamSink;
    private @Nullable Scheduler scheduler;
    private volatile @Nullable Pace flood;

    /** Unsynchronised: a thread that sees a stale value only repeats a check. */
    private long lastThread = -1;

    public Printer(Session session) {
        this.session = session;
        output = session.output();
        out = output.buffer();
        region = session.region();
    }

    public Session session() {
        return session;
    }

    synchronized Scheduler scheduler() {
        if (scheduler == null) {
            scheduler = new Scheduler(session);
        }
        return scheduler;
    }

    /** A null style means the current one. */
    public void print(CharSequence characters, @Nullable Style style, boolean endLine) {
        CharSequence copy = inert(characters);
        lock();
        try {
            Style wanted = style != null ? style : session.style();
            if (endLine) {
                region.printLine(copy, wanted);
            } else {
                region.print(copy, wanted, null);
            }
        } finally {
            unlock(false);
        }
    }

    public void printLink(CharSequence label, String target) {
        CharSequence copy = inert(label);
        lock();
        try {
            region.print(copy, session.style(), target);
        } finally {
            unlock(false);
        }
    }

    /** Prints text from outside through a parser, which the lock guards too. It is sent at a line's end. */
    public void printAnsi(AnsiParser parser, String characters) {
        if (session.isUndecided() && session.setup().isTerminal() && !AnsiParser.isOnlyStyledText(characters)) {
            session.chooseBackend(); // An edit needs the window's size.
        }
        lock();
        try {
            if (streamSink == null) {
                streamSink = new AnsiSink(session, false);
            }
            parser.parse(characters, streamSink);
        } finally {
            unlock(characters.indexOf('\n') >= 0);
        }
    }

    /** Prints captured text, and sends it at once. Under status lines a flood is paced, since each sending redraws them. */
    public void printCaptured(AnsiParser parser, String characters) {
        boolean isPaced = false;
        lock();
        try {
            if (capturedSink == null) {
                capturedSink = new AnsiSink(session, true);
            }
            parser.parse(characters, capturedSink);
            isPaced = region.hasStatus();
        } finally {
            unlock(!isPaced);
        }
        if (isPaced) {
            Pace pace = flood;
            if (pace == null) {
                pace = new Pace(scheduler(), CAPTURED_AT_ONCE, this::flush);
                flood = pace;
            }
            pace.request();
        }
    }

    /** Sends any of a flood that is still waiting, as far as the reader takes it. */
    public void sendPaced() {
        if (flood != null && completeForReader()) {
            output.flush(Session.stalled());
        }
    }

    /** Sends captured bytes, one to a character, to a file or pipe. */
    public void writeData(AnsiParser parser, String bytes) {
        lock();
        try {
            parser.parseData(bytes, (data, from, to, style, link) -> region.writeData(data, from, to, style));
        } finally {
            unlock(true);
        }
    }

    /** Encodes text for the inside of a sequence. */
    public String embedded(CharSequence characters) {
        return region.embedded(characters);
    }

    public void writeRaw(byte[] bytes) {
        lock();
        try {
            region.writeRaw(bytes, session.style());
        } finally {
            unlock(false);
        }
    }

    public void setStyle(Style style) {
        if (session.isUndecided() && session.setup().isTerminal()) {
            session.chooseBackend(); // Ctrl-Z must not leave the style on for the shell.
        }
        lock();
        try {
            session.setStyle(style);
        } finally {
            unlock(false);
        }
    }

    public void put(StringCapability capability) {
        Template literal = capabilities().literal(capability);
        if (literal != null && literal.source().contains("%p")) {
            put(capability, 0, 0);
        } else {
            putLiteral(literal == null ? "" : literal.source(), capability);
        }
    }

    public void put(StringCapability capability, int first, int second) {
        Template template = capabilities().template(capability);
        lock();
        try {
            if (template != null && region.prepareToSend(capability, session.style())) {
                out.put(template, first, second);
                region.noteSent(capability, first, second);
            }
        } finally {
            unlock(false);
        }
    }

    public void put(StringCapability capability, int[] parameters) {
        if (parameters.length > Evaluator.MAX_PARAMETERS) {
            throw new IllegalArgumentException(capability.terminfoName() + ": more than nine parameters");
        }
        Template template = capabilities().template(capability);
        lock();
        try {
            if (template != null && region.prepareToSend(capability, session.style())) {
                out.put(template, parameters);
                region.noteSent(
                        capability,
                        parameters.length > 0 ? parameters[0] : 0,
                        parameters.length > 1 ? parameters[1] : 0);
            }
        } finally {
            unlock(false);
        }
    }

    public void put(String name, Object[] parameters) {
        Template template = capabilities().template(name);
        StringCapability standard =
                Capability.named(name).orElse(null) instanceof StringCapability found ? found : null;
        if (template == null || (parameters.length == 0 && !template.source().contains("%p"))) {
            putLiteral(template == null ? "" : template.source(), standard);
            return;
        }
        Object[] encoded = parameters.clone();
        long length = template.source().length();
        for (int i = 0; i < encoded.length; i++) {
            if (encoded[i] instanceof CharSequence characters) {
                String embedded = embedded(characters);
                if (template.mayDelay() && embedded.contains("$")) {
                    throw new IllegalArgumentException(name + ": a $ in the text could be taken for a delay");
                }
                encoded[i] = embedded;
                length += embedded.length();
            }
        }
        lock();
        try {
            if (length <= session.setup().longestSequence() && region.prepareToSend(standard, session.style())) {
                if (!out.put(template, encoded)) {
                    throw new IllegalArgumentException(
                            name + ": wrong number or type of parameters; it takes " + template.parameterCount());
                }
                region.noteSent(standard, numberAt(encoded, 0), numberAt(encoded, 1));
            }
        } finally {
            unlock(false);
        }
    }

    private static int numberAt(Object[] parameters, int index) {
        return index < parameters.length && parameters[index] instanceof Integer number ? number : 0;
    }

    private void putLiteral(String text, @Nullable StringCapability standard) {
        lock();
        try {
            if (text.isEmpty() || !region.prepareToSend(standard, session.style())) {
                return;
            }
            if (watched == null) {
                watched = new WatchedCapabilities(session.setup().description());
            }
            Toggle effect = watched.effectOf(text);
            if (standard == StringCapability.SAVE_CURSOR || standard == StringCapability.RESTORE_CURSOR) {
                // Status lines use the terminal's one saved place too.
                region.edit(
                        standard == StringCapability.SAVE_CURSOR ? Edit.SAVE_CURSOR : Edit.RESTORE_CURSOR,
                        0,
                        0,
                        Style.PLAIN);
            } else if (effect == null || !session.switchFeature(effect)) {
                out.putPadded(text, 1, standard == StringCapability.BELL || standard == StringCapability.FLASH_SCREEN);
                region.noteSent(standard, 0, 0);
            }
        } finally {
            unlock(false);
        }
    }

    /** {@code from} is null when the cursor's place is unknown. */
    public void move(@Nullable Position from, int row, int column) {
        if ((row | column) < 0) {
            throw new IllegalArgumentException("a position cannot be negative: " + row + ", " + column);
        }
        Template address = capabilities().template(StringCapability.CURSOR_ADDRESS);
        lock();
        try {
            if (!region.prepareToMove()) {
                return;
            }
            region.noteMoveTo(row, column);
            // The size may be a guess, so within any screen's limit it is the terminal that finds its own edge.
            if (from == null
                    && address != null
                    && !address.printsCharacters()
                    && Math.max(row, column) < WindowSize.LIMIT) {
                out.put(address, row, column);
                return;
            }
            Size size = session.window().lastKnown(session.device());
            motion().move(
                            from == null ? -1 : from.row(),
                            from == null ? -1 : from.column(),
                            Math.min(row, size.rows() - 1),
                            Math.min(column, size.columns() - 1),
                            size,
                            out);
        } finally {
            unlock(false);
        }
    }

    public void moveBy(int rows, int columns) {
        session.chooseBackend();
        lock();
        try {
            if (region.prepareToMove()) {
                Size size = session.window().lastKnown(session.device());
                int down = Math.max(-size.rows(), Math.min(size.rows(), rows));
                int right = Math.max(-size.columns(), Math.min(size.columns(), columns));
                if (motion().moveBy(down, right, out)) {
                    region.noteMoveBy(down, right);
                }
            }
        } finally {
            unlock(false);
        }
    }

    public void flush() {
        lock();
        unlock(true);
    }

    /** Draws what a reader must see first, and returns whether anything waits to be sent. It never throws for a close. */
    public boolean completeForReader() {
        if (!session.setup().isTerminal()) {
            // There are no rows to draw, and a filter comes here for each line. Text printed before this call is seen
            // unlocked.
            return session.isOpen() && !out.isEmpty();
        }
        output.lock();
        try {
            if (session.isOpen()) {
                session.takeScreen();
                region.complete(session.style());
            }
            return session.isOpen() && !out.isEmpty();
        } finally {
            output.unlock();
        }
    }

    /** Buffers a question, with the cursor where the text ended. Replies come in order, so the reader is told under the lock. */
    public boolean bufferQuestion(Query<?> query) {
        lock();
        try {
            boolean asks = region.prepareToSend(null, session.style());
            if (asks) {
                out.buffer().add(session.input().expect(query));
            }
            region.complete(session.style());
            return asks;
        } finally {
            output.unlock();
        }
    }

    /** Runs a step on the live region under the lock, unless the terminal has closed. The step must not call the application. */
    public void withRegion(Consumer<LiveRegion> step) {
        output.lock();
        try {
            if (session.isOpen()) {
                session.takeScreen();
                step.accept(region);
            }
        } finally {
            output.unlock();
        }
    }

    /** Runs a step of the C face, which shares the terminal's static variables and its planner of motions. */
    public <T> T withLock(Supplier<T> step) {
        output.lock();
        try {
            return step.get();
        } finally {
            output.unlock();
        }
    }

    /** Expands a template with the terminal's static variables. Returns null if the parameters do not suit it. */
    public @Nullable String expand(Template template, @Nullable Object[] parameters, ByteSink result) {
        output.lock();
        try {
            result.release();
            return out.evaluator().expand(template, parameters, result) ? result.text(0) : null;
        } finally {
            output.unlock();
        }
    }

    /** Whether the tty may echo keys onto this terminal's screen. */
    public boolean isTypingShown() {
        Modes modes = session.withModes(TerminalModes::current);
        return session.device().readsTerminal() && (modes == null || modes.echoes());
    }

    /** The user has typed a line that the tty read. */
    public void noteTypedLine() {
        if (isTypingShown()) {
            withRegion(LiveRegion::forgetCursor);
        }
    }

    /** The planner of motions for the tty's present modes. Call with the lock. */
    public CursorMotion motion() {
        assert output.isLocked();
        // What a pipe's far end does with newlines and tabs is unknown, so they are not relied on there.
        boolean unknown = session.isLocal() && (!session.device().isTerminal() || !session.hasModes());
        String avoids = unknown ? "\t\n" : session.alteredControls();
        if (motion == null || !avoids.equals(motionAvoids)) {
            motion = new CursorMotion(capabilities(), out.padding(), avoids);
            motionAvoids = avoids;
        }
        return motion;
    }

    /** Every capability and motion starts here. Unlike text, they may need the window's size and the line's speed. */
    private Capabilities capabilities() {
        session.chooseBackend();
        return session.setup().capabilities();
    }

    private static CharSequence inert(CharSequence characters) {
        return characters instanceof String || characters instanceof StyledText || characters instanceof StringBuilder
                ? characters
                : String.valueOf(characters);
    }

    @SuppressWarnings("deprecation") // Its replacement came with JDK 19.
    private void lock() {
        long thread = Thread.currentThread().getId();
        if (thread != lastThread) {
            session.noteNewThread();
            lastThread = thread;
        }
        output.lock();
        try {
            session.requireOpen();
            session.takeScreen();
        } catch (RuntimeException e) {
            output.unlock();
            throw e;
        }
    }

    private void unlock(boolean flushes) {
        boolean due;
        Runnable announcement = region.announcement();
        try {
            due = flushes || output.isDue() || session.isExiting();
            if (due) {
                region.complete(session.style());
            }
        } finally {
            output.unlock();
        }
        if (announcement != null) {
            announcement.run();
        }
        if (due) {
            output.flush();
        }
    }
}
