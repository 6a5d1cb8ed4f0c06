package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.ControlCharacter;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Modes;

/** A console, or redirected streams beside one. */
final class ConsoleDevice implements Device {
    private final Win32 system;
    private final ConsoleHandles handles;
    private final Keyboard keyboard;
    private final Waiter waiter;
    private final CtrlC ctrlC;
    private final ConsoleInput input;
    /** Null when the output is redirected. */
    private final @Nullable ConsoleOutput output;

    private final @Nullable ConsoleState state;
    private final boolean isClassic;
    private volatile @Nullable Interruptions interruptions;

    ConsoleDevice(Win32 system, ConsoleHandles handles, boolean forceClassic, boolean servesSystemIn)
            throws IOException {
        this.system = system;
        this.handles = handles;
        ctrlC = new CtrlC(system);
        ConsoleState held = null;
        try {
            boolean shown = handles.out() == handles.screen();
            held = shown ? ConsoleState.hold(system, handles.screen(), !forceClassic && !system.isWine()) : null;
            state = held;
            isClassic = held != null && !held.isVt();
            keyboard = new Keyboard(system, handles.keyboard(), servesSystemIn && !isClassic);
            Renderer renderer = isClassic
                    ? new ClassicRenderer(system, handles.screen())
                    : new VtRenderer(system, handles.screen());
            waiter = new Waiter(system);
            input = new ConsoleInput(system, keyboard, waiter, renderer);
            output = shown ? new ConsoleOutput(system, renderer, keyboard, input, !isClassic) : null;
            keyboard.setLent(false);
        } catch (IOException | RuntimeException | LinkageError e) {
            if (held != null) {
                held.release();
            }
            handles.close(system);
            throw e;
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (output != null) {
            if (length > 0 && bytes[offset] == '\033') {
                watchForInterruptions();
            }
            output.write(bytes, offset, length);
        } else {
            system.process().writeFile(handles.out(), Arrays.copyOfRange(bytes, offset, offset + length));
        }
    }

    @Override
    public int read(byte[] buffer, long timeoutMillis) throws IOException {
        return handles.in() == handles.keyboard()
                ? input.read(buffer, timeoutMillis)
                : waiter.readStream(handles.in(), buffer, timeoutMillis);
    }

    /** The console's keys are read as records, which {@code System.in} knows nothing of. */
    @Override
    public Optional<InputStream> sharedInput() {
        return handles.in() == handles.keyboard() ? Optional.empty() : MinttyDevice.jdksSystemIn();
    }

    @Override
    public OptionalInt controlCharacter(ControlCharacter meaning) {
        return meaning == ControlCharacter.SUSPEND ? OptionalInt.empty() : Device.super.controlCharacter(meaning);
    }

    @Override
    public void wake() {
        waiter.wake();
    }

    @Override
    public boolean isTerminal() {
        return output != null;
    }

    @Override
    public boolean readsTerminal() {
        return output != null && handles.in() == handles.keyboard();
    }

    @Override
    public boolean isInputInteractive() {
        return handles.in() == handles.keyboard() || MinttyDevice.isPty(system, handles.in());
    }

    @Override
    public Optional<Size> size() {
        return input.size();
    }

    @Override
    public Optional<Modes> modes() throws IOException {
        return Optional.of(keyboard.modes());
    }

    @Override
    public void setModes(Modes modes) throws IOException {
        if (!(modes instanceof ConsoleModes console)) {
            throw new IOException("the modes are another backend's");
        }
        watchForInterruptions();
        keyboard.setModes(console);
    }

    @Override
    public boolean hasInput() throws IOException {
        return input.hasInput();
    }

    @Override
    public void setLent(boolean lent) throws IOException {
        keyboard.setLent(lent);
        if (state != null && lent) {
            state.release();
        } else if (state != null) {
            state.hold();
        }
    }

    @Override
    public OptionalInt run(ProcessBuilder command) throws IOException, InterruptedException {
        return CommandLine.canJoin(command.command())
                ? OptionalInt.of(system.process().runOnConsole(command))
                : OptionalInt.empty();
    }

    /** The handler costs a native callback, which a program that only prints text is spared. */
    private void watchForInterruptions() throws IOException {
        Interruptions watcher = interruptions;
        if (watcher != null) {
            watcher.start();
        }
    }

    @Override
    public Object identity() {
        return "the Windows console";
    }

    @Override
    public void listen(Listener listener) {
        input.listen(listener);
        interruptions = new Interruptions(system, listener);
    }

    @Override
    public void ignoreInterrupts(boolean ignore) {
        try {
            system.process().ignoreInterrupts(ignore);
        } catch (IOException e) {
            // Ctrl-C then ends this process too, which restores the console on its way out.
        }
    }

    @Override
    public void catchInterrupts(@Nullable Runnable action) {
        ctrlC.setAction(action);
    }

    @Override
    public void watchSize(boolean watch) {
        input.sizeWatcher.setWanted(watch);
    }

    @Override
    public Optional<Description> description() {
        return output == null
                ? Optional.empty()
                : Optional.of(isClassic ? ConsoleDescriptions.classic() : ConsoleDescriptions.vt());
    }

    @Override
    public boolean isEmulated() {
        return isClassic;
    }

    @Override
    public boolean preparesOutput() {
        return output != null;
    }

    @Override
    public Optional<Charset> charset() {
        return output != null ? Optional.of(UTF_8) : Optional.empty();
    }

    @Override
    public Optional<Charset> inputCharset() {
        return handles.in() == handles.keyboard() ? Optional.of(UTF_8) : Optional.empty();
    }

    @Override
    public List<String> limitations() {
        String always = "the Windows console has no job control";
        return isClassic
                ? List.of(
                        "the console is driven by its classic calls: 16 colours, bold and reverse, and no paste",
                        always)
                : List.of(always);
    }

    @Override
    @SuppressWarnings("try")
    public void close() throws IOException {
        try (Interruptions watcher = interruptions) {
            ctrlC.setAction(null);
            input.sizeWatcher.close();
            waiter.close();
            if (output != null) {
                output.close();
            }
            setLent(true);
        } finally {
            handles.close(system);
        }
    }
}
