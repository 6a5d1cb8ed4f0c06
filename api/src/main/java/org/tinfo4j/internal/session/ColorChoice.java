package org.tinfo4j.internal.session;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.internal.output.ColorPolicy;
import org.tinfo4j.spi.DescriptorKind;
import org.tinfo4j.spi.Device;
import org.tinfo4j.spi.Endpoint;

/** A terminal's colour policy, decided when it is first needed. */
final class ColorChoice implements Supplier<ColorPolicy> {
    private final Options options;
    private final Description description;
    private final boolean isTerminal;
    private final boolean isEmulated;
    private volatile @Nullable ColorPolicy decided;

    ColorChoice(Options options, Description description, Device device) {
        this.options = options;
        this.description = description;
        isTerminal = device.isTerminal();
        isEmulated = device.isEmulated();
    }

    @Override
    public ColorPolicy get() {
        ColorPolicy policy = decided;
        if (policy == null) {
            policy = decide();
            decided = policy;
        }
        return policy;
    }

    private ColorPolicy decide() {
        ColorPolicy policy = options.colorDepth != null
                ? new ColorPolicy(options.colorDepth, "the application chose it")
                : ColorPolicy.decide(description, destination(), options.effectiveEnvironment());
        if (!isEmulated) {
            return policy;
        }
        ColorDepth described = ColorPolicy.depthOf(description);
        return policy.depth().compareTo(described) > 0 ? new ColorPolicy(described, "the console has no more") : policy;
    }

    private ColorPolicy.Destination destination() {
        if (isTerminal) {
            return ColorPolicy.Destination.TERMINAL;
        }
        boolean isPipe = options.endpoint instanceof Endpoint.Standard standard
                && DescriptorKind.of(standard.output()) == DescriptorKind.PIPE;
        return isPipe ? ColorPolicy.Destination.PIPE : ColorPolicy.Destination.FILE;
    }
}
