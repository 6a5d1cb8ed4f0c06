package org.tinfo4j.compiler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/**
 * Writes an entry in termcap's syntax. Unless it is unlimited, the less useful parts go until it fits the buffer that
 * old termcap libraries have, and a comment names each.
 */
public final class TermcapSource {
    private static final int LIMIT = 1023;
    private static final String TO_FIT = " to fit entry within " + LIMIT + " bytes)\n";
    private static final String LINES = "lmkjtuvwqxn";

    private final Listing listing;
    private final Map<String, Setting> settings;
    private final Function<Map<String, Setting>, String> reset;
    private final boolean extended;
    private final Layout layout;
    private final StringBuilder comments = new StringBuilder();
    private boolean beyondBsd;
    private boolean keepsUntranslatable = true;

    private TermcapSource(
            Listing listing,
            Function<Map<String, Setting>, String> reset,
            boolean extended,
            boolean beyondBsd,
            Layout layout) {
        this.reset = reset;
        this.listing = listing;
        this.extended = extended;
        this.beyondBsd = beyondBsd;
        this.layout = layout;
        settings = new HashMap<>(listing.settings());
    }

    /**
     * Prints an entry.
     *
     * @param reset works out termcap's {@code me} from the settings that are left
     * @param beyondBsd whether it has the capabilities that only terminfo ever had
     */
    public static String print(
            Listing listing,
            Function<Map<String, Setting>, String> reset,
            boolean extended,
            boolean beyondBsd,
            boolean unlimited,
            Layout layout) {
        TermcapSource source = new TermcapSource(listing, reset, extended, beyondBsd, layout);
        source.deriveObsolete();
        source.deriveReset();
        if (!beyondBsd) {
            source.dropLineDrawing();
        }
        if (!unlimited) {
            source.shorten();
        }
        return source.comments + source.format();
    }

    private boolean has(String name) {
        return settings.containsKey(name) && settings.get(name).isPresent();
    }

    private String text(String name) {
        return settings.containsKey(name) ? settings.get(name).text() : "";
    }

    private void deriveObsolete() {
        rename("is3", "OTi2", true);
        rename("rs2", "OTrs", !has("rs1") && !has("rs3"));
        Setting cookies = settings.get("xmc");
        if (cookies != null && has("smul") && !has("OTug")) {
            settings.put("OTug", new Setting("OTug", Kind.NUMBER, cookies.state(), cookies.number(), ""));
        }
        settings.remove("OTNL");
        if (text("nel").equals("\n")) {
            settings.put("OTNL", Setting.flag("OTNL"));
        }
        // Termcap's programs insert only if there is a mode for it, be that empty.
        for (String mode : has("ich") || has("ich1") ? List.of("smir", "rmir") : List.<String>of()) {
            if (!settings.containsKey(mode) || settings.get(mode).state() == Setting.State.ABSENT) {
                settings.put(mode, Setting.string(mode, ""));
            }
        }
    }

    private void deriveReset() {
        if (has("sgr0")) {
            settings.put("sgr0", Objects.requireNonNull(listing.settings().get("sgr0")));
            settings.put("sgr0", Setting.string("sgr0", reset.apply(settings)));
        }
    }

    private void rename(String name, String obsolete, boolean fits) {
        if (fits && has(name) && !has(obsolete)) {
            settings.put(obsolete, Setting.string(obsolete, text(name)));
            settings.remove(name);
        }
    }

    /** Without {@code acsc}, a program takes the other character set to be the VT100's. */
    private void dropLineDrawing() {
        String pairs = text("acsc");
        boolean isOther = false;
        for (int i = 0; i + 1 < pairs.length(); i += 2) {
            isOther |= LINES.indexOf(pairs.charAt(i)) >= 0 && pairs.charAt(i) != pairs.charAt(i + 1);
        }
        if (isOther) {
            settings.keySet().removeAll(Set.of("smacs", "rmacs"));
            deriveReset();
            comments.append("# (rmacs/smacs removed for consistency)\n");
        }
    }

    private int excess() {
        return format().length() - 1 - LIMIT;
    }

    private void shorten() {
        if (excess() > 0) {
            keepsUntranslatable = false;
            comments.append("# (untranslatable capabilities removed" + TO_FIT);
        }
        boolean hadExtended = false;
        for (Setting setting :
                excess() > 0 ? listing.sorted(Kind.STRING, Capability::termcapName) : List.<Setting>of()) {
            if (extended && !Listing.isStandard(setting) && setting.isPresent()) {
                hadExtended = true;
                if (setting.name().length() <= 2 && excess() > 0) {
                    remove(setting.name());
                }
            }
        }
        if (!hadExtended && excess() > 0 && has("sgr")) {
            remove("sgr");
        }
        if (excess() > 0 && has("acsc")) {
            dropLineDrawing();
            remove("acsc");
        }
        if (excess() > 0) {
            beyondBsd = false;
            comments.append("# (terminfo-only capabilities suppressed" + TO_FIT);
        }
        dropFunctionKeys();
        if (excess() > 0) {
            comments.append("# WARNING: this entry, " + (LIMIT + excess())
                    + " bytes long, may core-dump older termcap libraries!\n");
        }
    }

    private void remove(String name) {
        settings.remove(name);
        comments.append("# (" + name + " removed" + TO_FIT);
    }

    /** The highest go first, each counted as its value and five bytes around it. */
    private void dropFunctionKeys() {
        int left = excess();
        boolean dropped = false;
        for (int number = left > 0 ? 9 : -1; number >= 0 && left >= 0; number--) {
            if (has("kf" + number)) {
                left -= text("kf" + number).length() + 5;
                settings.remove("kf" + number);
                dropped = true;
            }
        }
        comments.append(dropped ? "# (some function-key capabilities suppressed" + TO_FIT : "");
    }

    private String format() {
        List<List<String>> groups = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<String> fields = new ArrayList<>();
            for (Setting setting : listing.with(settings).sorted(kind, Capability::termcapName)) {
                String code = Listing.labelOf(setting, Capability::termcapName);
                boolean isWanted = Listing.isStandard(setting)
                        ? beyondBsd || KnownNames.BSD_CODES.contains(code)
                        : extended && beyondBsd && (kind != Kind.STRING || code.length() <= 2);
                String field = isWanted ? field(code, setting) : null;
                if (field != null) {
                    fields.add(field);
                }
            }
            groups.add(fields);
        }
        listing.uses().forEach(name -> groups.get(groups.size() - 1).add("tc=" + name));
        return layout.fill(listing.names().replace(':', '='), groups, true);
    }

    private @Nullable String field(String code, Setting setting) {
        if (!setting.isPresent() || setting.kind() != Kind.STRING) {
            return code + (!setting.isPresent() ? "@" : setting.kind() == Kind.NUMBER ? "#" + setting.number() : "");
        }
        boolean takesParameters = Listing.isStandard(setting)
                ? KnownNames.TAKING_PARAMETERS.contains(setting.name())
                : setting.text().contains("%p");
        String value = TermcapValue.of(setting.text(), takesParameters);
        if (value != null) {
            return code + "=" + value;
        }
        return keepsUntranslatable
                ? ".." + code + "=" + SourceValue.string(setting.text()).replace(":", "\\:")
                : null;
    }
}
