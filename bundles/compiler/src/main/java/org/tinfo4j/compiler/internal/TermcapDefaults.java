package org.tinfo4j.compiler.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tinfo4j.description.Setting;

/** Says outright what a termcap entry leaves implied: the usual control characters, and what its obsolete fields mean. */
final class TermcapDefaults {
    /** For each code that {@code ko} may list, the key that sends the same string. */
    private static final Map<String, String> KEYS_BY_CODE = KnownNames.pairs(
            "al il1:kil1 bt cbt:kcbt cd ed:ked ce el:kel cl clear:kclr dc dch1:kdch1 dl dl1:kdl1 do cud1:kcud1 ei rmir:krmir "
                    + "ho home:khome ic ich1:kich1 im smir:kIC le cub1:kcub1 nd cuf1:kcuf1 nl OTnl:kent st hts:khts up cuu1:kcuu1");

    private final Draft entry;

    private TermcapDefaults(Draft entry) {
        this.entry = entry;
    }

    static void apply(Draft entry) {
        TermcapDefaults defaults = new TermcapDefaults(entry);
        // An entry that continues a whole one gets the rest from there. A plus in a name marks a mere fragment.
        if (!entry.names.contains("+")
                && entry.uses.stream().allMatch(use -> use.value().contains("+"))) {
            entry.supply("is3", entry.string("OTi2"));
            entry.supply("rs2", entry.string("OTrs"));
            entry.supply("bel", "\007");
            entry.supply("ht", defaults.control("\t", "OTdT"));
            defaults.supplyMotion();
            defaults.supplyKeys();
        }
        if (entry.has("smacs") && entry.has("rmacs")) {
            entry.supply("acsc", LineDrawingDefault.VT100);
        }
        if (entry.has("OTpt")) {
            entry.settings.putIfAbsent("it", Setting.number("it", 8));
            entry.supply("ht", "\t");
        }
    }

    private void supplyMotion() {
        String newline = control("\n", "OTdN");
        String otherNewline = entry.string("OTnl");
        boolean returnsToo = entry.has("OTNL");
        entry.supply("cr", control("\r", "OTdC"));
        entry.supply(
                "cub1", entry.has("OTbs") || entry.number("OTdB") > 0 ? control("\b", "OTdB") : entry.string("OTbc"));
        entry.supply("cud1", otherNewline != null || returnsToo ? otherNewline : newline);
        boolean scrollsUnsaid = !entry.has("OTns") && !entry.settings.containsKey("ind");
        if (scrollsUnsaid && otherNewline != null) {
            entry.set(Setting.string("cud1", otherNewline));
        } else if (scrollsUnsaid && !returnsToo) {
            entry.supply("ind", newline);
        }

        String back = entry.string("cr");
        String down = entry.has("ind") ? entry.string("ind") : entry.string("cud1");
        entry.supply("nel", returnsToo ? newline : back == null || down == null ? null : back + down);
        if (entry.has("OTnc") || entry.has("OTxr")) {
            entry.settings.remove("cr"); // It does not work alone.
        }
    }

    private void supplyKeys() {
        String[] codes = Objects.requireNonNullElse(entry.string("OTko"), "").split(",", -1);
        // ncurses reads a code only if a comma follows it.
        for (int i = 0; i < codes.length - 1; i++) {
            String[] sentAndKey = KEYS_BY_CODE.getOrDefault(codes[i], ":").split(":", -1);
            String sent = entry.string(sentAndKey[0]);
            entry.supply(sentAndKey[1], sent == null ? null : sent.replaceAll("\\$<[^>]*>", ""));
        }
        if (entry.has("kIC") && List.of(codes).contains("im") && !entry.settings.containsKey("kich1")) {
            entry.supply("kich1", entry.string("kIC")); // With only one key for inserting, it is the unshifted one.
            entry.settings.remove("kIC");
        }
        if (!entry.has("hc")) {
            entry.supply("kbs", "\b");
            entry.supply("kcub1", "\b");
            entry.supply("kcud1", "\n");
        }
    }

    private String control(String character, String delay) {
        return entry.number(delay) > 0 ? character + "$<" + entry.number(delay) + ">" : character;
    }
}
