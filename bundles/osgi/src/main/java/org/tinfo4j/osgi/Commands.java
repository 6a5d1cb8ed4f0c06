package org.tinfo4j.osgi;

import java.util.Comparator;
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
    public void backends() {
        System.out.println("rank  backend       bundle");
        backends.getTracked().entrySet().stream()
                .sorted(Comparator.comparingLong(tracked -> -(long) tracked.getValue().rank))
                .forEach(tracked -> System.out.printf(
                        "%4d  %-12s  %d %s%n",
                        tracked.getValue().rank,
                        name(tracked.getValue().service),
                        tracked.getKey().getBundle().getBundleId(),
                        tracked.getKey().getBundle().getSymbolicName()));
    }

    /** Says which backend and description a terminal would get now. */
    public void doctor() {
        Doctor.report(false).lines().forEach(System.out::println);
    }

    /** Shows the demo. */
    public void demo() {
        Demo.show();
    }

    private static String name(Backend backend) {
        try {
            return backend.name();
        } catch (RuntimeException | LinkageError e) {
            return "(broken)";
        }
    }
}
