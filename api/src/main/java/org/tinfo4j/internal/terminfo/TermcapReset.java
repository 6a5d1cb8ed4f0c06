package org.tinfo4j.internal.terminfo;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.ByteSink;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.internal.template.Evaluator;
import org.tinfo4j.internal.template.Template;

/**
 * Termcap's {@code me}. By curs_termcap(3X), termcap programs expect it to leave the alternate character set alone,
 * whereas {@code sgr0} ends that too. So {@code me} is {@code sgr} with every attribute off, less its part for that set.
 */
final class TermcapReset {
    private static final Pattern DELAY = Pattern.compile("\\$<[0-9.]+[*/]*>");
    /** PC consoles select their primary font within the reset itself, by parameter 10. */
    private static final Pattern FONT_IN_RESET = Pattern.compile("^((?:\033\\[|\233)0?);10m$");

    private TermcapReset() {}

    static @Nullable String of(Capabilities capabilities) {
        String sgr0 = capabilities
                .description()
                .string(StringCapability.EXIT_ATTRIBUTE_MODE)
                .orElse(null);
        Template sgr = capabilities.template(StringCapability.SET_ATTRIBUTES);
        String charsetExit = capabilities.text(StringCapability.EXIT_ALT_CHARSET_MODE);
        if (sgr0 == null || sgr == null || !endsCharset(sgr0, charsetExit)) {
            return sgr0;
        }
        String plain = expand(sgr, 0);
        if (plain.equals(expand(sgr, VideoAttribute.ALTERNATE_CHARSET.flag))) {
            return sgr0; // Attributes and the character set are separate things on this terminal.
        }
        String reset = attributePart(plain, charsetExit);
        // Where sgr0 does anything that sgr does not, dropping that could leave an attribute on.
        return meaning(reset).equals(meaning(attributePart(sgr0, charsetExit)))
                ? FONT_IN_RESET.matcher(reset).replaceFirst("$1m")
                : sgr0;
    }

    private static boolean endsCharset(String sgr0, String charsetExit) {
        return (!charsetExit.isEmpty() && sgr0.contains(withoutDelays(charsetExit)))
                || FONT_IN_RESET.matcher(sgr0).matches();
    }

    private static String attributePart(String reset, String charsetExit) {
        String part = reset.replace(withoutDelays(charsetExit), ""); // A delay after it serves the whole reset.
        return withoutDelays(part).isEmpty() ? reset : part;
    }

    /** A form in which two spellings of one reset are equal. */
    private static String meaning(String reset) {
        return withoutDelays(reset).replaceFirst("(\033\\[)0(;|(?=m))", "$1");
    }

    private static String withoutDelays(String sequence) {
        return DELAY.matcher(sequence).replaceAll("");
    }

    private static String expand(Template sgr, int flags) {
        ByteSink expanded = new ByteSink();
        new Evaluator().expandFlags(sgr, flags, expanded);
        return expanded.text(0);
    }
}
