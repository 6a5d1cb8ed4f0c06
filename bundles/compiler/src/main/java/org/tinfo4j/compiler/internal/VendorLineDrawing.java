package org.tinfo4j.compiler.internal;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.tinfo4j.description.Setting;

/** Builds {@code acsc} from XENIX's line-drawing capabilities, or from AIX's {@code box1}. */
final class VendorLineDrawing {
    private static final Map<String, String> XENIX =
            KnownNames.pairs("j OTG4 k OTG1 l OTG2 m OTG3 n OTGC q OTGH t OTGR u OTGL v OTGU w OTGD x OTGV");
    private static final String BOX_ORDER = "lqkxjmwuvtn";

    private VendorLineDrawing() {}

    static void apply(Draft entry, boolean isTermcap, Consumer<String> warnings) {
        StringBuilder pairs = new StringBuilder();
        String box = Objects.requireNonNullElse(entry.string("box1"), "");
        XENIX.forEach((line, name) -> {
            String glyph = isTermcap ? entry.string(name) : null;
            if (glyph != null && glyph.length() == 1) {
                pairs.append(line).append(glyph);
            }
        });
        for (int i = 0; !isTermcap && i < Math.min(box.length(), BOX_ORDER.length()); i++) {
            pairs.append(BOX_ORDER.charAt(i)).append(box.charAt(i));
        }
        if (!pairs.isEmpty()) {
            entry.set(Setting.string("acsc", Objects.requireNonNullElse(entry.string("acsc"), "") + pairs));
            entry.settings.remove("box1");
            warnings.accept("acsc was made from a vendor's line-drawing capabilities");
        }
    }
}
