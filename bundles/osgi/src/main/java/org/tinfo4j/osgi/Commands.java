package org.tinfo4j.osgi;

import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Process;
import org.tinfo4j.Terminal;
import org.tinfo4j.cli.tour.Demo;
import org.tinfo4j.cli.tour.Doctor;
import org.tinfo4j.spi.Backend;

/** The Gogo commands in the scope {@code tinfo}. */
public final class Commands {
    private final ProviderTracker<Backend> backends;

    Commands(ProviderTracker<Backend> backends) {
        this.backends = backends;
    }

    /** Lists the backends in the order in which they are asked, with the bundle to stop or start for each. */
    @Descriptor("list the backends in the order in which they are asked, each with its bundle")
    public void backends() {
        System.out.println("rank  backend       bundle");
        backends.getTracked().entrySet().stream()
                .sorted(Comparator.comparingLong(tracked -> -(long) tracked.getValue().rank))
                .forEach(tracked -> System.out.printf(
                        "%4d  %-12s  %d %s%n",
                        tracked.getValue().rank,
                        ServicePublisher.nameOf(tracked.getValue().service),
                        tracked.getKey().getBundle().getBundleId(),
                        tracked.getKey().getBundle().getSymbolicName()));
    }

    /** Says which backend and description a terminal would get now. */
    @Descriptor("say which backend and description this session's terminal would get now")
    public void doctor(CommandSession session) {
        String report;
        if (isRemote(session)) {
            try (Terminal terminal = onStreams(session).open()) {
                report = Doctor.report(terminal);
            }
        } else {
            report = Doctor.report(false);
        }
        report.lines().forEach(System.out::println);
    }

    /** Shows the demo. */
    @Descriptor("show what this session's terminal can do")
    public void demo(CommandSession session) {
        try (Terminal terminal =
                isRemote(session) || isPiped() ? onStreams(session).open() : Terminal.open()) {
            Demo.show(terminal);
        }
    }

    /** Karaf names its instance in every session, and marks only its own console as local. */
    private static boolean isRemote(CommandSession session) {
        return session.get("APPLICATION") != null && !Boolean.TRUE.equals(session.get("karaf.shell.local"));
    }

    private static boolean isPiped() {
        Process process = Process.Utils.current();
        return process != null && !process.isTty(1);
    }

    /** While a command runs, the shell makes the system streams lead to its session or its pipe. */
    private static Terminal.Builder onStreams(CommandSession session) {
        Map<String, String> variables = new HashMap<>();
        for (String name : List.of("TERM", "LINES", "COLUMNS", "COLORTERM", "NO_COLOR")) {
            Object value = session.get(name);
            if (value != null) {
                variables.put(name, value.toString());
            }
        }
        Terminal.Builder builder = Terminal.builder()
                .streams(InputStream.nullInputStream(), System.out)
                .environment(variables);
        return isPiped() ? builder.type("dumb") : builder;
    }
}
