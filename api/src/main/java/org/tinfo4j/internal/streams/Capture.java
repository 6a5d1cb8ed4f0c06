package org.tinfo4j.internal.streams;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tinfo4j.internal.session.Printer;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.spi.Endpoint;

/** Stands in for {@code System.out} and {@code System.err} until it is run, or the terminal ends. */
public final class Capture implements Runnable {
    private final Session session;
    private final List<Session> others = new ArrayList<>(2);
    private final PrintStream originalOut = System.out;
    private final PrintStream originalErr = System.err;
    private final PrintStream out;
    private final PrintStream err;

    private Capture(Session session, Printer printer) {
        this.session = session;
        out = standIn(1, printer, originalOut);
        err = standIn(2, printer, originalErr);
    }

    public static Capture start(Session session, Printer printer) {
        session.requireOpen();
        Capture capture = new Capture(session, printer);
        session.addEnding(capture);
        System.setOut(capture.out);
        System.setErr(capture.err);
        return capture;
    }

    /** A stream that leads somewhere else gets a terminal of its own, with its own colour policy. */
    private PrintStream standIn(int descriptor, Printer printer, PrintStream original) {
        Options options = session.setup().options().copy();
        int own = options.endpoint instanceof Endpoint.Standard standard ? standard.output() : 0;
        if (own == descriptor || !session.isLocal() || options.backend != null) {
            return new AnsiPrintStream(printer, original);
        }
        options.endpoint = new Endpoint.Standard(descriptor);
        try {
            Session other = new Session(options);
            if (other.device().isTerminal() && session.device().isTerminal() && isSameDevice(own, descriptor)) {
                other.close();
                return new AnsiPrintStream(printer, original);
            }
            others.add(other);
            return new AnsiPrintStream(new Printer(other), original);
        } catch (SetupFailure e) {
            return original;
        }
    }

    private static boolean isSameDevice(int own, int other) {
        try {
            return own == 0 || Files.isSameFile(Path.of("/dev/fd/" + own), Path.of("/dev/fd/" + other));
        } catch (IOException e) {
            return true; // Windows has no such files, and one console for each process.
        }
    }

    /** A stream that someone has put in place since is left there. */
    @Override
    public void run() {
        session.removeEnding(this);
        if (out.equals(System.out)) {
            System.setOut(originalOut);
        }
        if (err.equals(System.err)) {
            System.setErr(originalErr);
        }
        for (Session other : others) {
            other.close();
        }
    }
}
