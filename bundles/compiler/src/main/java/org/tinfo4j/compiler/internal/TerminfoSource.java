package org.tinfo4j.compiler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/** Writes an entry in terminfo's syntax. */
public record TerminfoSource(boolean extended, Naming naming, Layout layout) {
    public String print(Listing listing) {

        List<List<String>> groups = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            groups.add(listing.sorted(kind, naming.order).stream()
                    .filter(setting -> extended
                            || (Listing.isStandard(setting)
                                    && (naming != Naming.TERMINFO
                                            || !setting.name().startsWith("OT"))))
                    .map(setting -> Listing.labelOf(setting, naming.label) + suffix(setting))
                    .collect(Collectors.toCollection(ArrayList::new)));
        }
        listing.uses().forEach(name -> groups.get(groups.size() - 1).add("use=" + name));
        return layout.fill(listing.names(), groups, false);
    }

    private String suffix(Setting setting) {
        if (!setting.isPresent()) {
            return "@";
        }
        return switch (setting.kind()) {
            case BOOLEAN -> "";
            case NUMBER -> "#" + SourceValue.number(setting.number());
            case STRING -> "=" + naming.spell(setting.text());
        };
    }
}
