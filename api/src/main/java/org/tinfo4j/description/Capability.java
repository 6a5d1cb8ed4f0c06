package org.tinfo4j.description;

import java.util.Locale;
import java.util.Optional;

/** One of the 497 capabilities that terminfo(5) defines. Extended capabilities are known by name alone. */
public sealed interface Capability permits BooleanCapability, NumberCapability, StringCapability {
    /** The type of the capability's value. */
    Kind kind();

    /** The name in terminfo source, such as {@code cup}. */
    String terminfoName();

    /** The two-character termcap code, such as {@code cm}. */
    String termcapName();

    /** The constant's name. */
    String name();

    /** The place among the capabilities of its kind in a compiled entry. */
    int ordinal();

    /** The C variable name, such as {@code cursor_address}. */
    default String longName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The standard capability with this terminfo name. */
    static Optional<Capability> named(String terminfoName) {
        return Optional.ofNullable(CapabilityIndex.BY_NAME.get(terminfoName));
    }
}
