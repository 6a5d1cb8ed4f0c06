package org.tinfo4j.internal.terminfo;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Template;

/**
 * Changes attributes by the means that terminfo(5) offers: {@code sgr0} for none, {@code sgr} for any combination, or
 * else one capability each. The first two reset the colours, so a change comes in two parts, one on each side of those.
 */
final class AttributeWriter {
    private final Capabilities capabilities;
    private final @Nullable Template setAll;
    private final @Nullable Template resetAll;
    /** The attributes that can be left one by one, in the order in which they are. */
    private final List<Exit> exits = new ArrayList<>();

    private record Exit(VideoAttribute attribute, Template template) {}

    /**
     * The first part of a change.
     *
     * @param toEnter the attributes that the second part must enter
     */
    record Step(boolean resetsColors, int toEnter) {}

    AttributeWriter(Capabilities capabilities) {
        this.capabilities = capabilities;
        setAll = capabilities.template(StringCapability.SET_ATTRIBUTES);
        resetAll = capabilities.literal(StringCapability.EXIT_ATTRIBUTE_MODE);
        addExit(VideoAttribute.ALTERNATE_CHARSET, StringCapability.EXIT_ALT_CHARSET_MODE);
        addExit(VideoAttribute.UNDERLINE, StringCapability.EXIT_UNDERLINE_MODE);
        addExit(VideoAttribute.STANDOUT, StringCapability.EXIT_STANDOUT_MODE);
        addExit(VideoAttribute.ITALIC, StringCapability.EXIT_ITALICS_MODE);
    }

    private void addExit(VideoAttribute attribute, StringCapability capability) {
        Template exit = capabilities.literal(capability);
        boolean resetsEverything = attribute != VideoAttribute.ALTERNATE_CHARSET
                && capabilities.text(capability).equals(capabilities.text(StringCapability.EXIT_ATTRIBUTE_MODE));
        if (exit != null && !resetsEverything) {
            exits.add(new Exit(attribute, exit));
        }
    }

    /** The first part of a change to no attributes. */
    Step clear(int from, boolean hadColor, SequenceBuffer out) {
        int singly = resetAll == null ? from : from & VideoAttribute.ALTERNATE_CHARSET.bit;
        int left = (from & ~singly) | leaveSingly(singly, out);
        if (left != 0 || hadColor) {
            out.put(resetAll);
        }
        return new Step(true, 0);
    }

    /** The first part of a change to some attributes. */
    Step beforeColors(int from, int to, SequenceBuffer out) {
        if (setAll != null) {
            boolean alreadySet = from == to && (to & VideoAttribute.ITALIC.bit) == 0;
            return alreadySet ? new Step(false, 0) : setAtOnce(setAll, from, to, out);
        }
        boolean needsReset = leaveSingly(from & ~to, out) != 0 && resetAll != null;
        if (needsReset) {
            out.put(resetAll);
        }
        // ncurses' vectors repeat italics after every change, with sgr or without.
        return new Step(needsReset, needsReset ? to : to & (~from | VideoAttribute.ITALIC.bit));
    }

    void afterColors(Step step, SequenceBuffer out) {
        for (int i = 0; step.toEnter() != 0 && i < VideoAttribute.IN_ORDER.size(); i++) {
            VideoAttribute attribute = VideoAttribute.IN_ORDER.get(i);
            if ((step.toEnter() & attribute.bit) != 0) {
                out.put(capabilities.literal(attribute.enter));
            }
        }
    }

    /** {@code sgr} has no parameter for italics, so they follow it. */
    private Step setAtOnce(Template sgr, int from, int to, SequenceBuffer out) {
        out.putFlags(sgr, VideoAttribute.flags(to));
        if ((to & VideoAttribute.ITALIC.bit) != 0) {
            out.put(capabilities.literal(StringCapability.ENTER_ITALICS_MODE));
        }
        leaveSingly(from & ~to & VideoAttribute.ITALIC.bit, out);
        return new Step(true, 0);
    }

    /** Leaves those of the attributes that have an exit of their own, and returns the rest. */
    private int leaveSingly(int attributes, SequenceBuffer out) {
        int left = attributes;
        for (int i = 0; left != 0 && i < exits.size(); i++) {
            Exit exit = exits.get(i);
            if ((left & exit.attribute().bit) != 0) {
                out.put(exit.template());
                left &= ~exit.attribute().bit;
            }
        }
        return left;
    }
}
