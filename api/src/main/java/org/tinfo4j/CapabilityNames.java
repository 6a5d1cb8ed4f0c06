package org.tinfo4j;

import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Kind;

/** One of the nine name arrays, as a view of the capabilities that is filled only when it is read. */
final class CapabilityNames extends AbstractList<String> {
    enum Spelling {
        TERMINFO,
        TERMCAP,
        LONG
    }

    private final Kind kind;
    private final Spelling spelling;
    private volatile @Nullable List<Capability> capabilities;

    CapabilityNames(Kind kind, Spelling spelling) {
        this.kind = kind;
        this.spelling = spelling;
    }

    @Override
    public String get(int index) {
        Capability capability = capabilities().get(index);
        return switch (spelling) {
            case TERMINFO -> capability.terminfoName();
            case TERMCAP -> capability.termcapName();
            case LONG -> capability.longName();
        };
    }

    @Override
    public int size() {
        return capabilities().size();
    }

    private List<Capability> capabilities() {
        List<Capability> all = capabilities;
        if (all == null) {
            all = kind.capabilities();
            capabilities = all;
        }
        return all;
    }
}
