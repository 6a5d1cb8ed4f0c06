package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.Device;

/** Turns the console's input records into the bytes that a terminal would send. */
final class ConsoleInput {
    private static final int KEY_EVENT = 0x1;
    private static final int MOUSE_EVENT = 0x2;
    private static final int WINDOW_BUFFER_SIZE_EVENT = 0x4;
    private static final int FOCUS_EVENT = 0x10;
    /** A window can change without its buffer, and so without an event; its size is looked at this often. */
    private static final int SIZE_POLL_MILLIS = 200;

    private final Win32 system;
    private final Keyboard keyboard;
    private final Waiter waiter;
    private final Renderer renderer;
    private final KeyEncoder keys = new KeyEncoder();
    private final MouseEncoder mouse = new MouseEncoder();
    private final LineEditor line = new LineEditor();
    private final Queue<Byte> ready = new LinkedBlockingQueue<>();
    private volatile Device.@Nullable Listener listener;
    private Optional<Size> lastSize;

    ConsoleInput(Win32 system, Keyboard keyboard, Waiter waiter, Renderer renderer) {
        this.system = system;
        this.keyboard = keyboard;
        this.waiter = waiter;
        this.renderer = renderer;
        lastSize = size();
    }

    void listen(Device.Listener newListener) {
        listener = newListener;
    }

    Optional<Size> size() {
        try {
            return Optional.of(system.screenInfo(renderer.screen()).size());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Answers a query as a terminal would. */
    void reportCursor() throws IOException {
        Win32.ScreenInfo info = system.screenInfo(renderer.screen());
        add("\033[" + (info.cursorRow() - info.top() + 1) + ";" + (info.cursorColumn() - info.left() + 1) + "R");
        waiter.wake();
    }

    int read(byte[] buffer, long timeoutMillis) throws IOException {
        return waiter.readConsole(keyboard.handle, () -> poll(buffer), timeoutMillis, SIZE_POLL_MILLIS);
    }

    private int poll(byte[] buffer) throws IOException {
        noticeSize(false);
        // A record at a time, so that keys which nobody has asked for stay with the console.
        while (ready.isEmpty()) {
            ByteBuffer record = system.readRecord(keyboard.handle);
            if (record == null) {
                return 0;
            }
            translate(record);
            if (line.takeEndOfInput()) {
                return -1;
            }
        }
        int count = 0;
        while (count < buffer.length && !ready.isEmpty()) {
            buffer[count++] = ready.remove();
        }
        return count;
    }

    private void translate(ByteBuffer record) throws IOException {
        switch (record.getShort(0)) {
            case KEY_EVENT ->
                type(keys.encode(record.getInt(4) != 0, record.getShort(10), record.getChar(14), record.getInt(16))
                        .repeat(Math.max(1, record.getShort(8))));
            case MOUSE_EVENT -> {
                if (keyboard.reportsMouse()) {
                    Win32.ScreenInfo info = system.screenInfo(renderer.screen());
                    add(mouse.encode(
                            record.getShort(4) - info.left(),
                            record.getShort(6) - info.top(),
                            record.getInt(8),
                            record.getInt(12),
                            record.getInt(16)));
                }
            }
            case WINDOW_BUFFER_SIZE_EVENT -> noticeSize(true);
            case FOCUS_EVENT -> add(!keyboard.reportsFocus() ? "" : record.getInt(4) != 0 ? "\033[I" : "\033[O");
            default -> {}
        }
    }

    private void type(String typed) throws IOException {
        if (typed.isEmpty()) {
            return;
        }
        ConsoleModes modes = keyboard.modes();
        StringBuilder echo = new StringBuilder();
        add(modes.readsLines() ? line.edit(typed, echo) : line.pass(typed, echo));
        if (modes.echo() && echo.length() > 0) {
            system.writeConsole(renderer.screen(), echo.toString());
        }
    }

    private void noticeSize(boolean announced) {
        Optional<Size> size = size();
        Device.Listener told = listener;
        if (told != null && (announced || !size.equals(lastSize))) {
            told.resized();
        }
        lastSize = size;
    }

    private synchronized void add(String text) {
        for (byte b : text.getBytes(UTF_8)) {
            ready.add(b);
        }
    }
}
