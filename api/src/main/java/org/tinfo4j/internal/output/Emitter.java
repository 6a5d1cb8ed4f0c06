package org.tinfo4j.internal.output;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/** Expands capabilities into a buffer and turns their delays into padding. An absent capability sends nothing. */
public final class Emitter {
    private static final int FILLER_PER_DRAIN = 1 << 16;

    /** Where the buffer's bytes go. */
    public interface Drain {
        void write(byte[] bytes, int length);
    }

    private final ByteSink buffer = new ByteSink();
    private final Evaluator evaluator;
    private final Padding padding;
    private final Drain drain;

    public Emitter(Evaluator evaluator, Padding padding, Drain drain) {
        this.evaluator = evaluator;
        this.padding = padding;
        this.drain = drain;
    }

    public ByteSink buffer() {
        return buffer;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public Padding padding() {
        return padding;
    }

    public void put(@Nullable Template template) {
        if (template != null && !template.addIfConstant(buffer)) {
            put(template, 0, 0);
        }
    }

    public void put(@Nullable Template template, int first, int second) {
        if (template != null) {
            int start = buffer.length();
            evaluator.expand(template, first, second, buffer);
            pad(template, start);
        }
    }

    public void put(Template template, int[] parameters) {
        int start = buffer.length();
        evaluator.expand(template, parameters, buffer);
        pad(template, start);
    }

    public void putFlags(Template template, int flags) {
        int start = buffer.length();
        evaluator.expandFlags(template, flags, buffer);
        pad(template, start);
    }

    /** Applies the delays in what {@code template} has just added from {@code start} on. */
    public void pad(Template template, int start) {
        if (template.mayDelay()) {
            String expanded = buffer.text(start);
            buffer.truncate(start);
            putPadded(expanded, 1, false);
        }
    }

    /** Sends an expanded string. {@code alwaysDelay} is for the bell and the flash, whose delays are their point. */
    public void putPadded(String text, int affectedLines, boolean alwaysDelay) {
        int lastBracket = text.lastIndexOf('>');
        for (int at = 0; at < text.length(); ) {
            Delay delay = Delay.at(text, at, lastBracket, affectedLines);
            if (delay == null) {
                buffer.add(text.charAt(at++));
            } else {
                delay(alwaysDelay || padding.applies(delay) ? delay.millis() : 0);
                at = delay.end();
            }
        }
    }

    public void delay(int millis) {
        int capped = Math.min(millis, Delay.MAX_MILLIS);
        if (capped > 0 && padding.sleeps()) {
            flush();
            sleep(capped);
            return;
        }
        for (long left = padding.bytesDuring(capped); left > 0; left -= FILLER_PER_DRAIN) {
            buffer.repeat(padding.filler(), (int) Math.min(left, FILLER_PER_DRAIN));
            if (left > FILLER_PER_DRAIN) {
                flush();
            }
        }
    }

    public void flush() {
        try {
            if (buffer.length() > 0) {
                drain.write(buffer.array(), buffer.length());
            }
        } finally {
            buffer.release();
        }
    }

    private static void sleep(int millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
