package org.tinfo4j.internal.output;

import static org.tinfo4j.internal.output.VideoAttribute.ALTERNATE_CHARSET;
import static org.tinfo4j.internal.output.VideoAttribute.ITALIC;
import static org.tinfo4j.internal.output.VideoAttribute.REVERSE;
import static org.tinfo4j.internal.output.VideoAttribute.STANDOUT;
import static org.tinfo4j.internal.output.VideoAttribute.UNDERLINE;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.BooleanCapability;
import org.tinfo4j.description.NumberCapability;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.Template;

/** The attributes and colour pair that {@code vid_puts} last set on a terminal, and the bytes for a change. */
public final class Video {
    private static final VideoAttribute[] ALL = VideoAttribute.values();
    private static final int ATTRIBUTE_BITS = 0xffff0000;
    private static final int PAIR_BITS = 0xff00;
    private static final int SET_BY_SGR = 0x01ff0000;
    private static final int UNKNOWN_PAIR = -1;

    private final Repertoire repertoire;
    private final ColorPairs pairs;
    private final @Nullable Template setAll;
    private final @Nullable Template resetAll;
    private final @Nullable Template exitCharset;
    private final @Nullable Template exitUnderline;
    private final @Nullable Template exitStandout;
    private final @Nullable Template exitItalic;
    private int clashWithColor;
    private int attributes;
    private int pair;

    public Video(Repertoire repertoire) {
        this.repertoire = repertoire;
        pairs = new ColorPairs(repertoire);
        setAll = repertoire.template(StringCapability.SET_ATTRIBUTES);
        resetAll = repertoire.literal(StringCapability.EXIT_ATTRIBUTE_MODE);
        exitCharset = repertoire.literal(StringCapability.EXIT_ALT_CHARSET_MODE);
        exitUnderline = unlessFullReset(StringCapability.EXIT_UNDERLINE_MODE);
        exitStandout = unlessFullReset(StringCapability.EXIT_STANDOUT_MODE);
        exitItalic = unlessFullReset(StringCapability.EXIT_ITALICS_MODE);
        int noColorVideo =
                repertoire.description().number(NumberCapability.NO_COLOR_VIDEO).orElse(0);
        for (VideoAttribute attribute : ALL) {
            clashWithColor |= (noColorVideo & attribute.flag) != 0 ? attribute.bit : 0;
        }
    }

    private @Nullable Template unlessFullReset(StringCapability exit) {
        return resetAll != null && resetAll.source().equals(repertoire.text(exit)) ? null : repertoire.literal(exit);
    }

    public ColorPairs pairs() {
        return pairs;
    }

    public int attributes() {
        return attributes;
    }

    public int pair() {
        return pair;
    }

    /** Whether the cursor may only move once the attributes are off. */
    public boolean hindersMotion() {
        return (attributes & ALTERNATE_CHARSET.bit) != 0
                || (attributes != 0 && !repertoire.description().has(BooleanCapability.MOVE_STANDOUT_MODE));
    }

    public boolean definePair(int number, int foreground, int background, Emitter out) {
        boolean defined = pairs.define(number, foreground, background, out);
        if (defined && number == pair) {
            pair = UNKNOWN_PAIR;
        }
        return defined;
    }

    public void set(int requested, int newPair, Emitter out) {
        boolean colored = newPair != 0 || pairs.paintsPairZero();
        int clashing = colored ? clashWithColor : 0;
        // Reverse video that cannot be combined with colour is shown by swapping the colours.
        int bySwapping = requested & clashing & REVERSE.bit;
        int wanted = requested & ATTRIBUTE_BITS & ~clashing;
        // ncurses compares whole attr_t values, so a pair that is not among the requested bits counts as a change.
        int pairBits = requested & PAIR_BITS;
        if ((wanted | bySwapping) == attributes && newPair == pair && (pairBits != 0) == (pair != 0)) {
            return;
        }
        int turnOff = attributes & ~wanted;
        int turnOn = wanted & ~(attributes & SET_BY_SGR);
        if (!colored) {
            setColors(newPair, false, out);
        }
        if (wanted == 0 && pairBits == 0) {
            clear(out);
        } else if (setAll != null) {
            setTogether(setAll, wanted, turnOn, turnOff, out);
        } else if (exitOneByOne(turnOff, out) != 0 && resetAll != null) {
            reset(out);
            turnOn = wanted;
        }
        if (colored) {
            setColors(newPair, bySwapping != 0, out);
        }
        if (setAll == null) {
            enterOneByOne(turnOn, out);
        }
        attributes = wanted | bySwapping;
        pair = newPair;
    }

    private void clear(Emitter out) {
        int left = exit(attributes, ALTERNATE_CHARSET, exitCharset, out);
        if (left != 0 && resetAll == null) {
            exitOneByOne(left, out);
        }
        if (left != 0 || pair != 0) {
            reset(out);
        }
    }

    private void reset(Emitter out) {
        out.put(resetAll);
        pair = 0;
    }

    private void setTogether(Template all, int wanted, int turnOn, int turnOff, Emitter out) {
        if ((turnOn | turnOff) != 0) {
            out.putFlags(all, VideoAttribute.flags(wanted));
            pair = 0;
        }
        if (exitItalic != null && ((turnOn | turnOff) & ITALIC.bit) != 0) {
            out.put((turnOn & ITALIC.bit) != 0 ? repertoire.literal(ITALIC.enter) : exitItalic);
        }
    }

    /** Returns the attributes that have no exit of their own. */
    private int exitOneByOne(int turnOff, Emitter out) {
        int left = exit(turnOff, ALTERNATE_CHARSET, exitCharset, out);
        left = exit(left, UNDERLINE, exitUnderline, out);
        left = exit(left, STANDOUT, exitStandout, out);
        return exit(left, ITALIC, exitItalic, out);
    }

    private static int exit(int set, VideoAttribute attribute, @Nullable Template exit, Emitter out) {
        if ((set & attribute.bit) == 0 || exit == null) {
            return set;
        }
        out.put(exit);
        return set & ~attribute.bit;
    }

    private void enterOneByOne(int turnOn, Emitter out) {
        for (VideoAttribute attribute : ALL) {
            if ((turnOn & attribute.bit) != 0) {
                out.put(repertoire.literal(attribute.enter));
            }
        }
    }

    private void setColors(int newPair, boolean swapped, Emitter out) {
        boolean wasReversed = (attributes & REVERSE.bit) != 0;
        if (pairs.isStarted()
                && (newPair != pair || (newPair == 0 && pairs.paintsPairZero()) || swapped != wasReversed)) {
            pairs.change(pair, newPair, swapped, out);
        }
    }
}
