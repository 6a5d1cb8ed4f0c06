package org.tinfo4j.backend.termios;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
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
    static final int EINTR = 4;
    static final int EIO = 5;
    static final int EPIPE = 32;

    private static final int O_RDWR = 2;
    private static final int TCSANOW = 0;
    /** JNA's call flags for a variadic function with two fixed arguments; Apple silicon passes the rest on the stack. */
    private static final int TWO_FIXED_ARGUMENTS = 2 << 7;

    private static @Nullable Libc loaded;
    private static @Nullable String failure;

    final Abi abi;
    private final String select;
    private final Map<String, Function> functions = new HashMap<>();

    private Libc(Abi abi) {
        this.abi = abi;
        // macOS cannot poll a tty, and its plain select stops at descriptor 1023.
        select = abi == Abi.MACOS ? "select$DARWIN_EXTSN" : "select";
        List<String> names = List.of(
                "isatty",
                "tcgetattr",
                "tcsetattr",
                "cfsetspeed",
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
                select);
        for (Map.Entry<String, Pointer> symbol : Symbols.find(names).entrySet()) {
            boolean variadic =
                    symbol.getKey().equals("ioctl") || symbol.getKey().equals("open");
            functions.put(symbol.getKey(), Function.getFunction(symbol.getValue(), variadic ? TWO_FIXED_ARGUMENTS : 0));
        }
    }

    static synchronized Libc load(Abi abi) throws DeclinedException {
        if (loaded == null && failure == null) {
            try {
                loaded = new Libc(abi);
            } catch (LinkageError | RuntimeException e) {
                // Kept, because later attempts only say that a class failed to initialise.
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
        byte[] termios = new byte[Abi.TERMIOS_SIZE];
        checked("tcgetattr", descriptor, termios);
        return termios;
    }

    /** At once rather than after a drain, which a stalled reader could put off for ever. */
    void setAttributes(int descriptor, byte[] termios) throws IOException {
        checked("tcsetattr", descriptor, TCSANOW, termios);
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
        short[] window = new short[4];
        boolean known = call("ioctl", descriptor, abi.getWindowSize, window) == 0 && window[0] != 0 && window[1] != 0;
        return known ? Optional.of(new Size(window[0] & 0xffff, window[1] & 0xffff)) : Optional.empty();
    }

    /** The same text for every descriptor of one tty, {@code /dev/tty} included. */
    String ttyIdentity(int descriptor) {
        // On macOS tcgetsid succeeds for any tty that has a session, but tcgetpgrp only for this process's.
        if (call("tcgetsid", descriptor) != -1 && call("tcgetpgrp", descriptor) != -1) {
            return "the controlling terminal";
        }
        byte[] name = new byte[256];
        return call("ttyname_r", descriptor, name, (long) name.length) == 0
                ? new String(name, ISO_8859_1).trim()
                : "descriptor " + descriptor;
    }

    int open(String path, int flags) throws IOException {
        Charset names = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
        return checked("open", (path + '\0').getBytes(names), O_RDWR | flags);
    }

    /** Changes the structure only. Some C libraries take the rate itself, and others only Linux's constant for it. */
    void setSpeed(byte[] termios, int baudRate) throws IOException {
        if (call("cfsetspeed", termios, (long) baudRate) != 0) {
            checked("cfsetspeed", termios, (long) abi.speedCode(baudRate));
        }
    }

    boolean hasUnsentOutput(int descriptor) {
        int[] count = new int[1];
        return call("ioctl", descriptor, abi.countUnsent(), count) == 0 && count[0] > 0;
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
        return call("read", descriptor, buffer, (long) buffer.length);
    }

    int write(int descriptor, byte[] bytes) {
        return call("write", descriptor, bytes, (long) bytes.length);
    }

    /** Waits until a descriptor is ready or the time is up; returns those that are ready, none after a signal. */
    BitSet select(boolean toWrite, long timeoutMillis, int... descriptors) throws IOException {
        BitSet wanted = new BitSet();
        for (int descriptor : descriptors) {
            wanted.set(descriptor);
        }
        long[] set = wanted.toLongArray();
        long[] timeout = {timeoutMillis / 1000, timeoutMillis % 1000 * 1000};
        int ready = call(select, wanted.length(), toWrite ? null : set, toWrite ? set : null, null, timeout);
        if (ready < 0 && errno() != EINTR) {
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
    @SuppressWarnings("ByteBufferBackingArray") // Both are whole heap buffers from Abi.
    ByteBuffer sigaction(int signal, @Nullable ByteBuffer action) {
        ByteBuffer before = abi.sigaction(0, false);
        if (call("sigaction", signal, action == null ? null : action.array(), before.array()) != 0) {
            throw new IllegalArgumentException(failure("sigaction"));
        }
        return before;
    }

    /** The address of a function that is safe in a signal handler and has no effect. */
    long idleFunction() {
        return Pointer.nativeValue(function("getpid"));
    }

    int errno() {
        return Native.getLastError();
    }

    IOException failure(String name) {
        return new IOException(name + ": " + function("strerror").invokeString(new Object[] {errno()}, false));
    }

    private int checked(String name, Object... arguments) throws IOException {
        while (true) {
            int result = call(name, arguments);
            if (result >= 0) {
                return result;
            }
            if (errno() != EINTR) {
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
