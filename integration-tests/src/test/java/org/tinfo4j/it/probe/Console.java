package org.tinfo4j.it.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tinfo4j.Terminal;

/** Reads the Windows console back and feeds it events, through calls of its own that share nothing with the backend. */
public final class Console {
    private static final long NULL = 0;
    private static long pipe;

    private Console() {}

    /** The window's rows, without trailing blanks or blank rows, joined by {@code |}. */
    public static String text() {
        StringJoiner rows = new StringJoiner("|");
        short[] info = info();
        for (int row = 0; row <= info[8] - info[6]; row++) {
            StringBuilder line = new StringBuilder();
            short[] cells = cells(row);
            for (int i = 0; i < cells.length; i += 2) {
                line.append((char) cells[i]);
            }
            rows.add(line.toString().stripTrailing());
        }
        return rows.toString().replaceFirst("\\|*$", "");
    }

    /** The attributes of a row's first cells, in hexadecimal. */
    public static String attributes(int row, int count) {
        short[] cells = cells(row);
        return IntStream.range(0, count)
                .mapToObj(i -> String.format("%02x", cells[2 * i + 1]))
                .collect(Collectors.joining(" "));
    }

    public static String cursor() {
        short[] info = info();
        return (info[3] - info[6]) + "," + info[2];
    }

    public static boolean isCursorVisible() {
        int[] info = new int[2];
        on("CONOUT$", "GetConsoleCursorInfo", (Object) info);
        return info[1] != 0;
    }

    public static String inputMode() {
        int[] mode = new int[1];
        on("CONIN$", "GetConsoleMode", (Object) mode);
        return Integer.toHexString(mode[0]);
    }

    /** The input mode, the cursor's visibility, the current attributes and the text. */
    public static String state() {
        return inputMode() + " " + isCursorVisible() + " " + info()[4] + " " + text();
    }

    public static void setCodePage(int codePage) {
        call("SetConsoleOutputCP", codePage);
    }

    public static void setBufferRows(int rows) {
        on("CONOUT$", "SetConsoleScreenBufferSize", (rows << 16) | info()[0]);
    }

    public static void setWindow(int rows, int columns) {
        on("CONOUT$", "SetConsoleWindowInfo", 1, new short[] {0, 0, (short) (columns - 1), (short) (rows - 1)});
    }

    public static void key(boolean down, int virtualKey, int character, int state) {
        inject(record(1)
                .putInt(down ? 1 : 0)
                .putShort((short) 1)
                .putShort((short) virtualKey)
                .putShort((short) 0)
                .putChar((char) character)
                .putInt(state));
    }

    public static void mouse(int column, int row, int buttons, int flags) {
        inject(record(2)
                .putShort((short) column)
                .putShort((short) row)
                .putInt(buttons)
                .putInt(0)
                .putInt(flags));
    }

    public static void event(int type, int value) {
        inject(record(type).putInt(value));
    }

    public static int pendingEvents() {
        int[] count = new int[1];
        on("CONIN$", "GetNumberOfConsoleInputEvents", (Object) count);
        return count[0];
    }

    /** Runs a program on this console, one word of its command to a line, and outlives a Ctrl-C meant for it. */
    public static int runChild(String command) throws IOException, InterruptedException {
        call("SetConsoleCtrlHandler", NativeLibrary.getInstance("kernel32").getFunction("GetCurrentProcessId"), 1);
        return new ProcessBuilder(command.lines().toList())
                .inheritIO()
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    /** Runs the handlers for Ctrl-Break (1) or a window that closes (2), as the console would. */
    public static void interrupt(int event) {
        Thread console = new Thread(() -> NativeLibrary.getInstance("kernelbase")
                .getFunction("CtrlRoutine")
                .invokeInt(new Object[] {event}));
        console.setDaemon(true);
        console.start();
    }

    /** Exits with 0 only if its standard handles are the console, for both reading and writing. */
    public static void main(String[] args) {
        int[] mode = new int[1];
        call("GetConsoleMode", handle("GetStdHandle", -10), mode);
        call("SetConsoleMode", handle("GetStdHandle", -10), mode[0]);
        call("GetConsoleScreenBufferInfo", handle("GetStdHandle", -11), new short[11]);
        System.out.print(String.join("|", args) + System.getenv("PASSED"));
    }

    public static int runOn(Terminal terminal, String command) throws IOException, InterruptedException {
        ProcessBuilder child = new ProcessBuilder(command.lines().toList());
        child.environment().put("PASSED", "!");
        return terminal.run(child);
    }

    public static void redirectInput(String name) {
        call(
                "SetStdHandle",
                -10,
                handle("CreateNamedPipeW", wide("\\\\.\\pipe\\" + name), 1, 0, 1, 4096, 4096, 0, NULL));
    }

    /** Makes standard output a named pipe, as mintty's is. */
    public static void pipeOutput(String name) {
        byte[] path = wide("\\\\.\\pipe\\" + name);
        pipe = handle("CreateNamedPipeW", path, 1, 0, 1, 4096, 4096, 0, NULL);
        call("SetStdHandle", -11, handle("CreateFileW", path, 0x40000080, 0, NULL, 3, 0, NULL));
    }

    public static String piped() {
        byte[] bytes = new byte[4096];
        int[] count = new int[1];
        call("ReadFile", pipe, bytes, bytes.length, count, NULL);
        return new String(bytes, 0, count[0], UTF_8);
    }

    private static ByteBuffer record(int type) {
        return ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN).putInt(type);
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private static void inject(ByteBuffer record) {
        on("CONIN$", "WriteConsoleInputW", record.array(), 1, new int[1]);
    }

    private static short[] info() {
        short[] info = new short[11];
        on("CONOUT$", "GetConsoleScreenBufferInfo", (Object) info);
        return info;
    }

    private static short[] cells(int row) {
        short[] info = info();
        short[] cells = new short[2 * info[0]];
        short line = (short) (info[6] + row);
        on("CONOUT$", "ReadConsoleOutputW", cells, (1 << 16) | info[0], 0, new short[] {
            0, line, (short) (info[0] - 1), line
        });
        return cells;
    }

    /** Opened for each call, since CONOUT$ is whichever buffer is active at that moment. */
    private static void on(String device, String function, Object... arguments) {
        long handle = handle("CreateFileW", wide(device), 0xc0000000, 3, NULL, 3, 0, NULL);
        call(function, Stream.concat(Stream.of(handle), Stream.of(arguments)).toArray());
        call("CloseHandle", handle);
    }

    private static byte[] wide(String text) {
        return (text + '\0').getBytes(StandardCharsets.UTF_16LE);
    }

    private static long handle(String function, Object... arguments) {
        return NativeLibrary.getInstance("kernel32").getFunction(function).invokeLong(arguments);
    }

    private static void call(String function, Object... arguments) {
        if (NativeLibrary.getInstance("kernel32").getFunction(function).invokeInt(arguments) == 0) {
            throw new IllegalStateException(function + " failed");
        }
    }
}
