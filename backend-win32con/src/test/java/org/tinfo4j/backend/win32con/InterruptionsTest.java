package org.tinfo4j.backend.win32con;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tinfo4j.spi.Device;

@Timeout(30)
class InterruptionsTest implements Device.Listener {
    private volatile Thread pausing;

    @Override
    public void resized() {}

    @Override
    public void suspending() {
        pausing = Thread.currentThread();
    }

    @Override
    public void resumed() {}

    @Test
    void closeEndsThePauseAfterCtrlBreak() throws IOException {
        Closeable handler = () -> {};
        Win32 system = (Win32) Proxy.newProxyInstance(
                Win32.class.getClassLoader(), new Class<?>[] {Win32.class}, (proxy, method, arguments) -> handler);
        try (Interruptions interruptions = new Interruptions(system, this)) {
            interruptions.start();
            interruptions.run();
        }
        assertFalse(pausing.isAlive());
    }
}
