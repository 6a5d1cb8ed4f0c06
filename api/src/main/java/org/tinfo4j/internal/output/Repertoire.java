package org.tinfo4j.internal.output;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.template.TemplateCache;

/** A description with its strings compiled on demand. Terminals of one type share one. */
public final class Repertoire {
    private static final int MOST_SHARED = 256;
    /** Not taken from the enum, whose loading a program that only prints text is spared. */
    static final int STRING_COUNT = 414;

    private static final Map<Description, Repertoire> SHARED = new LinkedHashMap<>(16, 0.75f, true);

    private final Description description;
    // Unsynchronised: a template's fields are final, so a race costs a second compilation at worst.
    private final @Nullable Template[] templates = new Template[STRING_COUNT];
    private final @Nullable Template[] literals = new Template[STRING_COUNT];

    private Repertoire(Description description) {
        this.description = description;
    }

    public static Repertoire of(Description description) {
        synchronized (SHARED) {
            Repertoire repertoire = SHARED.get(description);
            if (repertoire == null) {
                repertoire = new Repertoire(description);
                SHARED.put(description, repertoire);
                if (SHARED.size() > MOST_SHARED) {
                    SHARED.remove(SHARED.keySet().iterator().next());
                }
            }
            return repertoire;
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
