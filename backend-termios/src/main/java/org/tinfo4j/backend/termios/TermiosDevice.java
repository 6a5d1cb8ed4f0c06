package org.tinfo4j.backend.termios;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.ControlCharacter;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.spi.Modes;

/** A tty, or redirected streams beside one. */
final class TermiosDevice implements Device {
    private final Libc libc;
    private final Channel channel;
    private final int modesDescriptor;
    private final int sizeDescriptor;
    private final boolean isTerminal;
    private final boolean inputIsTty;
    private final boolean inputIsEmpty;
    private final BoundedWriter boundedWriter;
    private final Runnable beforeReading = new BeforeReading();
    private final String identity;
    private final @Nullable SerialLine line;
    private final List<String> limitations = new CopyOnWriteArrayList<>();
    private volatile byte @Nullable [] found;
    private volatile @Nullable Listener listener;
    private volatile boolean exemptFromJobControl;
    private volatile boolean catchesInterrupts;
    private @Nullable Boolean readsDescriptorZero;

    /** {@code line} is given for a tty that is not this process's own, and so has nothing to do with its signals. */
    TermiosDevice(Libc libc, Channel channel, int modesDescriptor, int sizeDescriptor, @Nullable SerialLine line) {
        this.line = line;
        this.libc = libc;
        this.channel = channel;
        this.modesDescriptor = modesDescriptor;
        this.sizeDescriptor = sizeDescriptor;
        isTerminal = channel.outputIsTty;
        inputIsTty = libc.isTty(channel.input);
        inputIsEmpty = !inputIsTty && channel.input == 0 && DescriptorKind.of(0) == DescriptorKind.NULL;
        boundedWriter = new BoundedWriter(libc, channel.output);
        identity = libc.ttyIdentity(modesDescriptor);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        channel.write(bytes, offset, length, line == null ? null : line.queue);
    }

    @Override
    public int writeWithin(byte[] bytes, int offset, int length, long timeoutMillis) {
        if (line != null) {
            return line.writeIfItFits(boundedWriter, bytes, offset, length, timeoutMillis);
        }
        return isTerminal
                ? boundedWriter.writeToTty(bytes, offset, length, timeoutMillis)
                : boundedWriter.writeDirectly(bytes, offset, length, timeoutMillis);
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return inputIsEmpty ? -1 : channel.read(buffer, timeoutMillis, beforeReading);
    }

    @Override
    public Optional<InputStream> sharedInput() {
        if (readsDescriptorZero == null) {
            readsDescriptorZero = channel.input == 0
                    ? !inputIsEmpty
                    : line == null
                            && inputIsTty
                            && libc.isTty(0)
                            && libc.ttyIdentity(0).equals(libc.ttyIdentity(channel.input));
        }
        // A stream that the application has put in the place of the JDK's has nothing to do with the descriptor.
        InputStream in = Endpoint.unwrappedSystemIn();
        return readsDescriptorZero && in.getClass() == BufferedInputStream.class ? Optional.of(in) : Optional.empty();
    }

    @Override
    public boolean hasInput() throws IOException {
        return !inputIsEmpty && libc.select(false, 0, channel.input).get(channel.input);
    }

    @Override
    public boolean isInBackground() {
        return libc.isInBackground(modesDescriptor);
    }

    @Override
    public void wake() {
        channel.wake();
    }

    @Override
    public boolean isTerminal() {
        return isTerminal;
    }

    @Override
    public boolean readsTerminal() {
        return isTerminal && inputIsTty;
    }

    @Override
    public boolean isInputInteractive() {
        return inputIsTty;
    }

    @Override
    public OptionalInt controlCharacter(ControlCharacter meaning) {
        Abi abi = libc.abi;
        int index = switch (meaning) {
            case ERASE -> abi.value(Constant.VERASE);
            case KILL -> abi.value(Constant.VKILL);
            case WORD_ERASE -> abi.value(Constant.VWERASE);
            case INTERRUPT -> abi.value(Constant.VINTR);
            case SUSPEND -> abi.value(Constant.VSUSP);
            case END_OF_FILE -> abi.value(Constant.VEOF);
        };
        try {
            int character = libc.getAttributes(modesDescriptor)[abi.controlsAt + index] & 0xff;
            return character == abi.value(Constant._POSIX_VDISABLE) ? OptionalInt.empty() : OptionalInt.of(character);
        } catch (IOException e) {
            return Device.super.controlCharacter(meaning); // The tty has hung up.
        }
    }

    @Override
    public Optional<Size> size() {
        return libc.windowSize(sizeDescriptor);
    }

    @Override
    public Optional<Modes> modes() throws IOException {
        byte[] termios = libc.getAttributes(modesDescriptor);
        byte[] first = found;
        if (first == null) {
            first = termios;
            found = first;
        }
        int otherSpeed = SpeedCodes.isOther(libc.abi, Flags.CONTROL.get(libc.abi, termios))
                ? LineSettings.read(libc, modesDescriptor).outputSpeed()
                : 0;
        return Optional.of(new TermiosModes(libc.abi, termios, first, otherSpeed));
    }

    @Override
    public void setModes(Modes modes) throws IOException {
        if (!(modes instanceof TermiosModes termios)) {
            throw new IOException("the modes are another backend's");
        }
        // A job that ends in the background finds the shell's own modes there, and would be stopped for touching them.
        if (!exemptFromJobControl && libc.isInBackground(modesDescriptor)) {
            return;
        }
        if (line != null) {
            line.setModes(termios);
        } else {
            libc.setAttributes(modesDescriptor, termios.bytes());
        }
    }

    @Override
    public void awaitControl() {
        if (!exemptFromJobControl && isInBackground()) {
            // The system itself then allows or refuses what the job does to the tty.
            exemptFromJobControl = !Signals.stopUntilForeground(libc, modesDescriptor);
        }
    }

    /** Reading a tty from the background stops a job just as changing its modes does. */
    private final class BeforeReading implements Runnable {
        @Override
        public void run() {
            if (inputIsTty) {
                awaitControl();
            }
        }
    }

    @Override
    public Object identity() {
        return identity;
    }

    @Override
    public void setLent(boolean lent) throws IOException {
        if (line != null) {
            line.setInForce(!lent);
        }
    }

    @Override
    public void listen(Listener newListener) {
        if (line != null) {
            return;
        }
        try {
            Signals.add(libc, newListener, modesDescriptor);
            listener = newListener;
        } catch (IllegalArgumentException e) {
            limitations.add("resizes and Ctrl-Z go unnoticed, because signals cannot be handled: " + e);
        }
    }

    @Override
    public boolean suspend() {
        return listener != null && Signals.suspendJob();
    }

    @Override
    public void ignoreInterrupts(boolean ignore) {
        if (listener != null) {
            Signals.ignoreInterrupts(libc, ignore);
        }
    }

    @Override
    public void catchInterrupts(@Nullable Runnable action) {
        if (line == null && (action != null || catchesInterrupts)) {
            catchesInterrupts = action != null;
            Signals.catchInterrupts(libc, this, action);
        }
    }

    @Override
    public List<String> limitations() {
        return List.copyOf(limitations);
    }

    @Override
    public void close() throws IOException {
        catchInterrupts(null);
        Listener registered = listener;
        listener = null;
        if (registered != null) {
            Signals.remove(registered);
        }
        try {
            setLent(true);
        } finally {
            channel.close();
        }
    }
}
