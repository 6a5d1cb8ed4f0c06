package org.tinfo4j.internal.template;

import org.jspecify.annotations.Nullable;

/** The templates of strings that callers pass to {@code tparm}: a fixed number of slots, the newest wins. */
public final class TemplateCache {
    private static final int SLOTS = 512;
    private static final int LONGEST_CACHED = 1024;
    // Unsynchronised: a template's fields are final, so a race costs a second compilation at worst.
    private static final @Nullable Template[] TEMPLATES = new Template[SLOTS];

    private TemplateCache() {}

    public static Template get(String source) {
        int hash = source.hashCode();
        int slot = (hash ^ (hash >>> 16)) & (SLOTS - 1);
        Template template = TEMPLATES[slot];
        if (template == null || !template.source().equals(source)) {
            template = new Template(source);
            if (source.length() <= LONGEST_CACHED) {
                TEMPLATES[slot] = template;
            }
        }
        return template;
    }
}
