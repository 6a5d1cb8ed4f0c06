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
import org.tinfo4j.display.StyledText;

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
    private final StyledText[] rows = new StyledText[ROWS];
    private final org.jline.utils.AttributedString[] peerRows = new org.jline.utils.AttributedString[ROWS];
    private int sent;

    @Setup
    public void open() throws IOException {
        OutputStream counter = new OutputStream() {
            @Override
            public void write(int b) {
                sent++;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                sent += length;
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
        for (int row = 0; row < ROWS; row++) {
            StyledText.Builder line = StyledText.builder();
            AttributedStringBuilder peerLine = new AttributedStringBuilder();
            for (int run = 0; run < RUNS; run++) {
                line.append(RUN, styles[(row + run) & 15]);
                peerLine.append(RUN, peerStyles[(row + run) & 15]);
            }
            rows[row] = line.build();
            peerRows[row] = peerLine.toAttributedString();
        }
    }

    /** Returns the number of bytes sent. */
    @Benchmark
    public int frame() {
        sent = 0;
        for (int row = 0; row < ROWS; row++) {
            terminal.moveTo(row, 0).print(rows[row]);
        }
        terminal.flush();
        return sent;
    }

    @Benchmark
    public int framePeer() {
        sent = 0;
        for (int row = 0; row < ROWS; row++) {
            peer.puts(InfoCmp.Capability.cursor_address, row, 0);
            peerRows[row].print(peer);
        }
        peer.flush();
        return sent;
    }
}
