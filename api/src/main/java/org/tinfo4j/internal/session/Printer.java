package org.tinfo4j.internal.session;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Output;
import org.tinfo4j.internal.output.StateWriter;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.WatchedCapabilities;
import org.tinfo4j.internal.output.motion.CursorMotion;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.output.text.TextWriter;
import org.tinfo4j.internal.setup.WindowSize;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.text.AnsiParser;

/**
 * Buffers text, capabilities and motions, each call whole under the lock. What the application passes in is copied
 * first, so that none of its code runs while the lock is held.
 */
public final class Printer {
    private final Session session;
    private final Output output;
    private final SequenceBuffer out;
    private final StateWriter screen;
    private final TextWriter text;
    private final Transcript transcript;
    private @Nullable WatchedCapabilities watched;
    private @Nullable CursorMotion motion;
    private String motionAvoids = "";
    /** Unsynchronised: a thread that sees a stale value only repeats a check. */
    private long lastThread = -1;

    public Printer(Session session) {
        this.session = session;
        output = session.output;
        out = output.buffer();
        screen = session.screen;
        text = session.text;
        transcript = session.transcript;
    }

    /** A null style means the current one. */
    public void print(CharSequence characters, @Nullable Style style, boolean endLine) {
        CharSequence copy = inert(characters);
        lockForText();
        try {
            Style wanted = style != null ? style : session.ledger.style();
            if (endLine) {
                transcript.unfinished.forget();
                transcript.flow.writeLine(copy, wanted);
            } else {
                transcript.unfinished.add(copy, wanted, text.column() == 0);
                transcript.flow.write(copy, wanted, null);
            }
        } finally {
            unlock();
        }
    }

    public void printLink(CharSequence label, String target) {
        CharSequence copy = inert(label);
        lockForText();
        try {
            transcript.unfinished.forget();
            transcript.flow.write(copy, session.ledger.style(), target);
        } finally {
            unlock();
        }
    }

    /** Prints through a parser, which the lock guards too. Captured text waits while the alternate screen is up. */
    public void printAnsi(AnsiParser parser, String characters, boolean isCaptured, boolean flushes) {
        boolean mayBePrompt = characters.length() <= UnfinishedLine.LONGEST_PIECE && !characters.endsWith("\n");
        lockForText();
        try {
            if (!mayBePrompt) {
                transcript.unfinished.forget();
            }
            parser.parse(characters, new ParsedText(isCaptured && screen.isOn(Feature.ALTERNATE_SCREEN), mayBePrompt));
        } finally {
            unlock(flushes);
        }
    }

    private final class ParsedText implements AnsiParser.Sink {
        private final boolean isHeld;
        private final boolean mayBePrompt;

        ParsedText(boolean isHeld, boolean mayBePrompt) {
            this.isHeld = isHeld;
            this.mayBePrompt = mayBePrompt;
        }

        @Override
        public void text(CharSequence characters, int from, int to, Style style, @Nullable String link) {
            if (isHeld) {
                transcript.hold(characters.subSequence(from, to).toString(), style, link);
            } else {
                if (mayBePrompt) {
                    transcript.unfinished.add(characters.subSequence(from, to), style, text.column() == 0);
                }
                transcript.flow.write(characters, from, to, style, link);
            }
        }
    }

    /** Encodes text for the inside of a sequence. */
    public String embedded(CharSequence characters) {
        return text.embedded(characters);
    }

    public void writeRaw(byte[] bytes) {
        lock();
        try {
            transcript.noteMove(); // For all that is known of these bytes.
            screen.show(session.ledger.style());
            out.buffer().add(bytes);
        } finally {
            unlock();
        }
    }

    public void setStyle(Style style) {
        lock();
        try {
            session.ledger.setStyle(style);
        } finally {
            unlock();
        }
    }

    public void put(StringCapability capability) {
        Template literal = capabilities().literal(capability);
        if (literal != null && literal.source().contains("%p")) {
            put(capability, 0, 0);
        } else {
            putLiteral(
                    literal == null ? "" : literal.source(),
                    capability == StringCapability.BELL || capability == StringCapability.FLASH_SCREEN);
        }
    }

    public void put(StringCapability capability, int first, int second) {
        Template template = capabilities().template(capability);
        lock();
        try {
            if (prepareToSend()) {
                out.put(template, first, second);
            }
        } finally {
            unlock();
        }
    }

    public void put(StringCapability capability, int[] parameters) {
        if (parameters.length > Evaluator.MAX_PARAMETERS) {
            throw new IllegalArgumentException(capability.terminfoName() + ": more than nine parameters");
        }
        Template template = capabilities().template(capability);
        lock();
        try {
            if (template != null && prepareToSend()) {
                out.put(template, parameters);
            }
        } finally {
            unlock();
        }
    }

