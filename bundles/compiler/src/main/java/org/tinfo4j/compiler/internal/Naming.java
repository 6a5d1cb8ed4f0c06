package org.tinfo4j.compiler.internal;

import java.util.function.Function;
import org.tinfo4j.description.Capability;

/** What capabilities are called in a listing, and in which order they come. */
public enum Naming {
    TERMINFO(Capability::terminfoName, Capability::terminfoName),
    /** What {@code infocmp -I} does. */
    TERMINFO_IN_LONG_ORDER(Capability::terminfoName, Capability::longName),
    LONG(Capability::longName, Capability::longName),
    TERMCAP(Capability::termcapName, Capability::termcapName);

    @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
    final Function<Capability, String> label;

    @SuppressWarnings("ImmutableEnumChecker")
    final Function<Capability, String> order;

    Naming(Function<Capability, String> label, Function<Capability, String> order) {
        this.label = label;
        this.order = order;
    }

    String spell(String value) {
        return this == LONG || this == TERMCAP ? SourceValue.forReading(value) : SourceValue.string(value);
    }
}
