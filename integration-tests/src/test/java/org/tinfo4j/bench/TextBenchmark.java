package org.tinfo4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.util.EnumSet;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;
import org.jline.keymap.BindingReader;
import org.jline.keymap.KeyMap;
import org.jline.terminal.impl.MouseSupport;
import org.jline.utils.AttributedString;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.TextWidth;

/** A hundred lines or reports at a time. A benchmark whose name ends in Peer does the same work with the peer. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class TextBenchmark {
    private static final int COUNT = 100;
    private static final String ASCII =
            "12:00:01.123 INFO  [main] org.example.Server - accepted connection 4711 from a client";
    private static final String CJK = "12:00:01.123 情報 [main] クライアントからの接続を受け付けました。処理を開始します";
    private static final String ANSI =
            "\033[2m12:00:01\033[0m [\033[1;34mINFO\033[m] \033[36morg.example.Server\033[0m - accepted connection \033[1m4711\033[m";
    private static final byte[] REPORTS =
            "a\033OA\033[3~\033[<0;12;7M".repeat(COUNT / 4).getBytes(UTF_8);

    private final BufferedWriter writer =
            new BufferedWriter(new OutputStreamWriter(OutputStream.nullOutputStream(), UTF_8));
    private final Terminal terminal = builder().open();
    private final Terminal plain = Terminal.builder()
            .type("dumb")
            .streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
            .open();
    private final PrintStream jansi = jansi(AnsiType.Native, AnsiMode.Default);
    private final PrintStream jansiPlain = jansi(AnsiType.Redirected, AnsiMode.Strip);
    private final AttributedString[] attributed = {new AttributedString(ASCII), new AttributedString(CJK)};
    private final String[] lines = {ASCII, CJK};
    private final ByteArrayInputStream reports = new ByteArrayInputStream(REPORTS);
    private final Terminal reader =
            builder().streams(reports, OutputStream.nullOutputStream()).open();
    private final KeyMap<String> keys = new KeyMap<>();
    private BindingReader bindings;

    private static Terminal.Builder builder() {
        return Terminal.builder()
                .type(OutputBenchmark.TYPE)
                .streams(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    }

    private static PrintStream jansi(AnsiType type, AnsiMode mode) {
        return new PrintStream(
                new AnsiOutputStream(
                        new BufferedOutputStream(OutputStream.nullOutputStream()),
                        () -> 80,
                        mode,
                        null,
                        type,
                        AnsiColors.Colors256,
                        UTF_8,
                        null,
                        null,
                        false),
                true,
                UTF_8);
    }

    @Setup
    public void open() {
        keys.bind("key", "a", "\033OA", "\033[3~");
        keys.bind("mouse", "\033[<");

        // JLine's own wrapper would hand each byte over from a thread, and that would be all there was to measure.
        NonBlockingInputStream direct = new NonBlockingInputStream() {
            @Override
            public int read(long timeout, boolean isPeek) {
                int left = reports.available();
                return isPeek && left > 0 ? REPORTS[REPORTS.length - left] : reports.read();
            }
        };
        bindings = new BindingReader(NonBlocking.nonBlocking("peer", direct, UTF_8));
    }

    private void println(String line) {
        for (int i = 0; i < COUNT; i++) {
            terminal.println(line);
        }
        terminal.flush();
    }

    private void write(String line) throws IOException {
        for (int i = 0; i < COUNT; i++) {
            writer.write(line);
            writer.newLine();
        }
        writer.flush();
    }

    private static void stream(PrintStream out) {
        for (int i = 0; i < COUNT; i++) {
            out.println(ANSI);
        }
    }

    @Benchmark
    public void ascii() {
        println(ASCII);
    }

    @Benchmark
    public void asciiPeer() throws IOException {
        write(ASCII);
    }

    @Benchmark
    public void cjk() {
        println(CJK);
    }

    @Benchmark
    public void cjkPeer() throws IOException {
        write(CJK);
    }

    @Benchmark
    public void kept() {
        stream(terminal.printStream());
    }

    @Benchmark
    public void keptPeer() {
        stream(jansi);
    }

    @Benchmark
    public void stripped() {
        stream(plain.printStream());
    }

    @Benchmark
    public void strippedPeer() {
        stream(jansiPlain);
    }

    @Benchmark
    public int width() {
        int sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += TextWidth.of(lines[i & 1]);
        }
        return sum;
    }

    @Benchmark
    public int widthPeer() {
        int sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += attributed[i & 1].columnLength();
        }
        return sum;
    }

    @Benchmark
    public Object events() {
        reports.reset();
        Object last = null;
        for (int i = 0; i < COUNT; i++) {
            last = reader.read();
        }
        return last;
    }

    @Benchmark
    public Object eventsPeer() {
        reports.reset();
        Object last = null;
        org.jline.terminal.MouseEvent mouse = new org.jline.terminal.MouseEvent(
                org.jline.terminal.MouseEvent.Type.Released,
                org.jline.terminal.MouseEvent.Button.NoButton,
                EnumSet.noneOf(org.jline.terminal.MouseEvent.Modifier.class),
                0,
                0);
        for (int i = 0; i < COUNT; i++) {
            last = bindings.readBinding(keys);
            if (last.equals("mouse")) {
                last = MouseSupport.readMouse(bindings::readCharacter, mouse, "\033[<");
            }
        }
        return last;
    }
}
