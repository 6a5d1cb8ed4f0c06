package org.tinfo4j.backend.win32con;

import com.sun.jna.Native;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.BrokenPipeException;
import org.tinfo4j.spi.DeclinedException;

/** The real system calls, through JNA. Structures are plain arrays, so nothing has to be opened to reflection. */
final class Kernel32 implements Win32 {
    private static final long INVALID_HANDLE = -1;
    private static final int STD_INPUT_HANDLE = -10;
    private static final int GENERIC_READ_WRITE = 0xc0000000;
    private static final int SHARE_READ_WRITE = 3;
    private static final int OPEN_EXISTING = 3;
    private static final int CONSOLE_TEXTMODE_BUFFER = 1;
    private static final int FILE_TYPE_PIPE = 3;
    private static final int FILE_NAME_INFO = 2;
    private static final int WAIT_TIMEOUT = 0x102;
    private static final int ERROR_BROKEN_PIPE = 109;
    /** ERROR_BROKEN_PIPE, ERROR_NO_DATA and ERROR_PIPE_NOT_CONNECTED. */
    private static final List<Integer> CLOSED_PIPE_ERRORS = List.of(ERROR_BROKEN_PIPE, 232, 233);

    private static final int INPUT_RECORD_SIZE = 20;
    /** Older consoles fail a write that does not fit their shared heap. */
    private static final int LARGEST_WRITE = 8192;

    private static final long NULL = 0;
    private static @Nullable Kernel32 loaded;

    private final Kernel32Symbols symbols = new Kernel32Symbols();

    static synchronized Kernel32 load() throws DeclinedException {
        try {
            if (loaded == null) {
                loaded = new Kernel32();
            }
            return loaded;
        } catch (LinkageError | RuntimeException e) {
            throw new DeclinedException("native code cannot be loaded: " + (e.getCause() == null ? e : e.getCause()));
        }
    }

    @Override
    public long standardHandle(int descriptor) {
        return symbols.get("GetStdHandle").invokeLong(new Object[] {STD_INPUT_HANDLE - descriptor});
    }

    @Override
    public boolean isConsole(long handle) {
        return call("GetConsoleMode", handle, new int[1]) != 0;
    }

    @Override
    public long open(String name) throws IOException {
        return handle(
                "CreateFileW", wide(name + '\0'), GENERIC_READ_WRITE, SHARE_READ_WRITE, NULL, OPEN_EXISTING, 0, NULL);
    }

    @Override
    public void close(long handle) throws IOException {
        check("CloseHandle", handle);
    }

    @Override
    public int mode(long console) throws IOException {
        int[] mode = new int[1];
        check("GetConsoleMode", console, mode);
        return mode[0];
    }

    @Override
    public void setMode(long console, int mode) throws IOException {
        check("SetConsoleMode", console, mode);
    }

    @Override
    public ScreenInfo screenInfo(long screen) throws IOException {
        short[] info = new short[11];
        check("GetConsoleScreenBufferInfo", screen, info);
        return new ScreenInfo(info[2], info[3], info[4] & 0xffff, info[5], info[6], info[7], info[8]);
    }

    @Override
    public void writeConsole(long screen, String text) throws IOException {
        int[] written = new int[1];
        for (int at = 0; at < text.length(); at += written[0]) {
            int end = Math.min(text.length(), at + LARGEST_WRITE);
            end -= end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
            check("WriteConsoleW", screen, wide(text.substring(at, end)), end - at, written, NULL);
            if (written[0] == 0) {
                throw new IOException("WriteConsoleW wrote nothing");
            }
        }
    }

    @Override
    public long createScreen() throws IOException {
        return handle(
                "CreateConsoleScreenBuffer", GENERIC_READ_WRITE, SHARE_READ_WRITE, NULL, CONSOLE_TEXTMODE_BUFFER, NULL);
    }

    @Override
    public void fitScreen(long screen, Size size) {
        // A buffer cannot be smaller than its window, so one of the two orders works.
        short[] window = {0, 0, (short) (size.columns() - 1), (short) (size.rows() - 1)};
        boolean windowFits = call("SetConsoleWindowInfo", screen, 1, window) != 0;
        if (call("SetConsoleScreenBufferSize", screen, coordinate(size.columns(), size.rows())) != 0 && !windowFits) {
            call("SetConsoleWindowInfo", screen, 1, window);
        }
    }

    @Override
    public void showScreen(long screen) throws IOException {
        check("SetConsoleActiveScreenBuffer", screen);
    }

    @Override
    public void showCursor(long screen, boolean visible) throws IOException {
        int[] sizeAndVisibility = new int[2];
        check("GetConsoleCursorInfo", screen, sizeAndVisibility);
        sizeAndVisibility[1] = visible ? 1 : 0;
        check("SetConsoleCursorInfo", screen, sizeAndVisibility);
    }

