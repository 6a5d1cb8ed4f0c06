package org.tinfo4j.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Term;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/** Gives the fields of an entry their meaning as capabilities. */
final class FieldReader {
    private static final Map<String, String> VENDOR_NAMES =
            Map.of("font0", "s0ds", "font1", "s1ds", "font2", "s2ds", "font3", "s3ds", "kbtab", "kcbt", "ksel", "kslt");
    private static final Map<String, Capability> BY_LONG_NAME = new HashMap<>();
    private static final Map<String, List<Capability>> BY_CODE = new HashMap<>();

    static {
        for (Kind kind : Kind.values()) {
            for (Capability capability : kind.capabilities()) {
                BY_LONG_NAME.put(capability.longName(), capability);
                BY_CODE.computeIfAbsent(capability.termcapName(), code -> new ArrayList<>())
                        .add(0, capability);
            }
        }
    }

    private final SourceText source;
    private final boolean extended;
    private final Consumer<String> warnings;

    FieldReader(SourceText source, boolean extended, Consumer<String> warnings) {
        this.source = source;
        this.extended = extended;
        this.warnings = warnings;
    }

    Draft read(SourceScanner.Entry entry) {
        Draft draft = new Draft(entry.names(), entry.offset());
        for (Field field : entry.fields()) {
            if (field.name().equals("use") || field.name().equals("tc")) {
                if (field.value().isEmpty() || field.marker() != '=') {
                    throw source.error(field.offset(), field.name() + " needs a terminal's name");
                }
                draft.uses.add(field);
                continue;
            }
            Capability known = entry.isTermcap() ? byCode(field) : byName(field.name());
            if (known == null && !extended) {
                warn(draft, field, "unknown capability '" + field.name() + "'");
            } else if (known != null && field.kind() != null && field.kind() != known.kind()) {
                warn(
                        draft,
                        field,
                        "wrong type used for " + known.kind().name().toLowerCase(Locale.ROOT) + " capability '"
                                + field.name() + "'");
            } else {
                draft.set(setting(field, known, entry.isTermcap()));
            }
        }
        if (entry.isTermcap()) {
            TermcapDefaults.apply(draft);
        }
        return draft;
    }

    private static @Nullable Capability byName(String name) {
        return Capability.named(VENDOR_NAMES.getOrDefault(name, name)).orElse(BY_LONG_NAME.get(name));
    }

    /** A few codes serve for two capabilities, which the field's form tells apart. */
    private static @Nullable Capability byCode(Field field) {
        List<Capability> candidates = BY_CODE.getOrDefault(field.name(), List.of());
        for (Capability candidate : candidates) {
            if (candidate.kind() == field.kind()) {
                return candidate;
            }
        }
        return candidates.isEmpty() ? byName(field.name()) : candidates.get(0);
    }

    private Setting setting(Field field, @Nullable Capability known, boolean isTermcap) {
        String name = known == null ? field.name() : known.terminfoName();
        if (field.marker() == '@') {
            return Setting.without(name, known == null ? Kind.STRING : known.kind(), Setting.State.CANCELLED);
        }
        if (field.marker() != '=') {
            return field.marker() == '#' ? Setting.number(name, number(field)) : Setting.flag(name);
        }
        String value = isTermcap ? TermcapString.toTerminfo(name, field.value()) : field.value();
        if (value.contains("%p") && Term.tiscan_s(null, null, value) != Term.OK) {
            throw source.error(field.offset(), name + ": a % width or precision is past the limit of 10,000");
        }
        return Setting.string(name, value);
    }

    private int number(Field field) {
        String digits = field.value();
        try {
            if (!digits.isEmpty() && Character.isDigit(digits.charAt(0))) {
                return Integer.decode(digits);
            }
        } catch (NumberFormatException e) {
            // Reported below, with the other forms that are no number.
        }
        throw source.error(
                field.offset() + field.name().length() + 1,
                field.name() + ": '" + digits + "' is not a decimal, octal or hexadecimal number up to 2147483647");
    }

    private void warn(Draft draft, Field field, String message) {
        warnings.accept(source.describe(field.offset(), "terminal '" + draft.name() + "': " + message));
    }
}
