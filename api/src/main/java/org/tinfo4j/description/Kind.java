package org.tinfo4j.description;

import java.util.List;

/** The type of a capability's value. */
public enum Kind {
    /** Present or not. */
    BOOLEAN,
    /** A number from 0 up. */
    NUMBER,
    /** Bytes, held as a string of one char per byte. */
    STRING;

    /** Returns the standard capabilities of this kind, in compiled order. */
    public List<Capability> capabilities() {
        if (this == BOOLEAN) {
            return List.<Capability>of(BooleanCapability.values());
        }
        return this == NUMBER
                ? List.<Capability>of(NumberCapability.values())
                : List.<Capability>of(StringCapability.values());
    }
}
