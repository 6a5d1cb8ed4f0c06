package org.tinfo4j.internal.session;

import java.io.UncheckedIOException;
import org.tinfo4j.spi.Device;

/** Passes what happens to a device, and the leaving of its backend, on to the session. */
final class DeviceEvents implements Device.Listener, Runnable {
    private final Session session;

    DeviceEvents(Session session) {
        this.session = session;
    }

    void listenTo(Device device) {
        device.listen(this);
    }

    @Override
    public void resized() {
        if (session.isOpen()) {
            session.input().postResize(session.window().now(session.device()));
        }
    }

    @Override
    public void suspending() {
        session.yieldToShell();
    }

    @Override
    public void resumed() {
        try {
            session.reclaim();
        } catch (UncheckedIOException e) {
            // It hung up while the process was stopped; the application learns that from its next call.
        }
    }

    @Override
    public void run() {
        session.backendLeft();
    }
}
