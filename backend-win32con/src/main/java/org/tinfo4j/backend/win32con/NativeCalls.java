package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.sun.jna.Function;
import com.sun.jna.Native;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Calls functions of Windows by name. Structures are plain arrays, so nothing has to be opened to reflection. */
final class NativeCalls {
    static final long NULL = 0;
    static final int GENERIC_READ_WRITE = 0xc0000000;
    static final int SHARE_READ_WRITE = 3;
    static final int OPEN_EXISTING = 3;
    private static final long INVALID_HANDLE = -1;

    private final Kernel32Symbols symbols = new Kernel32Symbols();

    static int coordinate(int column, int row) {
        return (row << 16) | (column & 0xffff);
    }

    static byte[] wide(String text) {
        return text.getBytes(UTF_16LE);
    }

    static IOException failure(String name) {
        return new IOException(name + " failed with Windows error " + Native.getLastError());
    }

    Function function(String name) {
        return symbols.get(name);
    }

    /** Returns null if the library or the function is absent. */
    @Nullable
    Function function(String library, String name) {
        return symbols.find(library, name);
    }

    long handle(String name, Object... arguments) throws IOException {
        long handle = function(name).invokeLong(arguments);
        if (handle == NULL || handle == INVALID_HANDLE) {
            throw failure(name);
        }
        return handle;
    }

    void check(String name, Object... arguments) throws IOException {
        if (call(name, arguments) == 0) {
            throw failure(name);
        }
    }

    int call(String name, @Nullable Object... arguments) {
        return function(name).invokeInt(arguments);
    }
}
