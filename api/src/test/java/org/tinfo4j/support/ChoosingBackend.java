package org.tinfo4j.support;

import java.util.function.Function;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** A backend whose device depends only on the endpoint. */
public record ChoosingBackend(String name, Function<Endpoint, Device> deviceFor) implements Backend {
    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) {
        return deviceFor.apply(endpoint);
    }
}
