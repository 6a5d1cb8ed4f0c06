package org.tinfo4j.it.probe;

import com.sun.jna.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** Troubles that only native code can arrange, on Linux. */
public final class Faults {
    private static final int F_SETFL = 4;
    private static final int O_NONBLOCK = 0x800;
    private static final int O_RDWR_NOCTTY = 0x102;
    private static final int SIGUSR1 = 10;

    private Faults() {}

    public static int makeNonBlocking(int descriptor) {
        return libc("fcntl", descriptor, F_SETFL, (long) O_NONBLOCK);
    }

    /** Interrupts the system call of the background thread, with a handler that does nothing and does not restart it. */
    public static int interruptBackground(int times) throws InterruptedException {
        libc("signal", SIGUSR1, NativeLibrary.getInstance("c").getFunction("getpid"));
        libc("siginterrupt", SIGUSR1, 1);
        int sent = 0;
        for (File task : new File("/proc/self/task").listFiles()) {
            boolean isBackground = name(task).equals(Steps.backgroundName());
            for (int i = 0; isBackground && i < times; i++) {
                sent += libc("tgkill", libc("getpid"), Integer.parseInt(task.getName()), SIGUSR1) == 0 ? 1 : 0;
                Thread.sleep(5); // Signals that are sent together arrive as one.
            }
        }
        return sent;
    }

    private static String name(File task) {
        try {
            return Files.readString(task.toPath().resolve("comm")).strip();
        } catch (IOException e) {
            return "a thread that has ended";
        }
    }

    private static int libc(String name, Object... arguments) {
        return NativeLibrary.getInstance("c").getFunction(name).invokeInt(arguments);
    }

    /** Moves standard input and output to a tty that is not the controlling one, so that its hang-up sends no signal. */
    public static void attach(String tty) {
        int descriptor = libc("open", tty, O_RDWR_NOCTTY);
        libc("dup2", descriptor, 0);
        libc("dup2", descriptor, 1);
    }
}
