package org.tinfo4j.backend.termios;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Size;
import org.tinfo4j.spi.DeclinedException;

/** The C calls. Arguments are primitives and arrays only, which need no native memory and no reflection on our classes. */
final class Libc {
    /** More than any system's structure needs. */
    static final int TERMIOS_SIZE = 128;

    // A struct winsize, as an array of shorts.
    static final int WINDOW_FIELDS = 4;
    static final int WINDOW_ROWS = 0;
    static final int WINDOW_COLUMNS = 1;

    /** JNA's call flags for a variadic function with two fixed arguments; Apple silicon passes the rest on the stack. */
    private static final int TWO_FIXED_ARGUMENTS = 2 << 7;

    private static @Nullable Libc loaded;
    private static @Nullable String failure;

    final Abi abi;
    private final Map<String, Function> functions = new HashMap<>();

    private Libc(Abi abi) {
        this.abi = abi;
        for (Map.Entry<String, Pointer> symbol : Symbols.find(abi, symbols(abi)).entrySet()) {
            boolean variadic =
                    symbol.getKey().equals("ioctl") || symbol.getKey().equals("open");
            functions.put(symbol.getKey(), Function.getFunction(symbol.getValue(), variadic ? TWO_FIXED_ARGUMENTS : 0));
        }
    }

    static List<String> symbols(Abi abi) {
        return List.of(
                "isatty",
                "tcgetattr",
                "tcsetattr",
                "tcflush",
                "tcgetsid",
                "tcgetpgrp",
                "getpgrp",
                "ttyname_r",
                "ioctl",
                "open",
                "close",
                "read",
                "write",
                "pipe",
                "kill",
                "raise",
                "sigaction",
                "getpid",
                "strerror",
                abi.select);
    }

    static synchronized Libc load(Abi abi) throws DeclinedException {
        if (loaded == null && failure == null) {
            try {
                loaded = new Libc(abi);
            } catch (LinkageError | InternalError | RuntimeException e) {
                // Kept, because later attempts only say that a class failed to initialise. The JDK's own fail with an
                // InternalError when descriptors have run out.
                failure = (e.getCause() == null ? e : e.getCause())
                        + "; if JNA could not unpack, set jna.tmpdir to a writable directory that allows execution";
            }
        }
        if (loaded == null) {
            throw new DeclinedException("native code cannot be loaded: " + failure);
        }
        return loaded;
    }

    boolean isTty(int descriptor) {
        return call("isatty", descriptor) == 1;
    }

    byte[] getAttributes(int descriptor) throws IOException {
        byte[] termios = new byte[TERMIOS_SIZE];
        checked("tcgetattr", descriptor, termios);
        return termios;
    }

    /** At once rather than after a drain, which a stalled reader could put off for ever. */
    void setAttributes(int descriptor, byte[] termios) throws IOException {
        checked("tcsetattr", descriptor, abi.value(Constant.TCSANOW), termios);
    }

    /** Whether the tty is this process's controlling one, and another job has it. */
    boolean isInBackground(int descriptor) {
        int foreground = call("tcgetpgrp", descriptor);
        return foreground > 0 && foreground != call("getpgrp");
    }

    /** Does what the tty does to a background job that touches it. */
    void stopJobForTty() {
        call("kill", 0, abi.signal("TTOU"));
    }

    Optional<Size> windowSize(int descriptor) {
        short[] window = new short[WINDOW_FIELDS];
        boolean known = ioctl(descriptor, Constant.TIOCGWINSZ, window);
        int rows = window[WINDOW_ROWS] & 0xffff;
        int columns = window[WINDOW_COLUMNS] & 0xffff;
        return known && rows != 0 && columns != 0 ? Optional.of(new Size(rows, columns)) : Optional.empty();
    }

    /** The same text for every descriptor of one tty, {@code /dev/tty} included. */
    String ttyIdentity(int descriptor) {
        // On macOS tcgetsid succeeds for any tty that has a session, but tcgetpgrp only for this process's.
        if (call("tcgetsid", descriptor) != -1 && call("tcgetpgrp", descriptor) != -1) {
            return "the controlling terminal";
        }
        byte[] name = new byte[256];
        return call("ttyname_r", descriptor, name, cLong(name.length)) == 0
                ? new String(name, ISO_8859_1).trim()
                : "descriptor " + descriptor;
    }

    int open(String path, int flags) throws IOException {
        Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
        return checked("open", (path + '\0').getBytes(names), abi.value(Constant.O_RDWR) | flags);
    }

