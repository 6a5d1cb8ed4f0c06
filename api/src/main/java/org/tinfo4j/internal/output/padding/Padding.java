package org.tinfo4j.internal.output.padding;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;

/** How one terminal waits: whether it needs to, and with which filler at which speed. */
public final class Padding {
    /** What ncurses counts for a byte on the line. */
    private static final int BITS_PER_BYTE = 9;

    private final @Nullable Description description;
    private final boolean flowControlled;
    private final int slowestPaddedRate;
    private final boolean sleeps;
    private volatile int baudRate;
    private volatile int filler = -1;

    /** {@code mandatoryOnly} is the user's wish to drop delays that the description calls optional. */
    public Padding(Description description, int baudRate, boolean mandatoryOnly) {
        this(description, baudRate, mandatoryOnly, description.has(BooleanCapability.NO_PAD_CHAR));
    }

    /** Padding that drops every delay, for a thread that must not wait. */
    public static Padding none(Description description) {
        return new Padding(description, 0, true, false);
    }

    /** Padding for a terminal that sends no delay yet, and so need not know its description or its speed. */
    public Padding() {
        slowestPaddedRate = -1;
        flowControlled = true;
        sleeps = false;
        description = null;
    }

    private Padding(Description description, int baudRate, boolean mandatoryOnly, boolean sleeps) {
        slowestPaddedRate =
                description.number(NumberCapability.PADDING_BAUD_RATE).orElse(-1);
        flowControlled = mandatoryOnly || description.has(BooleanCapability.XON_XOFF) || slowestPaddedRate == 0;
        this.sleeps = sleeps;
        this.description = description;
        this.baudRate = baudRate;
    }

    public int baudRate() {
        return baudRate;
    }

    public void baudRate(int rate) {
        baudRate = rate;
    }

    public char filler() {
        if (filler >= 0) {
            return (char) filler;
        }
        String described = description == null
                ? ""
                : description.string(StringCapability.PAD_CHAR).orElse("");
        return described.isEmpty() ? '\0' : described.charAt(0);
    }

    public void filler(char character) {
        filler = character;
    }

    boolean sleeps() {
        return sleeps;
    }

    boolean applies(Delay delay) {
        return delay.mandatory() || (!flowControlled && baudRate >= slowestPaddedRate);
    }

    long bytesDuring(int millis) {
        return (long) millis * baudRate / (BITS_PER_BYTE * 1000);
    }

    /** How long an expanded string takes to send, in bytes. */
    public int cost(String text) {
        long cost = 0;
        int lastBracket = text.lastIndexOf('>');
        for (int at = 0; at < text.length(); ) {
            Delay delay = Delay.at(text, at, lastBracket, 1);
            cost += delay == null ? 1 : applies(delay) ? bytesDuring(delay.millis()) : 0;
            at = delay == null ? at + 1 : delay.end();
        }
        return (int) Math.min(cost, Short.MAX_VALUE);
    }
}
