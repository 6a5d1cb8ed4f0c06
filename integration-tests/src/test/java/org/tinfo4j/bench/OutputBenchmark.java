package org.tinfo4j.bench;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.tinfo4j.Database;
import org.tinfo4j.Term;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.StringCapability;

/** Batches of calls with changing parameters, the same as the C peers make. Each batch ends in a flush to nowhere. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@OperationsPerInvocation(OutputBenchmark.BATCH)
public class OutputBenchmark {
    static final int BATCH = 1000;
    static final String TYPE = "xterm-256color";
    private static final int[] ATTRIBUTES = {Term.A_NORMAL, Term.A_BOLD, Term.A_UNDERLINE, Term.A_BOLD | Term.A_REVERSE
    };

    private final int[] flags = new int[9];
    private Terminal terminal;
    private String cup;
    private String setaf;
    private int sent;
    private IntConsumer putc;

    @Setup
    public void open() {
        terminal = Terminal.builder()
                .type(TYPE)
                .streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .size(24, 80)
                .open();
        Term.set_curterm(terminal);
        putc = b -> sent++;
        Term.start_color();
        IntStream.rangeClosed(1, 7).forEach(pair -> Term.init_pair(pair, pair * 30, pair));
        cup = Term.tigetstr("cup");
        setaf = Term.tigetstr("setaf");
    }

    @Benchmark
    public void cup() {
        for (int i = 0; i < BATCH; i++) {
            terminal.put(StringCapability.CURSOR_ADDRESS, i % 50, i % 200);
        }
        terminal.flush();
    }

    @Benchmark
    public void setaf() {
        for (int i = 0; i < BATCH; i++) {
            terminal.put(StringCapability.SET_A_FOREGROUND, i & 255);
        }
        terminal.flush();
    }

    @Benchmark
    public void sgr() {
        for (int i = 0; i < BATCH; i++) {
            flags[1] = i & 1;
            flags[2] = (i >> 1) & 1;
            flags[5] = (i >> 2) & 1;
            terminal.put(StringCapability.SET_ATTRIBUTES, flags);
        }
        terminal.flush();
    }

    @Benchmark
    public void tparmCup(Blackhole results) {
        for (int i = 0; i < BATCH; i++) {
            results.consume(Term.tparm(cup, i % 50, i % 200));
        }
    }

    @Benchmark
    public void tparmSetaf(Blackhole results) {
        for (int i = 0; i < BATCH; i++) {
            results.consume(Term.tparm(setaf, i & 255));
        }
    }

    @Benchmark
    public int vidPuts() {
        for (int i = 0; i < BATCH; i++) {
            Term.vid_puts(ATTRIBUTES[i & 3], 1 + i % 7, null, putc);
        }
        return sent;
    }

    /** Returns the bytes sent. */
    @Benchmark
    public int mvcur() {
        sent = 0;
        for (int i = 0; i < BATCH; i++) {
            int row = i % 24;
            int column = i * 7 % 80;
            Term.mvcur(row, column, (row + i % 5) % 24, (column + i % 11 * (i % 3)) % 80, putc);
        }
        return sent;
    }

    /** The whole search and read: {@code Database} caches nothing. */
    @Benchmark
    public void load(Blackhole results) {
        for (int i = 0; i < BATCH; i++) {
            results.consume(Database.system().find(TYPE));
        }
    }
}
