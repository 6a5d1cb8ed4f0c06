package org.tinfo4j.internal.terminfo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.internal.template.Capabilities;

/** A description as termcap programs expect it: two-character ids, and the old capabilities that terminfo implies. */
public final class TermcapView {
    private static final List<Map<String, String>> NAMES_BY_CODE = namesByCode();

    private final Capabilities capabilities;
    private final Map<String, Setting> derived = new HashMap<>();
    private volatile @Nullable String up;
    private volatile @Nullable String backspace;

    public TermcapView(Capabilities capabilities) {
        this.capabilities = capabilities;
        Description description = capabilities.description();
        String left = description.string(StringCapability.CURSOR_LEFT).orElse(null);
        if (left != null) {
            deriveFlag("OTbs", left.equals("\b"));
            deriveString("OTbc", left.equals("\b") ? description.string("OTbc").orElse(null) : left);
        }
        deriveFlag("OTNL", capabilities.text(StringCapability.NEWLINE).equals("\n"));
        if (!description.has("OTi2")) {
            rename("is3", "OTi2");
        }
        if (!description.has("OTrs") && !description.has("rs1") && !description.has("rs3")) {
            rename("rs2", "OTrs");
        }
        if (!description.has("OTug") && description.has("xmc") && description.has("smul")) {
            derived.put("OTug", Setting.number("OTug", description.number("xmc").orElseThrow()));
        }
        deriveString("sgr0", TermcapReset.of(capabilities));
        up = string("up");
        backspace = string("bc");
    }

    private static List<Map<String, String>> namesByCode() {
        List<Map<String, String>> byKind = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Map<String, String> names = new HashMap<>();
            for (Capability capability : kind.capabilities()) {
                names.put(capability.termcapName(), capability.terminfoName());
            }
            byKind.add(names);
        }
        return byKind;
    }

    private void deriveFlag(String name, boolean value) {
        derived.put(name, value ? Setting.flag(name) : Setting.without(name, Kind.BOOLEAN, Setting.State.ABSENT));
    }

    private void deriveString(String name, @Nullable String value) {
        derived.put(
                name,
                value != null ? Setting.string(name, value) : Setting.without(name, Kind.STRING, Setting.State.ABSENT));
    }

    private void rename(String from, String to) {
        deriveString(to, capabilities.description().string(from).orElse(null));
        deriveString(from, null);
    }

    /** The terminfo name for an id, of which only the first two characters count. */
    public static String terminfoName(Kind kind, String id) {
        String code = id.length() < 2 ? "" : id.substring(0, 2);
        return NAMES_BY_CODE
                .get(kind.ordinal())
                .getOrDefault(code, Capability.named(code).isPresent() ? "" : code);
    }

    public boolean flag(String id) {
        return present(Kind.BOOLEAN, id) != null;
    }

    public int number(String id) {
        Setting setting = present(Kind.NUMBER, id);
        return setting == null ? -1 : setting.number();
    }

    public @Nullable String string(String id) {
        Setting setting = present(Kind.STRING, id);
        if (setting != null
                && !derived.containsKey(setting.name())
                && Capability.named(setting.name()).orElse(null) instanceof StringCapability capability) {
            return capabilities.text(capability); // the instance by which tputs knows the bell and the flash
        }
        return setting == null ? null : setting.text();
    }

    private @Nullable Setting present(Kind kind, String id) {
        String name = terminfoName(kind, id);
        Setting setting = derived.containsKey(name)
                ? derived.get(name)
                : capabilities.description().setting(kind, name).orElse(null);
        return setting != null && setting.isPresent() ? setting : null;
    }

    public @Nullable String up() {
        return up;
    }

    public void up(@Nullable String motion) {
        up = motion;
    }

    public @Nullable String backspace() {
        return backspace;
    }

    public void backspace(@Nullable String motion) {
        backspace = motion;
    }
}
