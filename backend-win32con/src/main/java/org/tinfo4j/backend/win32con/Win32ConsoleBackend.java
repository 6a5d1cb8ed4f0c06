package org.tinfo4j.backend.win32con;

import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** Accepts an endpoint of this process that has a console, or mintty's pipes. */
public final class Win32ConsoleBackend implements Backend {

    /** For the service loader. */
    public Win32ConsoleBackend() {}

    @Override
    public String name() {
        return "win32con";
    }

    @Override
    public int priority() {
        return 200;
    }

    @Override
    public Device open(String type, Endpoint endpoint) throws DeclinedException {
        if (!System.getProperty("os.name", "").startsWith("Windows")) {
            throw new DeclinedException("this is not Windows");
        }
        if (endpoint instanceof Endpoint.Streams) {
            throw new DeclinedException("streams have no console");
        }
        return ConsoleChoice.open(type, endpoint);
    }
}
