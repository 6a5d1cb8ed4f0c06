package org.tinfo4j.backend.dumb;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.util.Optional;
import org.tinfo4j.description.Description;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** Accepts every endpoint, after every other backend has declined. */
public final class DumbBackend implements Backend {
    /** For the service loader. */
    public DumbBackend() {}

    @Override
    public String name() {
        return "dumb";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) throws DeclinedException {
        if (endpoint instanceof Endpoint.Streams streams) {
            return streams.newDevice();
        }
        if (endpoint instanceof Endpoint.Standard standard) {
            return ofDescriptor(standard.output());
        }
        return endpoint instanceof Endpoint.Descriptor descriptor ? ofDescriptor(descriptor.output()) : controlling();
    }

    private static Device ofDescriptor(int descriptor) {
        DescriptorKind kind = DescriptorKind.of(descriptor);
        Input input = descriptor > 2 ? new ReopenedInput("/dev/fd/" + descriptor) : new StandardInput();
        return new LocalDevice(input, new DescriptorOutput(descriptor, kind), kind == DescriptorKind.DEVICE);
    }

    private static Device controlling() throws DeclinedException {
        File tty = new File("/dev/tty");
        try {
            if (File.separatorChar != '/' || !tty.exists()) {
                throw new FileNotFoundException(tty.getPath());
            }
            return new LocalDevice(new ReopenedInput(tty.getPath()), new FileOutputStream(tty), true);
        } catch (FileNotFoundException e) {
            throw new DeclinedException("the process has no controlling terminal: " + e.getMessage());
        }
    }

    @Override
    public Optional<Description> description(String type) {
        if (!type.equals("dumb")) {
            return Optional.empty();
        }
        return Optional.of(Description.builder("dumb|a terminal that only prints lines")
                .flag("am")
                .number("cols", 80)
                .string("bel", "\007")
                .string("cr", "\r")
                .string("cud1", "\n")
                .string("ind", "\n")
                .build());
    }
}
