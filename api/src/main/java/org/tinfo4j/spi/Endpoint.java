package org.tinfo4j.spi;

import java.io.InputStream;
import java.io.OutputStream;
import org.tinfo4j.internal.device.StreamDevice;
import org.tinfo4j.internal.device.SystemIn;

/** Where a terminal's bytes come from and go to. A backend declines the kinds that it does not know. */
public sealed interface Endpoint {
    /**
     * Returns {@code System.in} without the streams that the library may have wrapped around it. A backend that reads
     * standard input should read this, and not {@code System.in}.
     *
     * @since 0.3.0
     */
    static InputStream unwrappedSystemIn() {
        return SystemIn.unwrapped();
    }

    /**
     * Standard input with standard output or error. Modes and size come from whichever standard stream is a terminal.
     *
     * @param output 1 or 2
     */
    record Standard(int output) implements Endpoint {}

    /**
     * The descriptor given to {@code setupterm}. Modes and size come from it, or from 2 if it is 1 and no terminal.
     *
     * @param output the descriptor
     */
    record Descriptor(int output) implements Endpoint {}

    /** The process's controlling terminal, however its standard streams are redirected. */
    record Controlling() implements Endpoint {}

    /**
     * Streams with a terminal at their far end. They stay their owner's to close.
     *
     * @param in what the terminal sends
     * @param out what it shows
     */
    record Streams(InputStream in, OutputStream out) implements Endpoint {
        /**
         * Returns the library's own device over these streams. A terminal on it carries on when the backend that returned it leaves.
         *
         * @since 0.2.0
         */
        public Device newDevice() {
            return new StreamDevice(in, out);
        }
    }
}
