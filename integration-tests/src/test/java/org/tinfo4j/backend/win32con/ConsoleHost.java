package org.tinfo4j.backend.win32con;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.tinfo4j.backend.win32con.ConsoleDriver.bytes;
import static org.tinfo4j.backend.win32con.ConsoleDriver.range;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Size;
import org.tinfo4j.it.support.Await;
import org.tinfo4j.it.support.Command;
import org.tinfo4j.it.support.Need;
import org.tinfo4j.it.support.Project;
import org.tinfo4j.it.support.Wine;
import org.tinfo4j.spi.Backend;
import org.tinfo4j.spi.DeclinedException;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/**
 * Microsoft's console host, running under Wine with the test as its terminal and as its only client. What it writes is
 * what Windows Terminal would be sent, and what it reads is what that would type.
 */
final class ConsoleHost implements AutoCloseable {
    private static final List<String> REPLACED_IMPORTS = List.of(
            "api-ms-win-core-io-l1-1-0.dll",
            "ntdll.dll",
            "api-ms-win-shell-namespace-l1-1-0.dll",
            "ext-ms-win-uiacore-l1-1-0.dll",
            "ext-ms-win-uiacore-l1-1-1.dll");
    private static final int CONNECT_SIZE = 1340;
    private static final int IS_CONSOLE_APP = 32;
    private static final int RESIZE = 8;

    final long input;
    final long output;
    final HostedWin32 system;
    private final ConsoleDriver driver = new ConsoleDriver();
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final Process process;
    private final long client;
    private int marks;
    /** Plays the terminal's part in a query. */
    volatile Consumer<String> onOutput = text -> {};

    ConsoleHost(Wine wine, Size size) throws IOException {
        process = wine.command("wine", prepare().toString(), "--headless")
                .with("--width", "" + size.columns(), "--height", "" + size.rows())
                .with("--signal", "__signal__", "--server", "__server__")
                .env("CONSOLE_DRIVER_PORT=" + driver.port())
                .builder()
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        ConsoleDriver.inBackground(this::collect);
        type("\033[?61;6;7c");
        int[] ids = driver.hostIds.orTimeout(60, TimeUnit.SECONDS).join();
        ByteBuffer handles = driver.request(
                ConsoleDriver.CONNECT,
                ids[0],
                ids[1],
                bytes(CONNECT_SIZE).put(IS_CONSOLE_APP, (byte) 1),
                3 * Long.BYTES);
        client = handles.getLong(0);
        input = handles.getLong(8);
        output = handles.getLong(16);
        system = new HostedWin32(this::call, input, output);
        take();
    }

    /** Builds the stand-in driver, and a copy of the host that imports it. */
    private static synchronized Path prepare() throws IOException {
        Path original = Wine.CACHE.resolve("OpenConsole.exe");
        Need.that(Files.exists(original), "the console host that .ci/console-host fetches");
        Need.command("x86_64-w64-mingw32-gcc", "gcc-mingw-w64-x86-64-win32");
        Path directory = Files.createDirectories(Project.TARGET.resolve("console-host"));
        Path copy = directory.resolve("OpenConsole.exe");
        if (!Files.exists(copy)) {
            String source = Project.ROOT
                    .resolve("integration-tests/src/test/c/console_driver")
                    .toString();
            Command.of(
                            "x86_64-w64-mingw32-gcc",
                            "-shared",
                            "-o",
                            directory + "/drv.dll",
                            source + ".c",
                            source + ".def",
                            "-lws2_32")
                    .output();
            String program = Files.readString(original, ISO_8859_1);
            for (String name : REPLACED_IMPORTS) {
                program = program.replace(name + '\0', "drv.dll" + "\0".repeat(name.length() - 6));
            }
            Files.writeString(copy, program, ISO_8859_1);
        }
        return copy;
    }

    private Void collect() throws IOException {
        byte[] buffer = new byte[8192];
        for (int count; (count = process.getInputStream().read(buffer)) > 0; ) {
            sent.write(buffer, 0, count);
            onOutput.accept(new String(buffer, 0, count, UTF_8));
        }
        return null;
    }

    /** One call of the console API, as {@code conmsgl1.h} and {@code conmsgl2.h} lay them out. */
    private ByteBuffer call(int api, long handle, ByteBuffer arguments, byte[] data, int resultSize)
            throws IOException {
        ByteBuffer message =
                bytes(8 + arguments.capacity() + data.length).putInt(api).putInt(arguments.capacity());
        message.put(arguments.clear()).put(data);
        return driver.request(ConsoleDriver.API_CALL, client, handle, message, arguments.capacity() + resultSize);
    }

    /** What {@code System.in} would read. */
    String readFile() throws IOException {
        ByteBuffer read = driver.request(ConsoleDriver.RAW_READ, client, input, bytes(0), 64);
        return new String(range(read, 0, 64), UTF_8).replace("\0", "");
    }

    /** What the terminal has been sent since the last call. A mark that the host passes on shows that all has come. */
    String take() {
        String mark = "\033]777;" + ++marks + "\007";
        assertDoesNotThrow(() -> {
            int mode = system.mode(output);
            system.setMode(output, mode | ConsoleState.PROCESSED_OUTPUT | ConsoleState.VT_OUTPUT);
            system.writeConsole(output, mark);
            system.setMode(output, mode);
        });
        Await.until(() -> sent.toString(UTF_8).contains(mark), () -> "no mark in " + sent.toString(UTF_8));
        synchronized (sent) {
            String text = sent.toString(UTF_8);
            sent.reset();
            return text.replace(mark, "");
        }
    }

    synchronized void type(String text) {
        assertDoesNotThrow(() -> {
            process.getOutputStream().write(text.getBytes(UTF_8));
            process.getOutputStream().flush();
        });
    }

    /** Presses and releases a key, as Windows Terminal reports that. */
    void press(int virtualKey, int scanCode, int character, int state) {
        type(key(virtualKey, scanCode, character, true, state) + key(virtualKey, scanCode, character, false, state));
    }

    static String key(int virtualKey, int scanCode, int character, boolean down, int state) {
        return "\033[%d;%d;%d;%d;%d;1_".formatted(virtualKey, scanCode, character, down ? 1 : 0, state);
    }

    void resize(Size size) throws IOException {
        driver.signal(RESIZE, size.columns(), size.rows());
    }

    /** A terminal on this console, through the real backend. */
    Terminal.Builder terminal() {
        return Terminal.builder().environment(Map.of()).backend(backend());
    }

    Backend backend() {
        return new Backend() {
            @Override
            public String name() {
                return "win32con";
            }

            @Override
            public int priority() {
                return 0;
            }

            @Override
            public Device open(String type, Endpoint endpoint) throws DeclinedException {
                return ConsoleChoice.open(system, type, endpoint);
            }
        };
    }

    @Override
    public void close() throws IOException {
        driver.close();
        process.destroyForcibly();
    }
}
