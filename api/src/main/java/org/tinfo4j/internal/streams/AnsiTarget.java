package org.tinfo4j.internal.streams;

import org.tinfo4j.display.Style;
import org.tinfo4j.internal.session.Printer;
import org.tinfo4j.internal.text.AnsiParser;

/** What a stream or writer prints to: a terminal, through a parser of its own. */
final class AnsiTarget {
    private final AnsiParser parser = new AnsiParser(Style.PLAIN);
    private final Printer printer;
    private final boolean isCaptured;

    AnsiTarget(Printer printer, boolean isCaptured) {
        this.printer = printer;
        this.isCaptured = isCaptured;
    }

    /** Flushes at a line's end, and captured text at once, as the stream that it stands in for did. */
    void print(String text) {
        printer.printAnsi(parser, text, isCaptured, isCaptured || text.indexOf('\n') >= 0);
    }

    void flush() {
        printer.flush();
    }
}
