package org.tinfo4j.internal.setup;

import org.tinfo4j.description.Description;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.internal.output.style.DescribedColors;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Endpoint;

/** Decides a terminal's colour policy from its options, its description and its device. */
final class ColorChoice {
    private ColorChoice() {}

    static ColorPolicy make(Options options, Description description, boolean isTerminal, boolean isEmulated) {
        ColorPolicy policy = options.colorDepth != null
                ? new ColorPolicy(options.colorDepth, "the application chose it")
                : ColorPolicy.decide(
                        description,
                        isTerminal ? ColorPolicy.Destination.TERMINAL : redirection(options),
                        options.effectiveEnvironment());
        if (!isEmulated) {
            return policy;
        }
        ColorDepth described = DescribedColors.depthOf(description);
        return policy.depth().compareTo(described) > 0 ? new ColorPolicy(described, "the console has no more") : policy;
    }

    private static ColorPolicy.Destination redirection(Options options) {
        boolean isPipe = options.endpoint instanceof Endpoint.Standard standard
                && DescriptorKind.of(standard.output()) == DescriptorKind.PIPE;
        return isPipe ? ColorPolicy.Destination.PIPE : ColorPolicy.Destination.FILE;
    }
}
