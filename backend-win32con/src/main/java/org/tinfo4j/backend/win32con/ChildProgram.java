package org.tinfo4j.backend.win32con;

import static org.tinfo4j.backend.win32con.NativeCalls.GENERIC_READ_WRITE;
import static org.tinfo4j.backend.win32con.NativeCalls.NULL;
import static org.tinfo4j.backend.win32con.NativeCalls.OPEN_EXISTING;
import static org.tinfo4j.backend.win32con.NativeCalls.SHARE_READ_WRITE;
import static org.tinfo4j.backend.win32con.NativeCalls.wide;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Starts a child on the console. The JDK would open that one way only, and modes and size need both. */
final class ChildProgram {
    private static final int STARTUP_INFO_SIZE = 104;
    private static final int FLAGS_AT = 60;
    private static final int HANDLES_AT = 80;
    private static final int USE_STD_HANDLES = 0x100;
    private static final int UNICODE_ENVIRONMENT = 0x400;
    private static final int GENERIC_READ = 0x80000000;
    private static final int GENERIC_WRITE = 0x40000000;
    private static final int APPEND_DATA = 0x100004;
    private static final int CREATE_ALWAYS = 2;
    private static final int OPEN_ALWAYS = 4;
    private static final int WAIT_SLICE_MILLIS = 100;
    private static final int STD_INPUT_HANDLE = -10;

    private final NativeCalls calls;
    private final List<Long> opened = new ArrayList<>();

    ChildProgram(NativeCalls calls) {
        this.calls = calls;
    }

    int run(ProcessBuilder command) throws IOException, InterruptedException {
        try {
            long process = start(command);
            try {
                while (calls.call("WaitForSingleObject", process, WAIT_SLICE_MILLIS) > 0) {
                    if (Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                }
                int[] status = new int[1];
                calls.check("GetExitCodeProcess", process, status);
                return status[0];
            } finally {
                calls.call("TerminateProcess", process, 1); // After an interrupt it would fight us for the console.
            }
        } finally {
            opened.forEach(handle -> calls.call("CloseHandle", handle));
        }
    }

    private long start(ProcessBuilder command) throws IOException {
        long in = open(command.redirectInput(), 0);
        long out = open(command.redirectOutput(), 1);
        long error = command.redirectErrorStream() ? out : open(command.redirectError(), 2);
        byte[] startup = new byte[STARTUP_INFO_SIZE];
        ByteBuffer.wrap(startup)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, STARTUP_INFO_SIZE)
                .putInt(FLAGS_AT, USE_STD_HANDLES)
                .putLong(HANDLES_AT, in)
                .putLong(HANDLES_AT + 8, out)
                .putLong(HANDLES_AT + 16, error);
        Map<String, String> variables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        variables.putAll(command.environment());
        StringBuilder environment = new StringBuilder();
        variables.forEach((name, value) -> environment.append(name + '=' + value + '\0'));
        File directory = command.directory();
        String line = command.command().stream().map(ChildProgram::quoted).collect(Collectors.joining(" "));
        long[] started = new long[3];
        int result = calls.call(
                "CreateProcessW",
                NULL,
                wide(line + '\0'),
                NULL,
                NULL,
                1,
                UNICODE_ENVIRONMENT,
                wide(environment + "\0\0"),
                directory == null ? null : wide(directory.getPath() + '\0'),
                startup,
                started);
        if (result == 0) {
            throw NativeCalls.failure("cannot run " + command.command().get(0) + ": CreateProcessW");
        }
        opened.addAll(List.of(started[0], started[1]));
        return started[0];
    }

    /** A word as the C runtime splits it: backslashes count double only in front of a quote. */
    static String quoted(String word) {
        return word.matches("[^\\s\"]+")
                ? word
                : '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("(\\\\+)\\z", "$1$1") + '"';
    }

    private long open(Redirect redirect, int descriptor) throws IOException {
        File file = redirect.file();
        long handle;
        if (redirect.type() == Redirect.Type.INHERIT) {
            handle = calls.handle("GetStdHandle", STD_INPUT_HANDLE - descriptor);
        } else if (file == null) {
            handle = create(descriptor == 0 ? "CONIN$" : "CONOUT$", GENERIC_READ_WRITE, OPEN_EXISTING);
        } else {
            handle = switch (redirect.type()) {
                case READ -> create(file.getPath(), GENERIC_READ, OPEN_EXISTING);
                case APPEND -> create(file.getPath(), APPEND_DATA, OPEN_ALWAYS);
                default -> create(file.getPath(), GENERIC_WRITE, CREATE_ALWAYS);
            };
        }
        calls.check("SetHandleInformation", handle, 1, 1);
        return handle;
    }

    private long create(String name, int access, int disposition) throws IOException {
        long handle =
                calls.handle("CreateFileW", wide(name + '\0'), access, SHARE_READ_WRITE, NULL, disposition, 0, NULL);
        opened.add(handle);
        return handle;
    }
}
