package org.tinfo4j.internal.prompt;

import java.io.Console;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.input.Event;
import org.tinfo4j.input.Key;
import org.tinfo4j.internal.input.PlainText;
import org.tinfo4j.internal.live.LineTurn;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.TerminalModes;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.reading.Reading;
import org.tinfo4j.internal.session.Scopes;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** Reads one line. It is edited here where the terminal shows the output, and otherwise taken as it comes. */
public final class LineReader {
    private static final int LONGEST_UNEDITED = 1 << 22;

    private final Printer printer;
    private final Session session;
    private final CharSequence prompt;
    private final boolean isSecret;
    private final Line line = new Line();
    private final SetAside setAside = new SetAside();

    private LineReader(Printer printer, CharSequence prompt, boolean isSecret) {
        this.printer = printer;
        this.prompt = prompt;
        this.isSecret = isSecret;
        session = printer.session();
    }

    /** Returns nothing at the end of input. A plain line that a pipe or file holds is taken in one step, as a filter needs. */
    public static Optional<String> readLine(Printer printer, CharSequence prompt) {
        Session session = printer.session();
        LineTurn turn = takeTurn(session);
        try {
            boolean isPiped = prompt.length() == 0 && session.readsPipeOrFile();
            PlainText start = isPiped ? Reading.takeText(printer) : null;
            if (start != null && start.endsLine()) {
                return Optional.of(start.text());
            }
            Optional<char[]> line = read(printer, prompt, false, start == null ? "" : start.text());
            return line.isEmpty() ? Optional.empty() : Optional.of(new String(line.get()));
        } finally {
            turn.release();
        }
    }

    /** Returns nothing at the end of input. */
    public static Optional<char[]> readPassword(Printer printer, CharSequence prompt) {
        Session session = printer.session();
        LineTurn turn = takeTurn(session);
        try {
            Session tty = ttyBehindRedirection(session);
            return tty == null ? read(printer, prompt, true, "") : readPasswordOn(tty, session, prompt);
        } finally {
            turn.release();
        }
    }

    private static LineTurn takeTurn(Session session) {
        session.requireOpen();
        LineTurn turn = session.region().lineTurn();
        turn.take();
        return turn;
    }

    /** The terminal on which a password is typed while the output goes elsewhere, or null if there is no such one. */
    private static @Nullable Session ttyBehindRedirection(Session session) {
        Options options = session.setup().options().copy();
        Device device = session.device();
        if (!session.isLocal()
                || options.backend != null
                || device.isTerminal()
                || !device.isInputInteractive()
                || !session.hasModes()) {
            return null;
        }
        options.endpoint = new Endpoint.Controlling();
        try {
            Session tty = new Session(options);
            if (tty.device().identity().equals(device.identity())) {
                return tty;
            }
            tty.close();
            return null;
        } catch (SetupFailure e) {
            return null;
        }
    }

    private static Optional<char[]> readPasswordOn(Session tty, Session redirected, CharSequence prompt) {
        Runnable close = tty::close;
        redirected.addEnding(close);
        try {
            redirected.output().flush();
            return readPassword(new Printer(tty), prompt);
        } finally {
            redirected.removeEnding(close);
            tty.close();
        }
    }

    private static Optional<char[]> read(Printer printer, CharSequence prompt, boolean isSecret, String start) {
        LineReader reader = new LineReader(printer, prompt, isSecret);
        try {
            reader.take(start);
            return reader.read();
        } finally {
            reader.line.wipe();
            reader.setAside.putBack(printer.session().input());
        }
    }

    private Optional<char[]> read() {
        if (!session.isOpen()) {
            return cutShort(); // It closed while this thread waited for its turn.
        } else if (session.readsPipeOrFile()) {
            return collect();
        }
        Runnable showStatus = Scopes.withoutStatus(session);
        boolean leavesCtrlC = !session.isLocal() && !Reading.readsKeys(session);
        if (leavesCtrlC) {
            session.setup().interruptKey().setEditing(true);
        }
        try {
            return readTyped();
        } finally {
            if (leavesCtrlC) {
                session.setup().interruptKey().setEditing(false);
            }
            showStatus.run();
        }
    }

    private Optional<char[]> readTyped() {
        Device device = session.device();
        if (!session.isLocal() || (device.isTerminal() && device.readsTerminal() && session.hasModes())) {
            return isEchoedByOthers() ? collect() : edit();
        } else if (isSecret && !session.hasModes()) {
            return readPasswordWithoutModes();
        }
        Runnable endMode = Scopes.lineMode(session, !isSecret);
        try {
            Optional<char[]> result = collect();
            if (isSecret && device.isTerminal()) {
                printer.print("", Style.PLAIN, true); // The tty did not echo the line's end.
            } else {
                printer.noteTypedLine();
            }
            return result;
        } finally {
            endMode.run();
        }
    }

