package org.tinfo4j.compiler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Setting;

/** An entry's own settings by name, before its {@code use=} fields are resolved. */
final class Draft {
    final String names;
    final int offset;
    /** The comment lines before it. */
    final String comments;

    final List<Field> uses = new ArrayList<>();
    final Map<String, Setting> settings = new HashMap<>();

    Draft(String names, int offset, String comments) {
        this.comments = comments;
        this.names = names;
        this.offset = offset;
    }

    String name() {
        return names.split("\\|", -1)[0];
    }

    void set(Setting setting) {
        settings.put(setting.name(), setting);
    }

    boolean has(String name) {
        Setting setting = settings.get(name);
        return setting != null && setting.isPresent();
    }

    /** Null unless present. */
    @Nullable
    String string(String name) {
        Setting setting = settings.get(name);
        return setting != null && setting.isPresent() ? setting.text() : null;
    }

    int number(String name) {
        Setting setting = settings.get(name);
        return setting == null ? 0 : setting.number();
    }

    /** Sets a string unless the entry sets or cancels it itself. */
    void supply(String name, @Nullable String value) {
        if (value != null) {
            settings.putIfAbsent(name, Setting.string(name, value));
        }
    }
}
