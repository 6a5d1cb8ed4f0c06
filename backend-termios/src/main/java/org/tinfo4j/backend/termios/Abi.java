package org.tinfo4j.backend.termios;

import java.io.File;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.tinfo4j.spi.DeclinedException;

/**
 * What differs between the supported systems, from their {@code termios.h}, {@code ioctls.h} or {@code ttycom.h},
 * {@code signal.h} and {@code errno.h}. All are 64-bit and little-endian.
 */
enum Abi {
    /** x86-64 and arm64, with glibc or musl. */
    LINUX(4, 17, 0x5413, 0x400, 0x4, 0x1800, 0x1, 0x2, 0x10, 0x20, 0x40, 0x8000, new int[] {0, 1, 2, 3, 4, 10, 6, 5}),
    LINUX_PPC64LE(
            4, 17, 0x40087468, 0x200, 0x2, 0xc00, 0x80, 0x100, 0x2, 0x4, 0x10, 0x400, new int[] {0, 1, 2, 3, 4, 12, 5, 7
            }),
    MACOS(8, 32, 0x40087468, 0x200, 0x2, 0x4, 0x80, 0x100, 0x2, 0x4, 0x10, 0x400, new int[] {8, 9, 3, 5, 0, 10, 16, 17
    }),
    FREEBSD(4, 16, 0x40087468, 0x200, 0x2, 0x4, 0x80, 0x100, 0x2, 0x4, 0x10, 0x400, new int[] {8, 9, 3, 5, 0, 10, 16, 17
    });

    /** The entries of {@code c_cc} that are used, in the order of the constructor's array. */
    enum Control {
        INTERRUPT,
        QUIT,
        ERASE,
        KILL,
        END_OF_FILE,
        SUSPEND,
        MINIMUM,
        TIME
    }

    // The same on all four.
    static final int BRKINT = 0x2;
    static final int PARMRK = 0x8;
    static final int ISTRIP = 0x20;
    static final int INLCR = 0x40;
    static final int IGNCR = 0x80;
    static final int ICRNL = 0x100;
    static final int OPOST = 0x1;
    static final int ECHO = 0x8;
    /** More than any of their structures needs. */
    static final int TERMIOS_SIZE = 128;

    private static final int SIGACTION_SIZE = 256;

    private static final int[] LINUX_SPEEDS = {
        0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400,
        460800, 500000, 576000, 921600, 1000000, 1152000, 1500000, 2000000, 2500000, 3000000, 3500000, 4000000
    };

    final int flagWidth;
    final long getWindowSize;
    final int ixon;
    final int onlcr;
    final int expandTabs;
    final int isig;
    final int icanon;
    final int echoe;
    final int echok;
    final int echonl;
    final int iexten;

    @SuppressWarnings("ImmutableEnumChecker") // It is private and never written.
    private final int[] controlIndexes;

    private final int controlsAt;

    Abi(
            int flagWidth,
            int controlsAt,
            long getWindowSize,
            int ixon,
            int onlcr,
            int expandTabs,
            int isig,
            int icanon,
            int echoe,
            int echok,
            int echonl,
            int iexten,
            int[] controlIndexes) {
        this.flagWidth = flagWidth;
        this.controlsAt = controlsAt;
        this.getWindowSize = getWindowSize;
        this.ixon = ixon;
        this.onlcr = onlcr;
        this.expandTabs = expandTabs;
        this.isig = isig;
        this.icanon = icanon;
        this.echoe = echoe;
        this.echok = echok;
        this.echonl = echonl;
        this.iexten = iexten;
        this.controlIndexes = controlIndexes;
    }

    static Abi of(String system, String processor) throws DeclinedException {
        boolean common = List.of("amd64", "x86_64", "aarch64", "arm64").contains(processor);
        if (system.equals("Linux") && common) {
            return LINUX;
        }
        // musl orders the structure differently on this processor alone.
        if (system.equals("Linux")
                && processor.equals("ppc64le")
                && !new File("/lib/ld-musl-powerpc64le.so.1").exists()) {
            return LINUX_PPC64LE;
        }
        if (common && (system.equals("Mac OS X") || system.equals("FreeBSD"))) {
            return system.equals("FreeBSD") ? FREEBSD : MACOS;
        }
        throw new DeclinedException(
                system.startsWith("Windows")
                        ? "Windows has no termios"
                        : "the termios layout of " + system + " on " + processor + " is unknown");
    }

    boolean isLinux() {
        return this == LINUX || this == LINUX_PPC64LE;
    }

    int offset(Control control) {
        return controlsAt + controlIndexes[control.ordinal()];
    }

    /** The value that turns a control character off. */
    int disabled() {
        return isLinux() ? 0 : 0xff;
    }

    int ocrnl() {
        return isLinux() ? 0x8 : 0x10;
    }

    int onlret() {
        return isLinux() ? 0x20 : 0x40;
    }

    int signal(String name) {
        return switch (name) {
            case "INT" -> 2;
            case "TTOU" -> 22;
            case "WINCH" -> 28;
            case "TSTP" -> isLinux() ? 20 : 18;
            case "CONT" -> isLinux() ? 18 : 19;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A {@code struct sigaction} with SA_RESTART, and with SA_RESETHAND if the handler is for one signal only. */
    ByteBuffer sigaction(long handler, boolean once) {
        int flags = isLinux() ? 0x10000000 | (once ? 0x80000000 : 0) : 0x2 | (once ? 0x4 : 0);
        return ByteBuffer.allocate(SIGACTION_SIZE)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(0, handler)
                .putInt(isLinux() ? 136 : this == MACOS ? 12 : 8, flags);
    }

    /** O_NOCTTY, O_NONBLOCK and O_CLOEXEC. */
    int openLineFlags() {
        return isLinux()
                ? 0x100 | 0x800 | 0x80000
                : this == MACOS ? 0x20000 | 0x4 | 0x1000000 : 0x8000 | 0x4 | 0x100000;
    }

    /** CLOCAL and CREAD. */
    int receiveWithoutCarrier() {
        return this == LINUX ? 0x800 | 0x80 : 0x8000 | 0x800;
    }

    /** TIOCOUTQ. */
    long countUnsent() {
        return this == LINUX ? 0x5411 : 0x40047473;
    }

    /** Linux's constant for a speed, or -1 if it has none. */
    int speedCode(int baudRate) {
        for (int index = 1; index < LINUX_SPEEDS.length; index++) {
            if (LINUX_SPEEDS[index] == baudRate) {
                return this == LINUX && index > 15 ? 0x1000 | (index - 15) : index;
            }
        }
        return -1;
    }

    int connectionReset() {
        return isLinux() ? 104 : 54;
    }

    int eagain() {
        return isLinux() ? 11 : 35;
    }

    int baudRate(ByteBuffer termios) {
        if (!isLinux()) {
            return termios.getInt(this == MACOS ? 64 : 40);
        }
        // The code in c_cflag, because what cfgetospeed returns changed in glibc 2.42.
        int flags = termios.getInt(2 * flagWidth);
        int index = this == LINUX_PPC64LE ? flags & 0xff : (flags & 0xf) + ((flags & 0x1000) == 0 ? 0 : 15);
        return index < LINUX_SPEEDS.length ? LINUX_SPEEDS[index] : 0;
    }
}
