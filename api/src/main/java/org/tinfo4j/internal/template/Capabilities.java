package org.tinfo4j.internal.template;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.StringCapability;

/** A description with its strings compiled on demand. Terminals of one type share one. */
public final class Capabilities {
    private static final int MOST_SHARED = 256;
    /** Not taken from the enum, whose loading a program that only prints text is spared. */
    static final int STRING_COUNT = 414;

    private static final Map<Description, Capabilities> SHARED = new LinkedHashMap<>(16, 0.75f, true);

    private final Description description;
    // Unsynchronised: a template's fields are final, so a race costs a second compilation at worst.
    private final @Nullable Template[] templates = new Template[STRING_COUNT];
    private final @Nullable Template[] literals = new Template[STRING_COUNT];

    private Capabilities(Description description) {
        this.description = description;
    }

    public static Capabilities of(Description description) {
        synchronized (SHARED) {
            Capabilities capabilities = SHARED.get(description);
            if (capabilities == null) {
                capabilities = new Capabilities(description);
                SHARED.put(description, capabilities);
                if (SHARED.size() > MOST_SHARED) {
                    SHARED.remove(SHARED.keySet().iterator().next());
                }
            }
            return capabilities;
        }
    }

    public Description description() {
        return description;
    }

    /** A capability that takes parameters; null if absent. */
    public @Nullable Template template(StringCapability capability) {
        Template template = templates[capability.ordinal()];
        if (template == null && description.has(capability)) {
            template = compile(
                    capability.terminfoName(), description.string(capability).orElseThrow());
            templates[capability.ordinal()] = template;
        }
        return template;
    }

    /** A capability that takes parameters, by its standard or extended name; null if absent. */
    public @Nullable Template template(String name) {
        String source = description.string(name).orElse(null);
        return source == null ? null : compile(name, source);
    }

    /** A capability that is sent as it stands; null if absent. */
    public @Nullable Template literal(StringCapability capability) {
        Template literal = literals[capability.ordinal()];
        if (literal == null && description.has(capability)) {
            literal = Template.literal(description.string(capability).orElseThrow());
            literals[capability.ordinal()] = literal;
        }
        return literal;
    }

    /** The capability's value, or empty. */
    public String text(StringCapability capability) {
        Template literal = literal(capability);
        return literal == null ? "" : literal.source();
    }

    private Template compile(String name, String source) {
        try {
            return TemplateCache.get(source);
        } catch (IllegalArgumentException e) {
            throw new DescriptionException(description.name() + ": " + name + ": " + e.getMessage());
        }
    }
}
