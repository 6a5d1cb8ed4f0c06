package org.tinfo4j.internal.output.motion;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Template;

/** One motion capability and what it costs to send, in bytes. */
final class MotionStep {
    /** Dearer than any real motion, yet a few of them add up without overflow. */
    static final int UNUSABLE = 1 << 24;

    private static final int REMEMBERED = 256;

    private final @Nullable Template template;
    private final SequenceBuffer measure;
    private final String altered;
    private final int[] costs;

    /** {@code altered} lists the control characters that the tty changes on their way out. */
    MotionStep(@Nullable Template template, SequenceBuffer measure, String altered) {
        this.template = template;
        this.measure = measure;
        this.altered = altered;
        costs = new int[template == null ? 0 : template.parameterCount() == 0 ? 1 : REMEMBERED];
    }

    int cost(int parameter) {
        if (parameter >= costs.length) {
            return cost(parameter, 0);
        }
        if (costs[parameter] == 0) {
            costs[parameter] = cost(parameter, 0);
        }
        return costs[parameter];
    }

    int cost(int first, int second) {
        if (template == null) {
            return UNUSABLE;
        }
        ByteSink buffer = measure.buffer();
        buffer.truncate(0);
        measure.evaluator().expand(template, first, second, buffer);
        byte[] bytes = buffer.array();
        for (int i = 0; i < buffer.length(); i++) {
            if (bytes[i] <= '\r' && altered.indexOf(bytes[i]) >= 0) {
                return UNUSABLE;
            }
        }
        int cost = template.mayDelay() ? measure.padding().cost(buffer.text(0)) : buffer.length();
        return cost == 0 ? UNUSABLE : cost;
    }

    int repeatedCost(int times) {
        return (int) Math.min(UNUSABLE, (long) cost(0) * times);
    }

    void send(int parameter, SequenceBuffer out) {
        out.put(template, parameter, 0);
    }

    void repeat(int times, SequenceBuffer out) {
        for (int i = 0; i < times; i++) {
            out.put(template);
        }
    }
}
