package org.tinfo4j.internal.streams;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.internal.print.Printer;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.JdkStreams;

/** Stands in for {@code System}'s streams until it is run, or the terminal ends. Captures can end in any order. */
public final class Capture implements Runnable {
    private final Printer printer;
    private final Session session;
    private final boolean takesRedirected;
    private final List<Session> others = new ArrayList<>(2);
    private final List<StandIn> standIns = new ArrayList<>(2);
    private @Nullable WatchedInput input;

    private Capture(Printer printer, boolean takesRedirected) {
        this.printer = printer;
        this.takesRedirected = takesRedirected;
        session = printer.session();
    }

    /** Without {@code takesRedirected}, a stream that leads to a file or pipe is left alone. */
    public static Capture start(Printer printer, boolean takesRedirected) {
        printer.session().requireOpen();
        printer.session().chooseBackend();
        Capture capture = new Capture(printer, takesRedirected);
        synchronized (Capture.class) {
            capture.install();
        }
        printer.session().addEnding(capture);
        return capture;
    }

    private void install() {
        System.setOut(standIn(1, System.out));
        System.setErr(standIn(2, System.err));
        boolean readsOwnTty = session.setup().options().endpoint instanceof Endpoint.Standard
                || DescriptorKind.of(0) == DescriptorKind.DEVICE;
        if (session.isLocal() && session.device().readsTerminal() && readsOwnTty) {
            input = new WatchedInput(System.in, printer);
            System.setIn(input);
        }
    }

    private PrintStream standIn(int descriptor, PrintStream stream) {
        Printer target = printerFor(descriptor);
        if (target == null || (!takesRedirected && !target.session().device().isTerminal())) {
            return stream;
        }
        StandIn standIn = new StandIn(route(target, StandIn.beneathAll(stream)), stream);
        standIns.add(standIn);
        return standIn;
    }

    private Route route(Printer target, PrintStream found) {
        boolean isTerminal = target.session().device().isTerminal();
        // Another author's backend may lead anywhere, so only ours are known to compete with a replaced stream.
        boolean isDescriptor = hasSystemStreams()
                && target.session().device().getClass().getName().startsWith("org.tinfo4j.backend.");
        if (isDescriptor && !(found instanceof AnsiPrintStream) && !JdkStreams.isOriginal(found)) {
            ColorDepth depth = target.session().setup().colorPolicy().depth();
            return new RelayRoute(target, found, !isTerminal && depth == ColorDepth.NONE);
        }
        return isTerminal ? new ScreenRoute(target, true) : new DataRoute(target);
    }

    /** Whether the terminal is on this process's own descriptors. Otherwise both streams lead to it. */
    private boolean hasSystemStreams() {
        return session.isLocal() && session.setup().options().backend == null;
    }

    /** A descriptor that leads somewhere else gets a terminal of its own, with its own colour policy. */
    private @Nullable Printer printerFor(int descriptor) {
        Options options = session.setup().options().copy();
        int own = options.endpoint instanceof Endpoint.Standard standard ? standard.output() : 0;
        if (own == descriptor || !hasSystemStreams()) {
            return printer;
        }
        options.endpoint = new Endpoint.Standard(descriptor);
        try {
            Session other = new Session(options);
            if (other.device().isTerminal() && session.device().isTerminal() && isSameDevice(own, descriptor)) {
                other.close();
                return printer;
            }
            others.add(other);
            return new Printer(other);
        } catch (SetupFailure e) {
            return null;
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
        synchronized (Capture.class) {
            for (StandIn standIn : standIns) {
                standIn.retire();
            }
            System.setOut(StandIn.beneathRetired(System.out));
            System.setErr(StandIn.beneathRetired(System.err));
            if (input != null) {
                input.retire();
                System.setIn(WatchedInput.beneathRetired(System.in));
            }
        }
        for (Session other : others) {
            other.close();
        }
        printer.sendPaced();
    }
}