    /** An editor's shell window shows and edits the line itself. It has no cursor to move, and turns the tty's echo off. */
    private boolean isEchoedByOthers() {
        Modes modes = session.withModes(TerminalModes::current);
        return session.isLocal()
                && modes != null
                && !modes.echoes()
                && session.heldModes() == null
                && !session.setup().description().has("cuu1");
    }

    private Optional<char[]> edit() {
        ModeSetting held = session.heldModes();
        boolean readsKeys = Reading.readsKeys(session);
        boolean isRaw = readsKeys && held != null && held.discipline() == Modes.Discipline.RAW;
        Runnable endMode = readsKeys
                ? null
                : session.isLocal() ? Scopes.editingMode(session) : Scopes.mode(session, Modes.Discipline.RAW);
        try {
            StyledText styled = StyledText.of(prompt, printer.withLock(session::style));
            return result(
                    new LineEditor(printer, styled, line, setAside, isSecret, session.isLocal() && !isRaw).edit());
        } finally {
            if (endMode != null) {
                endMode.run();
            }
        }
    }

    /** The JDK can stop the echo without a native backend. Where it cannot either, showing the password is no answer. */
    @SuppressWarnings("SystemConsoleNull") // It can be null before JDK 22, and again from 25.
    private Optional<char[]> readPasswordWithoutModes() {
        Console console = System.console();
        // JDK 22 to 24 have a console for redirected streams too, and it hides nothing.
        if (console == null || !isTerminal(console)) {
            throw new UncheckedIOException(new IOException("cannot read a password: the "
                    + session.backend().name() + " backend cannot stop this terminal's echo"));
        }
        printer.print(prompt, null, false);
        printer.flush();
        char[] password = console.readPassword();
        printer.withRegion(LiveRegion::forgetCursor);
        return Optional.ofNullable(password);
    }

    /** By reflection, because the method came with JDK 22. Before that, a console was always a terminal. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return Runtime.version().feature() < 22;
        }
    }

    /** Takes a line that the tty, or nobody, has edited. */
    private Optional<char[]> collect() {
        if (prompt.length() > 0) {
            printer.print(prompt, null, false);
        }
        while (true) {
            // A secret stays out of strings, which cannot be wiped.
            if (!isSecret) {
                PlainText plain = nextText();
                take(plain.text());
                if (plain.endsLine()) {
                    return result(true);
                } else if (!plain.text().isEmpty()) {
                    continue;
                }
            }
            Event event = nextEvent();
            if (event instanceof Event.EndOfInput) {
                return session.isOpen() ? result(line.length() > 0) : cutShort();
            } else if (take(event)) {
                return result(true);
            }
        }
    }

    private PlainText nextText() {
        try {
            return Reading.takeText(printer);
        } catch (UncheckedIOException e) {
            cutShort();
            throw e;
        }
    }

    private Event nextEvent() {
        try {
            return Reading.readWithinLine(printer);
        } catch (UncheckedIOException e) {
            cutShort();
            throw e;
        }
    }

    /** Half a line is no line, so it is left to the next reader. A secret is dropped, since that reader might show it. */
    private Optional<char[]> cutShort() {
        if (!isSecret && line.length() > 0) {
            setAside.addFirst(new Event.Paste(line.toString(), true));
        }
        return Optional.empty();
    }

    private void take(String text) {
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            insert(text.codePointAt(at));
        }
    }

    /** Returns whether the event ends the line. */
    private boolean take(Event event) {
        if (event instanceof Event.KeyPress press) {
            int control = Editing.control(press);
            if (press.key() == Key.ENTER || control == 'j' || control == 'm') {
                return true;
            } else if (Editing.sent(press) >= 0) {
                insert(Editing.sent(press));
            }
        } else if (event instanceof Event.Paste paste) {
            return setAside.takeLine(paste, this::insert);
        } else if (event instanceof Event.Unknown unknown) {
            unknown.sequence().chars().forEach(c -> insert(c < 0x80 ? c : 0xfffd));
        } else {
            setAside.add(event);
        }
        return false;
    }

    private void insert(int codePoint) {
        if (line.length() >= LONGEST_UNEDITED) {
            throw new UncheckedIOException(
                    new IOException("a line of input is longer than " + LONGEST_UNEDITED + " characters"));
        }
        line.insert(codePoint);
    }

    private Optional<char[]> result(boolean gotLine) {
        return gotLine ? Optional.of(line.toArray()) : Optional.empty();
    }
}