    public void put(String name, Object[] parameters) {
        Template template = capabilities().template(name);
        if (template == null || (parameters.length == 0 && !template.source().contains("%p"))) {
            putLiteral(template == null ? "" : template.source(), false);
            return;
        }
        Object[] encoded = parameters.clone();
        for (int i = 0; i < encoded.length; i++) {
            if (encoded[i] instanceof CharSequence characters) {
                String embedded = embedded(characters);
                if (template.mayDelay() && embedded.contains("$")) {
                    throw new IllegalArgumentException(name + ": a $ in the text could be taken for a delay");
                }
                encoded[i] = embedded;
            }
        }
        lock();
        try {
            if (prepareToSend() && !out.put(template, encoded)) {
                throw new IllegalArgumentException(
                        name + ": wrong number or type of parameters; it takes " + template.parameterCount());
            }
        } finally {
            unlock();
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
            if (!prepareToMove()) {
                return;
            }
            text.setColumn(column);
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
            unlock();
        }
    }

    public void moveBy(int rows, int columns) {
        lock();
        try {
            if (prepareToMove()) {
                Size size = session.window().lastKnown(session.device());
                motion().moveBy(clamp(rows, size.rows()), clamp(columns, size.columns()), out);
                text.setColumn(Math.max(0, text.column() + clamp(columns, size.columns())));
            }
        } finally {
            unlock();
        }
    }

    public void flush() {
        enter();
        try {
            transcript.complete(session.ledger.style());
        } finally {
            output.unlock();
        }
        output.flush();
    }

    /** The planner of motions for the tty's present modes. Call with the lock. */
    public CursorMotion motion() {
        // What a pipe's far end does with newlines and tabs is unknown, so they are not relied on there.
        boolean unknown = session.isLocal() && (!session.device().isTerminal() || !session.modes.areKnown());
        String avoids = unknown ? "\t\n" : session.modes.alteredControls();
        if (motion == null || !avoids.equals(motionAvoids)) {
            motion = new CursorMotion(capabilities(), out.padding(), avoids);
            motionAvoids = avoids;
        }
        return motion;
    }

    private Capabilities capabilities() {
        return session.setup().capabilities();
    }

    private static CharSequence inert(CharSequence characters) {
        return characters instanceof String || characters instanceof StyledText || characters instanceof StringBuilder
                ? characters
                : String.valueOf(characters);
    }

    private void putLiteral(String capability, boolean alwaysDelay) {
        lock();
        try {
            if (capability.isEmpty() || !prepareToSend()) {
                return;
            }
            if (capability.equals(capabilities().text(StringCapability.CLEAR_SCREEN))) {
                text.setColumn(0);
            }
            if (watched == null) {
                watched = new WatchedCapabilities(session.setup().description());
            }
            Toggle effect = watched.effectOf(capability);
            boolean switches = effect != null && effect.isOff() == screen.isOn(effect.feature());
            if (effect != null) {
                session.ledger.noteSent(effect);
                session.guard();
                session.reconciler.begin();
            }
            if (!switches) {
                out.putPadded(capability, 1, alwaysDelay);
            }
        } finally {
            unlock();
        }
    }

    /** Returns false if a capability is to be dropped. */
    private boolean prepareToSend() {
        transcript.unfinished.forget();
        text.endText(out);
        if (screen.takesSequences()) {
            screen.show(session.ledger.style());
        }
        return screen.takesSequences();
    }

    /** Returns false if a motion is to be dropped. */
    private boolean prepareToMove() {
        transcript.noteMove();
        return transcript.flow.prepareToMove();
    }

    private static int clamp(int distance, int extent) {
        return Math.max(-extent, Math.min(extent, distance));
    }

    private void lock() {
        enter();
        transcript.makeRoom();
    }

    private void lockForText() {
        lock();
        transcript.makeRoomForText();
    }

    @SuppressWarnings("deprecation") // Its replacement came with JDK 19.
    private void enter() {
        long thread = Thread.currentThread().getId();
        if (thread != lastThread) {
            // A shutdown hook is always a thread that has not printed before.
            session.guard();
            ExitHook.restoreIfExiting();
            lastThread = thread;
        }
        output.lock();
        try {
            session.requireOpen();
            if (output.needsRepair()) {
                session.reconciler.begin();
            }
        } catch (RuntimeException e) {
            output.unlock();
            throw e;
        }
    }

    private void unlock() {
        unlock(false);
    }

    private void unlock(boolean flushes) {
        boolean due;
        try {
            due = flushes || output.isDue() || session.isExiting();
            if (due) {
                transcript.complete(session.ledger.style());
            }
        } finally {
            output.unlock();
        }
        if (due) {
            output.flush();
        }
    }
}
