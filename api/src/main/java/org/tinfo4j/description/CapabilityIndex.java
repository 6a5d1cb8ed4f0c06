package org.tinfo4j.description;

import java.util.HashMap;
import java.util.Map;

/** Built on first use: a program that only uses the enums never pays for it. */
final class CapabilityIndex {
    static final Map<String, Capability> BY_NAME = new HashMap<>(1024);

    static {
        for (Kind kind : Kind.values()) {
            for (Capability capability : kind.capabilities()) {
                BY_NAME.put(capability.terminfoName(), capability);
            }
        }
    }

    private CapabilityIndex() {}
}
