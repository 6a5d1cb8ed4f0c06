package org.tinfo4j.input;

import java.util.Locale;
import java.util.Set;

/** The words in which events describe themselves. */
final class EventText {
    private EventText() {}

    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    static String prefix(Set<Modifier> modifiers) {
        StringBuilder prefix = new StringBuilder();
        for (Modifier modifier : Modifier.values()) {
            prefix.append(modifiers.contains(modifier) ? name(modifier) + "+" : "");
        }
        return prefix.toString();
    }

    static String printable(String text) {
        StringBuilder printable = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\033\n\r\t".indexOf(c);
            if (named >= 0) {
                printable.append('\\').append("Enrt".charAt(named));
            } else if (Character.isISOControl(c)) {
                printable.append(String.format("\\%03o", (int) c));
            } else {
                printable.append(c);
            }
        }
        return printable.toString();
    }
}
