package org.tinfo4j.compiler;

import org.tinfo4j.description.Setting;

/** Spells out what termcap takes for granted, or says through capabilities that terminfo has dropped. */
final class TermcapDefaults {
    private TermcapDefaults() {}

    static void apply(Draft entry) {
        if (entry.has("OTpt")) {
            entry.settings.putIfAbsent("it", Setting.number("it", 8));
            entry.supply("ht", delayed("\t", entry.number("OTdT")));
        }
        // A fragment, which has a + in its names, takes no defaults; an entry built on a whole one has them from there.
        if (entry.names.contains("+")
                || entry.uses.stream().anyMatch(use -> !use.value().contains("+"))) {
            return;
        }
        entry.supply("is3", entry.string("OTi2"));
        entry.supply("rs2", entry.string("OTrs"));
        entry.supply("cr", delayed("\r", entry.number("OTdC")));
        boolean backspaces = entry.has("OTbs") || entry.number("OTdB") > 0;
        entry.supply("cub1", backspaces ? delayed("\b", entry.number("OTdB")) : entry.string("OTbc"));
        supplyLineFeeds(entry);
        if (entry.has("OTxr") || entry.has("OTnc")) {
            entry.settings.remove("cr");
        }
        entry.supply("ht", delayed("\t", entry.number("OTdT")));
        entry.supply("bel", "\007");
        if (!entry.has("hc")) {
            entry.supply("kbs", "\b");
            entry.supply("kcub1", "\b");
            entry.supply("kcud1", "\n");
        }
    }

    private static void supplyLineFeeds(Draft entry) {
        String lineFeed = delayed("\n", entry.number("OTdN"));
        if (entry.has("OTNL")) {
            entry.supply("nel", lineFeed);
        }
        entry.supply("cud1", entry.has("OTnl") || entry.has("OTNL") ? entry.string("OTnl") : lineFeed);
        entry.supply("ind", entry.has("OTnl") || entry.has("OTNL") || entry.has("OTns") ? null : lineFeed);
        String down = entry.string(entry.has("ind") ? "ind" : "cud1");
        entry.supply("nel", entry.has("cr") && down != null ? entry.string("cr") + down : null);
    }

    private static String delayed(String sequence, int millis) {
        return millis > 0 ? sequence + "$<" + millis + ">" : sequence;
    }
}