    /** Linux's own structure, which has the speeds as numbers. Null elsewhere, and under emulators that lack it. */
    byte @Nullable [] getKernelAttributes(int descriptor) {
        byte[] termios = new byte[TERMIOS_SIZE];
        return abi.has(Constant.TCGETS2) && ioctl(descriptor, Constant.TCGETS2, termios) ? termios : null;
    }

    void setKernelAttributes(int descriptor, byte[] termios) throws IOException {
        checked("ioctl", descriptor, request(Constant.TCSETS2), termios);
    }

    /** The bytes in the system's queue for a tty, or 0 if it does not tell. */
    int countUnsent(int descriptor) {
        int[] count = new int[1];
        return ioctl(descriptor, Constant.TIOCOUTQ, count) ? count[0] : 0;
    }

    void discardOutput(int descriptor) throws IOException {
        checked("tcflush", descriptor, abi.value(Constant.TCOFLUSH));
    }

    boolean hasModemLines(int descriptor) {
        return ioctl(descriptor, Constant.TIOCMGET, new int[1]);
    }

    void close(int descriptor) {
        call("close", descriptor);
    }

    int[] pipe() throws IOException {
        int[] ends = new int[2];
        checked("pipe", (Object) ends);
        return ends;
    }

    int read(int descriptor, byte[] buffer) {
        return call("read", descriptor, buffer, cLong(buffer.length));
    }

    int write(int descriptor, byte[] bytes) {
        return call("write", descriptor, bytes, cLong(bytes.length));
    }

    /** Waits until a descriptor is ready or the time is up; returns those that are ready, none after a signal. */
    BitSet select(boolean toWrite, long timeoutMillis, int... descriptors) throws IOException {
        BitSet wanted = new BitSet();
        for (int descriptor : descriptors) {
            wanted.set(descriptor);
        }
        long[] set = wanted.toLongArray();
        byte[] timeout = new byte[2 * abi.timeWidth];
        Struct.put(timeout, 0, abi.timeWidth, timeoutMillis / 1000);
        Struct.put(timeout, abi.timeWidth, abi.timeWidth, timeoutMillis % 1000 * 1000);
        int ready = call(abi.select, wanted.length(), toWrite ? null : set, toWrite ? set : null, null, timeout);
        if (ready < 0 && !failedWith(Constant.EINTR)) {
            throw failure("select");
        }
        return ready > 0 ? BitSet.valueOf(set) : new BitSet();
    }

    void stopOtherProcessesOfJob() {
        call("kill", 0, abi.signal("TSTP"));
    }

    /** Returns after the process has stopped and continued, because the signal goes to this very thread. */
    void stopThisProcess() {
        call("raise", abi.signal("TSTP"));
    }

    /** Sets a signal's action, unless that is null, and returns the one before. */
    SignalAction sigaction(int signal, @Nullable SignalAction action) {
        SignalAction before = new SignalAction(abi, SignalAction.SIG_DFL, false);
        if (call("sigaction", signal, action == null ? null : action.bytes, before.bytes) != 0) {
            throw new IllegalArgumentException(failure("sigaction"));
        }
        return before;
    }

    /** The address of a function that is safe in a signal handler and has no effect. */
    long idleFunction() {
        return Pointer.nativeValue(function("getpid"));
    }

    /** Whether this thread's last call left that error. */
    boolean failedWith(Constant error) {
        return Native.getLastError() == abi.value(error);
    }

    IOException failure(String name) {
        return new IOException(
                name + ": " + function("strerror").invokeString(new Object[] {Native.getLastError()}, false));
    }

    /** Returns whether it succeeded. */
    private boolean ioctl(int descriptor, Constant request, Object argument) {
        return call("ioctl", descriptor, request(request), argument) == 0;
    }

    private Object request(Constant request) {
        return cLong(Integer.toUnsignedLong(abi.value(request)));
    }

    /** An argument as wide as C's {@code long} and {@code size_t}. */
    private Object cLong(long value) {
        if (abi.longWidth == Long.BYTES) {
            return value;
        }
        return (int) value;
    }

    private int checked(String name, Object... arguments) throws IOException {
        while (true) {
            int result = call(name, arguments);
            if (result >= 0) {
                return result;
            }
            if (!failedWith(Constant.EINTR)) {
                throw failure(name);
            }
        }
    }

    private int call(String name, @Nullable Object... arguments) {
        return function(name).invokeInt(arguments);
    }

    private Function function(String name) {
        return Objects.requireNonNull(functions.get(name));
    }
}
