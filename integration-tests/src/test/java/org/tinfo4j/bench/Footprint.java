package org.tinfo4j.bench;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;

/** The heap, threads and time that idle stream terminals of mixed types cost, after each has drawn a frame and read a key. */
final class Footprint {
    private static final List<String> TYPES = new org.tinfo4j.database.BuiltInDescriptions().types();

    private Footprint() {}

    static String measure(int count) {
        long heap = usedHeap();
        int threads = Thread.activeCount();
        long start = System.nanoTime();
        List<Terminal> terminals =
                IntStream.range(0, count).mapToObj(Footprint::use).toList();
        double micros = (System.nanoTime() - start) / 1e3 / count;
        String cost = String.format(
                Locale.ROOT,
                "%.1f KB and %.0f µs each, %d threads",
                (usedHeap() - heap) / 1e3 / count,
                micros,
                Thread.activeCount() - threads);
        terminals.forEach(Terminal::close);
        return cost;
    }

    private static Terminal use(int index) {
        Terminal terminal = Terminal.builder()
                .type(TYPES.get(index % TYPES.size()))
                .streams(new ByteArrayInputStream(new byte[] {'k'}), OutputStream.nullOutputStream())
                .size(24, 80)
                .open();
        terminal.alternateScreen();
        for (int row = 0; row < 24; row++) {
            terminal.moveTo(row, 0)
                    .print("x".repeat(79), Style.PLAIN.foreground(Color.palette(row)))
                    .moveBy(0, -3);
        }
        terminal.read();
        return terminal;
    }

    private static long usedHeap() {
        for (int i = 0; i < 3; i++) {
            System.gc();
        }
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
