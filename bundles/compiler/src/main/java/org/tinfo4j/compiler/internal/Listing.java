package org.tinfo4j.compiler.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/**
 * An entry to be printed.
 *
 * @param settings by terminfo name; what is not there is absent
 */
public record Listing(String comments, String names, Map<String, Setting> settings, List<String> uses) {
    public static Listing of(Description description) {
        Map<String, Setting> settings = new HashMap<>();
        for (Setting setting : description.settings()) {
            // An extended name may also be a standard one of another type.
            settings.put(
                    isStandard(setting) || Capability.named(setting.name()).isEmpty()
                            ? setting.name()
                            : setting.kind() + setting.name(),
                    setting);
        }
        return new Listing("", description.names(), settings, List.of());
    }

    static boolean isStandard(Setting setting) {
        return Capability.named(setting.name())
                .filter(known -> known.kind() == setting.kind())
                .isPresent();
    }

    /** Whether it is one that {@code tic} stores without {@code -x}. */
    public static boolean isPortable(Setting setting) {
        return isStandard(setting)
                && !Finisher.isObsolete(Capability.named(setting.name()).orElseThrow());
    }

    public Listing with(Map<String, Setting> changed) {
        return new Listing(comments, names, changed, uses);
    }

    /** The settings of one kind that are present or cancelled: the standard ones by label, and then the extended. */
    List<Setting> sorted(Kind kind, Function<Capability, String> label) {
        return settings.values().stream()
                .filter(setting -> setting.kind() == kind && setting.state() != Setting.State.ABSENT)
                .sorted(Comparator.comparing((Setting setting) -> !isStandard(setting))
                        .thenComparing(setting -> labelOf(setting, label))
                        .thenComparing(Setting::name))
                .toList();
    }

    static String labelOf(Setting setting, Function<Capability, String> label) {
        return isStandard(setting)
                ? label.apply(Capability.named(setting.name()).orElseThrow())
                : setting.name();
    }
}
