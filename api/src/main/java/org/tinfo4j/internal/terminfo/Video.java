package org.tinfo4j.internal.terminfo;

import static org.tinfo4j.internal.terminfo.VideoAttribute.REVERSE;

import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;

/** The attributes and the colour pair that the C face has put a terminal in, and the way from there to others. */
public final class Video {
    private static final int PAIR_BITS = 0xff00;

    private final Capabilities capabilities;
    private final ColorPairs pairs;
    private final AttributeWriter writer;
    private final int clashingWithColor;

    /** Reverse video is among them even where it is shown by swapping the pair's colours. */
    private int attributes;

    private int pair;

    Video(Capabilities capabilities) {
        this.capabilities = capabilities;
        pairs = new ColorPairs(capabilities);
        writer = new AttributeWriter(capabilities);
        clashingWithColor = VideoAttribute.inNoColorVideo(capabilities
                .description()
                .number(NumberCapability.NO_COLOR_VIDEO)
                .orElse(0));
    }

    public ColorPairs pairs() {
        return pairs;
    }

    public boolean definePair(int number, int foreground, int background, SequenceBuffer out) {
        boolean defined = pairs.define(number, foreground, background, out);
        if (defined && number == pair && number != 0) {
            pair = ColorPairs.UNKNOWN; // The terminal still shows the old colours.
        }
        return defined;
    }

    int attributes() {
        return attributes;
    }

    int pair() {
        return Math.max(0, pair);
    }

    boolean isPlain() {
        return attributes == 0 && pair == 0;
    }

    /** The alternate character set garbles a motion's bytes, and other attributes need {@code msgr}. */
    boolean hindersMotion() {
        return (attributes & VideoAttribute.ALTERNATE_CHARSET.bit) != 0
                || (!isPlain() && !capabilities.description().has(BooleanCapability.MOVE_STANDOUT_MODE));
    }

    /** What the ledger needs in order to undo this state. */
    Toggle toggle() {
        String undo = capabilities.text(StringCapability.EXIT_ATTRIBUTE_MODE)
                + (pairs.isStarted() ? capabilities.text(StringCapability.ORIG_PAIR) : "");
        return new Toggle(Feature.VIDEO, "", isPlain() ? "" : undo, true);
    }

    void set(int wanted, int wantedPair, SequenceBuffer out) {
        boolean colored = wantedPair != 0 || pairs.paintsPairZero();
        int ruledOut = colored ? wanted & clashingWithColor : 0;
        int next = wanted & VideoAttribute.ALL & ~ruledOut;
        boolean swap = (ruledOut & REVERSE.bit) != 0;
        // vidputs has its pair among the attributes. ncurses then takes the two as one, and otherwise resends a pair.
        boolean carriesPair = (wanted & PAIR_BITS) != 0;
        if (next == attributes && !swap && wantedPair == pair && (pair == 0 || carriesPair)) {
            return;
        }
        boolean hadColor = pair != 0;
        // Reverse video that was on may have been a swap, so the colours follow unless it is still one.
        boolean repaints = swap != ((attributes & REVERSE.bit) != 0) || wantedPair == 0;
        if (!colored && hadColor) {
            // Not every reset covers the colours, so they are undone while they are still known.
            pairs.change(pair, 0, false, out);
        }
        AttributeWriter.Step step = next == 0 && !carriesPair
                ? writer.clear(attributes, hadColor, out)
                : writer.beforeColors(attributes, next, out);
        int shown = step.resetsColors() ? 0 : pair;
        if (colored && (repaints || wantedPair != shown)) {
            pairs.change(shown, wantedPair, swap, out);
        }
        writer.afterColors(step, out);
        attributes = swap ? next | REVERSE.bit : next;
        pair = wantedPair;
    }
}
