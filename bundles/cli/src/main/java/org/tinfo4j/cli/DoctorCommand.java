package org.tinfo4j.cli;

import org.tinfo4j.cli.tour.Doctor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Say which backend and description are in use, and why.")
final class DoctorCommand implements Runnable {
    @Option(names = "--ask", description = "Ask the terminal what it can do, too.")
    private boolean ask;

    @Override
    public void run() {
        Doctor.report(ask).lines().forEach(System.out::println);
    }
}