    @Override
    public void setAttributes(long screen, int attributes) throws IOException {
        check("SetConsoleTextAttribute", screen, attributes);
    }

    @Override
    public void blankCell(long screen, int column, int row, int attributes) throws IOException {
        check("FillConsoleOutputCharacterW", screen, (int) ' ', 1, coordinate(column, row), new int[1]);
        check("FillConsoleOutputAttribute", screen, attributes, 1, coordinate(column, row), new int[1]);
    }

    @Override
    public void moveRowsUp(long screen, ScreenInfo info, int top, int newTop) throws IOException {
        short[] rows = {0, (short) top, (short) info.right(), (short) info.bottom()};
        check("ScrollConsoleScreenBufferW", screen, rows, NULL, coordinate(0, newTop), new short[] {
            ' ', (short) info.attributes()
        });
    }

    @Override
    public long createEvent() throws IOException {
        return handle("CreateEventW", NULL, 0, 0, NULL);
    }

    @Override
    public void setEvent(long event) throws IOException {
        check("SetEvent", event);
    }

    @Override
    public int await(int timeoutMillis, long... handles) throws IOException {
        int result = call("WaitForMultipleObjects", handles.length, handles, 0, timeoutMillis);
        if (result != WAIT_TIMEOUT && (result < 0 || result >= handles.length)) {
            throw failure("WaitForMultipleObjects");
        }
        return result == WAIT_TIMEOUT ? -1 : result;
    }

    @Override
    public @Nullable ByteBuffer readRecord(long input) throws IOException {
        int[] count = new int[1];
        check("GetNumberOfConsoleInputEvents", input, count);
        if (count[0] == 0) {
            return null;
        }
        byte[] record = new byte[INPUT_RECORD_SIZE];
        check("ReadConsoleInputW", input, record, 1, count);
        return ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public String pipeName(long handle) {
        byte[] info = new byte[1024];
        if (call("GetFileType", handle) != FILE_TYPE_PIPE
                || call("GetFileInformationByHandleEx", handle, FILE_NAME_INFO, info, info.length) == 0) {
            return "";
        }
        int length = ByteBuffer.wrap(info).order(ByteOrder.LITTLE_ENDIAN).getInt(0);
        return new String(
                info, Integer.BYTES, Math.min(length, info.length - Integer.BYTES), StandardCharsets.UTF_16LE);
    }

    @Override
    public int readAvailable(long handle, byte[] buffer) throws IOException {
        int[] count = {buffer.length};
        boolean peeked = call("GetFileType", handle) != FILE_TYPE_PIPE
                || call("PeekNamedPipe", handle, NULL, 0, NULL, count, NULL) != 0;
        if (peeked && count[0] == 0) {
            return 0;
        }
        if (peeked && call("ReadFile", handle, buffer, Math.min(count[0], buffer.length), count, NULL) != 0) {
            return count[0] == 0 ? -1 : count[0];
        }
        if (Native.getLastError() == ERROR_BROKEN_PIPE) {
            return -1;
        }
        throw failure("ReadFile");
    }

    @Override
    public void writeFile(long handle, byte[] bytes) throws IOException {
        int[] written = new int[1];
        for (int at = 0; at < bytes.length; at += written[0]) {
            byte[] rest = Arrays.copyOfRange(bytes, at, bytes.length);
            if (call("WriteFile", handle, rest, rest.length, written, NULL) == 0) {
                IOException failure = failure("WriteFile");
                if (CLOSED_PIPE_ERRORS.contains(Native.getLastError())) {
                    throw new BrokenPipeException(failure);
                }
                throw failure;
            }
        }
    }

    @Override
    public void ignoreInterrupts(boolean ignore) throws IOException {
        // A handler that says "handled". The flag that ignores Ctrl-C outright would be inherited by the child.
        check("SetConsoleCtrlHandler", symbols.get("GetCurrentProcessId"), ignore ? 1 : 0);
    }

    private static int coordinate(int column, int row) {
        return (row << 16) | (column & 0xffff);
    }

    private static byte[] wide(String text) {
        return text.getBytes(StandardCharsets.UTF_16LE);
    }

    private long handle(String name, Object... arguments) throws IOException {
        long handle = symbols.get(name).invokeLong(arguments);
        if (handle == NULL || handle == INVALID_HANDLE) {
            throw failure(name);
        }
        return handle;
    }

    private void check(String name, Object... arguments) throws IOException {
        if (call(name, arguments) == 0) {
            throw failure(name);
        }
    }

    private int call(String name, Object... arguments) {
        return symbols.get(name).invokeInt(arguments);
    }

    private static IOException failure(String name) {
        return new IOException(name + " failed with Windows error " + Native.getLastError());
    }
}
