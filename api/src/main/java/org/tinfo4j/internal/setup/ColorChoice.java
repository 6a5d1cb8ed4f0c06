package org.tinfo4j.internal.setup;

import org.jspecify.annotations.Nullable;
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
                ? chosen(options.colorDepth)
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

    /** The policy of a file or pipe that gets no colour whatever its description says, or else null. */
    static @Nullable ColorPolicy ifColorless(Options options) {
        ColorPolicy policy = options.colorDepth != null
                ? chosen(options.colorDepth)
                : ColorPolicy.withoutDescription(redirection(options), options.effectiveEnvironment());
        return policy != null && policy.depth() == ColorDepth.NONE ? policy : null;
    }

    private static ColorPolicy chosen(ColorDepth depth) {
        return new ColorPolicy(depth, "the application chose it");
    }

    private static ColorPolicy.Destination redirection(Options options) {
        if (!(options.endpoint instanceof Endpoint.Standard standard)) {
            return ColorPolicy.Destination.FILE;
        }
        DescriptorKind kind = DescriptorKind.of(standard.output());
        // Windows does not say what a stream is, but the IDE gives every program pipes.
        if ((kind == DescriptorKind.PIPE || kind == DescriptorKind.UNKNOWN) && isLaunchedByIntelliJ()) {
            return ColorPolicy.Destination.RUN_WINDOW;
        }
        return kind == DescriptorKind.PIPE ? ColorPolicy.Destination.PIPE : ColorPolicy.Destination.FILE;
    }

    /**
     * Asks only what has been loaded already, which reads no file. The class path and the environment would not do, since
     * a child whose output is captured inherits them.
     */
    private static boolean isLaunchedByIntelliJ() {
        ClassLoader loader = ClassLoader.getSystemClassLoader();
        return loader.getDefinedPackage("com.intellij.rt.execution.application") != null
                || loader.getDefinedPackage("com.intellij.rt.junit") != null
                || Boolean.getBoolean("intellij.debug.agent");
    }
}
