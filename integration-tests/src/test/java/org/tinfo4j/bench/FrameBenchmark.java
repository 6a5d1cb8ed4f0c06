package org.tinfo4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.InfoCmp;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tinfo4j.Terminal;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Style;

/** A frame of 200 by 50 cells with a change of style every five. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
public class FrameBenchmark {
    private static final int ROWS = 50;
    private static final int RUNS = 40;
    private static final String RUN = "cells";

    private final Style[] styles = new Style[16];
    private final AttributedStyle[] peerStyles = new AttributedStyle[16];
    private Terminal terminal;
    private org.jline.terminal.Terminal peer;
    private int writes;

    @Setup
    public void open() throws IOException {
        OutputStream counter = new OutputStream() {
            @Override
            public void write(int b) {
                writes++;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                writes++;
            }
        };
        terminal = Terminal.builder()
                .type(OutputBenchmark.TYPE)
                .streams(InputStream.nullInputStream(), counter)
                .open();
        peer = new DumbTerminal("peer", OutputBenchmark.TYPE, InputStream.nullInputStream(), counter, UTF_8);
        Arrays.setAll(
                styles, i -> (i % 3 == 0 ? Style.PLAIN.bold() : Style.PLAIN).foreground(Color.palette(16 + 13 * i)));
        Arrays.setAll(
                peerStyles, i -> (i % 3 == 0 ? AttributedStyle.BOLD : AttributedStyle.DEFAULT).foreground(16 + 13 * i));
    }

    /** Returns the number of writes to the device. */
    @Benchmark
    public int frame() {
        writes = 0;
        for (int row = 0; row < ROWS; row++) {
            terminal.moveTo(row, 0);
            for (int run = 0; run < RUNS; run++) {
                terminal.print(RUN, styles[(row + run) & 15]);
            }
        }
        terminal.flush();
        return writes;
    }

    @Benchmark
    public int jlineFrame() {
        writes = 0;
        for (int row = 0; row < ROWS; row++) {
            peer.puts(InfoCmp.Capability.cursor_address, row, 0);
            AttributedStringBuilder line = new AttributedStringBuilder(RUNS * RUN.length());
            for (int run = 0; run < RUNS; run++) {
                line.append(RUN, peerStyles[(row + run) & 15]);
            }
            line.print(peer);
        }
        peer.flush();
        return writes;
    }
}
