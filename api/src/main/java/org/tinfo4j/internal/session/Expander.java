package org.tinfo4j.internal.session;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.internal.output.Emitter;
import org.tinfo4j.internal.output.Padding;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.template.TemplateCache;

/** {@code tparm} and {@code tputs}: a terminal's static variables and padding, applied for the caller's own sink. */
public final class Expander {
    /** For calls while there is no current terminal, which ncurses allows. */
    public static final Expander DETACHED = new Expander(
            new OutputLock(),
            new Evaluator(),
            new Padding(Description.builder("none").build(), 0, false));

    private final OutputLock lock;
    private final Evaluator evaluator;
    private final Padding padding;
    private final ByteSink result = new ByteSink();
    private @Nullable Channel idle;

    Expander(OutputLock lock, Evaluator evaluator, Padding padding) {
        this.lock = lock;
        this.evaluator = evaluator;
        this.padding = padding;
    }

    /** Null if the string is past a limit. */
    public static @Nullable Template compile(String source) {
        try {
            return TemplateCache.get(source);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Null if the parameters do not suit the template. */
    public @Nullable String expand(Template template, @Nullable Object[] parameters) {
        lock.lock();
        try {
            result.release();
            return evaluator.expand(template, parameters, result) ? result.text(0) : null;
        } finally {
            lock.unlock();
        }
    }

    public void put(String text, int affectedLines, IntConsumer putc) {
        Channel channel = open(putc);
        try {
            channel.emitter.putPadded(text, affectedLines, false);
        } finally {
            close(channel);
        }
    }

    /** Takes the output lock. A sink that calls back into {@code tputs} gets a second channel. */
    Channel open(IntConsumer putc) {
        lock.lock();
        Channel channel = idle != null ? idle : new Channel(evaluator, padding);
        idle = null;
        channel.putc = putc;
        return channel;
    }

    void close(Channel channel) {
        try {
            channel.emitter.flush();
        } finally {
            channel.putc = null;
            idle = channel;
            lock.unlock();
        }
    }

    /** An emitter that drains into the current caller's sink. */
    static final class Channel implements Emitter.Drain {
        final Emitter emitter;
        private @Nullable IntConsumer putc;

        Channel(Evaluator evaluator, Padding padding) {
            emitter = new Emitter(evaluator, padding, this);
        }

        @Override
        public void write(byte[] bytes, int length) {
            IntConsumer sink = Objects.requireNonNull(putc, "putc");
            if (sink instanceof Bulk bulk) {
                bulk.write(bytes, length);
                return;
            }
            for (int i = 0; i < length; i++) {
                sink.accept(bytes[i] & 0xff);
            }
        }
    }
}
