package org.tinfo4j.internal.session;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.input.Event;
import org.tinfo4j.internal.input.EventReader;
import org.tinfo4j.internal.input.Query;
import org.tinfo4j.internal.output.Screen;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** What involves both directions of a terminal, or a program other than this one. */
public final class Conversation {
    private Conversation() {}

    /** The next event, or null when the time is up. */
    public static @Nullable Event read(Session session, long timeoutNanos) {
        session.flushBeforeReading();
        if (session.isLocal()) {
            session.guard();
        }
        try {
            Event event = session.input().read(timeoutNanos);
            if (session.loss() != null) {
                session.requireOpen();
            }
            return event;
        } catch (IOException e) {
            throw readFailure(e);
        }
    }

    /** Asks, in a mode where the answer is neither echoed nor held back, and waits. Nothing is sent into a file. */
    public static Query ask(Session session, String question, Query query, Duration timeout) {
        session.requireOpen();
        boolean canHear = !session.isLocal()
                || (session.device().readsTerminal() && session.modes().areKnown());
        if (question.isEmpty() || !session.device().isTerminal() || !canHear) {
            return query;
        }
        Undo mode = session.modes().hasScope() ? null : Undo.enter(session, Modes.Discipline.CBREAK);
        try {
            session.input().expect(query);
            Screen screen = session.lock();
            try {
                screen.emitter().putPadded(screen.takesSequences() ? question : "", 1, false);
                screen.flush();
            } finally {
                session.unlock();
            }
            session.input().await(query, EventReader.nanos(timeout));
            return query;
        } catch (IOException e) {
            throw readFailure(e);
        } finally {
            if (mode != null) {
                mode.run();
            }
        }
    }

    private static UncheckedIOException readFailure(IOException e) {
        return new UncheckedIOException("cannot read from the terminal: " + e.getMessage(), e);
    }

    public static int run(Session session, ProcessBuilder command) throws IOException, InterruptedException {
        if (!session.isLocal()) {
            throw new IllegalStateException("a child program cannot inherit a stream terminal");
        }
        Undo shellMode = Undo.yieldToShell(session);
        Device device = session.device();
        device.ignoreInterrupts(true);
        try {
            Process child = onTerminal(command, session.options().endpoint instanceof Endpoint.Controlling)
                    .start();
            try {
                return child.waitFor();
            } finally {
                child.destroy(); // After an interrupt it would otherwise fight this process for the terminal.
            }
        } finally {
            device.ignoreInterrupts(false);
            shellMode.run();
        }
    }

    /** A copy of the command, with the terminal in place of each stream that the caller has not redirected. */
    private static ProcessBuilder onTerminal(ProcessBuilder command, boolean controlling) {
        File tty = new File(File.separatorChar == '/' ? "/dev/tty" : "CON");
        Redirect in = controlling ? Redirect.from(tty) : Redirect.INHERIT;
        Redirect out = controlling ? Redirect.to(tty) : Redirect.INHERIT;
        ProcessBuilder copy = new ProcessBuilder(command.command())
                .directory(command.directory())
                .redirectErrorStream(command.redirectErrorStream())
                .redirectInput(command.redirectInput().equals(Redirect.PIPE) ? in : command.redirectInput())
                .redirectOutput(command.redirectOutput().equals(Redirect.PIPE) ? out : command.redirectOutput())
                .redirectError(command.redirectError().equals(Redirect.PIPE) ? out : command.redirectError());
        copy.environment().keySet().retainAll(command.environment().keySet());
        command.environment().forEach((name, value) -> {
            // Unchanged values are left alone, since they may hold bytes that do not survive as a String.
            if (!value.equals(copy.environment().get(name))) {
                copy.environment().put(name, value);
            }
        });
        return copy;
    }

    public static boolean suspend(Session session) {
        session.requireOpen();
        session.guard();
        return session.device().suspend();
    }

    public static void repairModes(Session session) {
        session.requireOpen();
        try {
            session.modes().repair();
        } catch (IOException e) {
            throw ModeKeeper.failure(e);
        }
    }
}
