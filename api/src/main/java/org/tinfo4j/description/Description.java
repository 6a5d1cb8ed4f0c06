package org.tinfo4j.description;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The capabilities of one type of terminal. Immutable; two descriptions are equal when they compile to the same bytes.
 *
 * <p>A string value has one char per byte, and still holds its {@code %} parameters and {@code $<>} delays.
 */
public final class Description {
    /** The size of the largest compiled entry, in bytes. */
    public static final int MAX_COMPILED_SIZE = 32_768;

    private final byte[] data;
    private final String names;
    private final Section standard;
    private final @Nullable Section extended;

    private Description(byte[] data) {
        CompiledFormat.requireWithinLimit(data.length);
        if (data.length < CompiledFormat.HEADER_SIZE) {
            throw new DescriptionException("truncated: " + data.length + " bytes are too few for a header");
        }
        int magic = Section.int16(data, 0);
        if (magic != CompiledFormat.MAGIC_16_BIT && magic != CompiledFormat.MAGIC_32_BIT) {
            throw new DescriptionException("not a compiled terminfo entry: bad magic number");
        }
        int numberWidth = magic == CompiledFormat.MAGIC_16_BIT ? 2 : 4;
        int namesSize = Section.size(data, 2, "size of names");
        this.data = data;
        standard = new Section(data, numberWidth, 4, CompiledFormat.HEADER_SIZE + namesSize, false);
        String field = new String(data, CompiledFormat.HEADER_SIZE, namesSize, ISO_8859_1);
        names = field.indexOf(0) < 0 ? field : field.substring(0, field.indexOf(0));
        int rest = Section.even(standard.end());
        int valuesAt = rest + CompiledFormat.EXTENDED_HEADER_SIZE;
        if (rest < data.length && valuesAt > data.length) {
            throw new DescriptionException("truncated: the header of the extended capabilities is cut short");
        }
        extended = rest < data.length ? new Section(data, numberWidth, rest, valuesAt, true) : null;
    }

    /**
     * Reads an entry in either compiled format of term(5).
     *
     * @throws DescriptionException if it is truncated, corrupt or too large
     */
    public static Description fromBytes(byte[] compiled) {
        return new Description(compiled.clone());
    }

    /** Starts an empty description with {@code names} as in source: {@code name|alias|Long name}. */
    public static Builder builder(String names) {
        return new Builder(names);
    }

    /** Starts a description that differs from this one. */
    public Builder toBuilder() {
        Builder builder = new Builder(names);
        for (Setting setting : settings()) {
            builder.set(setting);
        }
        return builder;
    }

    /** Returns the compiled entry, as ncurses reads it. */
    public byte[] toBytes() {
        return data.clone();
    }

    /** All names as in source, joined by {@code |}. */
    public String names() {
        return names;
    }

    /** Returns the primary name. */
    public String name() {
        int bar = names.indexOf('|');
        return bar < 0 ? names : names.substring(0, bar);
    }

    /** Returns the names between the primary and the long one. */
    public List<String> aliases() {
        List<String> all = List.of(names.split("\\|", -1));
        return all.size() < 3 ? List.of() : all.subList(1, all.size() - 1);
    }

    /** Returns the last name, which describes the terminal in words. */
    public String longName() {
        return names.substring(names.lastIndexOf('|') + 1);
    }

    /** Returns whether a standard capability of any kind has a value. */
    public boolean has(Capability capability) {
        return standard.value(capability.kind(), capability.ordinal()) >= 0;
    }

    /** Returns whether the standard or extended capability of this terminfo name has a value. */
    public boolean has(String name) {
        for (Kind kind : Kind.values()) {
            if (present(kind, name) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the value of a standard number. */
    public OptionalInt number(NumberCapability capability) {
        int value = standard.value(Kind.NUMBER, capability.ordinal());
        return value < 0 ? OptionalInt.empty() : OptionalInt.of(value);
    }

    /** Returns the value of the standard or extended number of this terminfo name. */
    public OptionalInt number(String name) {
        Setting setting = present(Kind.NUMBER, name);
        return setting == null ? OptionalInt.empty() : OptionalInt.of(setting.number());
    }

    /** Returns the value of a standard string. */
    public Optional<String> string(StringCapability capability) {
        int offset = standard.value(Kind.STRING, capability.ordinal());
        return offset < 0 ? Optional.empty() : Optional.of(standard.string(offset));
    }

    /** Returns the value of the standard or extended string of this terminfo name. */
    public Optional<String> string(String name) {
        Setting setting = present(Kind.STRING, name);
        return setting == null ? Optional.empty() : Optional.of(setting.text());
    }

    /** Returns what is said of a capability; empty if it is neither standard nor declared here as one of that kind. */
    public Optional<Setting> setting(Kind kind, String name) {
        Capability capability = CapabilityIndex.BY_NAME.get(name);
        if (capability != null && capability.kind() == kind) {
            return Optional.of(standard.setting(name, kind, capability.ordinal()));
        }
        int index = extended == null ? -1 : extended.indexOf(kind, name);
        return extended == null || index < 0 ? Optional.empty() : Optional.of(extended.setting(name, kind, index));
    }

    /** Returns the standard capabilities that are present or cancelled, then all extended ones, each in compiled order. */
    public List<Setting> settings() {
        List<Setting> settings = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (Capability capability : kind.capabilities()) {
                if (standard.value(kind, capability.ordinal()) != CompiledFormat.ABSENT) {
                    settings.add(standard.setting(capability.terminfoName(), kind, capability.ordinal()));
                }
            }
        }
        for (Kind kind : Kind.values()) {
            for (int i = 0; extended != null && i < extended.count(kind); i++) {
                settings.add(extended.setting(extended.name(kind, i), kind, i));
            }
        }
        return Collections.unmodifiableList(settings);
    }

    private @Nullable Setting present(Kind kind, String name) {
        Setting setting = setting(kind, name).orElse(null);
        return setting != null && setting.isPresent() ? setting : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Description that && Arrays.equals(data, that.data);
    }

    @Override
    public int hashCode() {
        return 31 * names.hashCode() + data.length;
    }

    @Override
    public String toString() {
        return names;
    }

    /** Collects capabilities for a new description. A later setting replaces an earlier one. */
    public static final class Builder {
        // Sorted, because ncurses expects extended names in order.
        private final Map<String, Setting> settings = new TreeMap<>();
        private String names;

        private Builder(String names) {
            this.names = names;
        }

        /** Replaces the names: {@code name|alias|Long name}. */
        public Builder names(String names) {
            this.names = names;
            return this;
        }

        /** Sets, cancels or clears a capability. A name that is not standard makes an extended one. */
        public Builder set(Setting setting) {
            settings.put(setting.name() + '\0' + setting.kind(), setting);
            return this;
        }

        /** Sets a boolean. */
        public Builder flag(String name) {
            return set(Setting.flag(name));
        }

        /** Sets a number. */
        public Builder number(String name, int value) {
            return set(Setting.number(name, value));
        }

        /** Sets a string of one char per byte. */
        public Builder string(String name, String value) {
            return set(Setting.string(name, value));
        }

        /** Removes a capability. */
        public Builder remove(String name) {
            for (Kind kind : Kind.values()) {
                settings.remove(name + '\0' + kind);
            }
            return this;
        }

        /**
         * Makes the description.
         *
         * @throws DescriptionException if it does not fit a compiled entry
         */
        public Description build() {
            CompiledFormat.requireBytes("names", names);
            return new Description(CompiledWriter.write(names, settings.values()));
        }
    }
}
