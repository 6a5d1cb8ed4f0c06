package org.tinfo4j.internal.output.padding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/**
 * Expands capabilities into a buffer and turns their delays into padding. An absent capability adds nothing. It never
 * writes or sleeps: whoever takes the {@link Batch} does, outside the lock.
 */
public final class SequenceBuffer {
    private static final int MOST_HELD_WITH_FILLER = 1 << 16;

    private final ByteSink buffer = new ByteSink();
    private final Evaluator evaluator;
    private Padding padding;
    private List<Batch.Pause> pauses = List.of();

    public SequenceBuffer(Evaluator evaluator, Padding padding) {
        this.evaluator = evaluator;
        this.padding = padding;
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

    /** For a terminal that learns its speed after it has opened. */
    public void setPadding(Padding next) {
        padding = next;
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

    /** Returns false, with nothing added, unless the parameters suit the template. */
    public boolean put(Template template, Object[] parameters) {
        int start = buffer.length();
        boolean suits = evaluator.expand(template, parameters, buffer);
        pad(template, start);
        return suits;
    }

    public void putFlags(Template template, int flags) {
        int start = buffer.length();
        evaluator.expandFlags(template, flags, buffer);
        pad(template, start);
    }

    /** Applies the delays in what {@code template} has just added from {@code start} on. */
    private void pad(Template template, int start) {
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
        int capped = Math.max(0, Math.min(millis, Delay.MAX_MILLIS));
        long filler = padding.bytesDuring(capped);
        if (padding.sleeps() && capped > 0) {
            add(new Batch.Pause(buffer.length(), capped, '\0', 0));
        } else if (filler > 0 && buffer.length() + filler > MOST_HELD_WITH_FILLER) {
            add(new Batch.Pause(buffer.length(), 0, padding.filler(), filler));
        } else {
            buffer.repeat(padding.filler(), (int) filler);
        }
    }

    private void add(Batch.Pause pause) {
        if (pauses.isEmpty()) {
            pauses = new ArrayList<>();
        }
        pauses.add(pause);
    }

    public boolean isEmpty() {
        return buffer.length() == 0 && !hasPauses();
    }

    public boolean hasPauses() {
        return !pauses.isEmpty();
    }

    /** Empties the buffer into a batch, without copying. Give the batch to {@link #recycle} once it is written. */
    public Batch take() {
        int length = buffer.length();
        return batchOf(buffer.detach(), length);
    }

    /** Empties the buffer into a batch that shares nothing with it. */
    public Batch takeCopy() {
        byte[] copy = buffer.copy(0);
        buffer.release();
        return batchOf(copy, copy.length);
    }

    private Batch batchOf(byte[] bytes, int length) {
        Batch batch = new Batch(bytes, length, pauses);
        pauses = List.of();
        return batch;
    }

    public void recycle(Batch written) {
        buffer.recycle(written.array());
    }
}
