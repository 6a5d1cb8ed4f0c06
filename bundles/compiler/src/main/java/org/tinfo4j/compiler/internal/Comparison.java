package org.tinfo4j.compiler.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/**
 * Compares two descriptions as {@code infocmp} does.
 *
 * @param terse whether headings are left out, and absence is told from cancellation
 */
public record Comparison(boolean extended, Naming naming, boolean terse) {
    /** ncurses compares these too, unless the names are the usual ones. */
    private static final Set<String> FIRST_OBSOLETE = Set.of("OTbs", "OTug", "OTi2");

    /** Which capabilities to list. */
    public enum Question {
        DIFFERENT,
        COMMON,
        IN_NEITHER
    }

    public String answer(Question question, Description one, Description other) {
        StringBuilder out = new StringBuilder();
        for (Kind kind : Kind.values()) {
            out.append(terse ? "" : "    comparing " + kind.name().toLowerCase(Locale.ROOT) + "s.\n");
            for (String name : names(kind, one, other)) {
                String line = line(question, setting(one, kind, name), setting(other, kind, name));
                out.append(line.isEmpty() ? "" : "\t" + line + ".\n");
            }
        }
        return out.append(question == Question.IN_NEITHER ? "\t!use.\n" : "").toString();
    }

    private String line(Question question, Setting one, Setting other) {
        String name = Listing.labelOf(one, naming.label);
        boolean isFlag = one.kind() == Kind.BOOLEAN;
        boolean same = value(one).equals(value(other));
        boolean inNeither = one.state() == Setting.State.ABSENT && other.state() == Setting.State.ABSENT;
        return switch (question) {
            case DIFFERENT -> same ? "" : name + ": " + value(one) + (isFlag && !terse ? ":" : ", ") + value(other);
            case COMMON ->
                same && (one.isPresent() || isFlag || (terse && !inNeither))
                        ? name + "= " + (one.kind() == Kind.STRING && !one.isPresent() ? "''" : value(one))
                        : "";
            case IN_NEITHER -> inNeither && !isFlag ? "!" + name : "";
        };
    }

    /** The standard names in order, then the extended ones that either description declares. */
    private List<String> names(Kind kind, Description one, Description other) {
        Stream<String> standard = kind.capabilities().stream()
                .filter(capability -> extended
                        || (naming != Naming.TERMINFO && FIRST_OBSOLETE.contains(capability.terminfoName()))
                        || !Finisher.isObsolete(capability))
                .sorted(Comparator.comparing(naming.order))
                .map(Capability::terminfoName);
        Stream<String> declared = Stream.concat(one.settings().stream(), other.settings().stream())
                .filter(setting -> extended && setting.kind() == kind && !Listing.isStandard(setting))
                .map(Setting::name)
                .distinct()
                .sorted();
        return Stream.concat(standard, declared).toList();
    }

    private static Setting setting(Description description, Kind kind, String name) {
        return description.setting(kind, name).orElseGet(() -> Setting.without(name, kind, Setting.State.ABSENT));
    }

    private String value(Setting setting) {
        if (setting.kind() == Kind.BOOLEAN) {
            return setting.isPresent() ? "T" : "F";
        } else if (!setting.isPresent()) {
            return !terse ? "NULL" : setting.state() == Setting.State.ABSENT ? "-" : "@";
        } else if (setting.kind() == Kind.NUMBER) {
            return Integer.toString(setting.number());
        }
        return "'" + naming.spell(setting.text()) + "'";
    }
}
