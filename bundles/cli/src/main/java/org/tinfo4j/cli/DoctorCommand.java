package org.tinfo4j.cli;

import org.tinfo4j.cli.tour.Doctor;
import picocli.CommandLine.Command;

@Command(description = "Say which backend and description are in use, and why.")
final class DoctorCommand implements Runnable {
    @Override
    public void run() {
        Doctor.report().lines().forEach(System.out::println);
    }
}
