package org.tinfo4j.description;

import java.util.Locale;
import java.util.Optional;

/** One of the 497 capabilities that terminfo(5) defines. Extended capabilities are known by name alone. */
public sealed interface Capability permits BooleanCapability, NumberCapability, StringCapability {
    /** Returns the type of the capability's value. */
    Kind kind();

    /** Returns the name in terminfo source, such as {@code cup}. */
    String terminfoName();

    /** Returns the two-character termcap code, such as {@code cm}. */
    String termcapName();

    /** Returns the constant's name. */
    String name();

    /** Returns the place among the capabilities of its kind in a compiled entry. */
    int ordinal();

    /** Returns the C variable name, such as {@code cursor_address}. */
    default String longName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the standard capability with this terminfo name. */
    static Optional<Capability> named(String terminfoName) {
        return Optional.ofNullable(CapabilityIndex.BY_NAME.get(terminfoName));
    }
}
