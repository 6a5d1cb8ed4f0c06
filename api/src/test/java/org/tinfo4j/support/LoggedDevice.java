package org.tinfo4j.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** Wraps a {@link FakeDevice}, and logs in one order its writes, its changes of modes and what else it is told. */
public class LoggedDevice implements Backend, Device {
    public final FakeDevice fake = new FakeDevice();
    public volatile boolean keyboard = true;
    public volatile Runnable interruptAction;
    private final List<String> log = new ArrayList<>();

    public LoggedDevice() {
        fake.onWrite = this::note;
    }

    public Terminal.Builder local(String type) {
        return fake.local(type).backend(this);
    }

    public Terminal.Builder remote(String type) {
        return fake.remote(type).backend(this);
    }

    public final synchronized void note(String entry) {
        log.add(entry);
    }

    /** What was logged since the last call. */
    public synchronized List<String> take() {
        List<String> entries = List.copyOf(log);
        log.clear();
        return entries;
    }

    @Override
    public String name() {
        return "logged";
    }

    @Override
    public int priority() {
        return 0;
    }

    @Override
    public Device open(String type, Endpoint endpoint) {
        return this;
    }

    @Override
    public Device openTty(Path tty, int baudRate) {
        return this;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        fake.write(bytes, offset, length);
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) throws IOException {
        return fake.writeWithin(bytes, offset, length, timeoutMillis);
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) {
        return fake.read(buffer, timeoutMillis);
    }

    @Override
    public void wake() {
        fake.wake();
    }

    @Override
    public boolean isTerminal() {
        return fake.isTerminal();
    }

    @Override
    public boolean readsTerminal() {
        return keyboard;
    }

    @Override
    public Optional<Size> size() {
        return fake.size();
    }

    @Override
    public Optional<Modes> modes() throws IOException {
        return fake.modes();
    }

    @Override
    public void setModes(Modes modes) throws IOException {
        fake.setModes(modes);
        note(modes.toString());
    }

    @Override
    public void listen(Listener listener) {
        fake.listen(listener);
    }

    @Override
    public void watchSize(boolean watch) {
        note("watchSize " + watch);
    }

    @Override
    public void catchInterrupts(Runnable action) {
        interruptAction = action;
    }

    @Override
    public void setLent(boolean lent) {
        note(lent ? "lent" : "back");
    }

    @Override
    public void close() {
        note("closed");
    }
}
