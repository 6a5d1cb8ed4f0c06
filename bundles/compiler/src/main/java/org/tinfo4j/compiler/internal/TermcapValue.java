package org.tinfo4j.compiler.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A terminfo string in termcap's syntax, where termcap can say the same. */
final class TermcapValue {
    private static final Pattern DELAY = Pattern.compile("\\$<([0-9.*/]*)>");
    private static final Pattern LAST_DELAY = Pattern.compile("<([0-9.*]+)/?>$");
    private static final Pattern CONTROL = Pattern.compile("\\\\0([0-3][0-7])|\\\\\\\\|\\^.");
    private static final int MOST_CARETS = 10;
    private static final int MOST_BESIDE_CARETS = 3;

    /** The choice among three forms of a colour, of which the last serves for all. */
    private static final Pattern COLOR_CHOICE = Pattern.compile("%\\?%p1%\\{8}%<%t.*%e([34]8)[:;]5[:;]%p1%d%;");

    private static final String CONSTANT = "(%\\{\\d{1,3}}|%'[^\\\\]')";
    private static final Pattern CODE = Pattern.compile("%\\?" + CONSTANT + "%>%t" + CONSTANT + "%\\+%;|" + CONSTANT
            + "%\\+%c|%\\{10}%/%\\{16}%\\*%p\\d%\\{10}%m%\\+"
            + "|%\\{2}%\\*%-|%\\{(?:96|127)}%\\^|%p\\d|%0?\\dd|%(?:\\\\,|.)?|\\\\.|[^%]");

    private boolean sawFirst;
    private boolean swapped;
    private final Set<String> masks = new HashSet<>();

    private TermcapValue() {}

    /** Returns null if the string has a conversion that termcap lacks. */
    static @Nullable String of(String value, boolean takesParameters) {
        String spelled = SourceValue.spell(COLOR_CHOICE.matcher(value).replaceAll("$1;5;%p1%d"), false);
        Matcher delay = LAST_DELAY.matcher(spelled);
        StringBuilder out = new StringBuilder();
        TermcapValue state = new TermcapValue();
        for (Matcher code = CODE.matcher(DELAY.matcher(spelled).replaceAll("")); code.find(); ) {
            String translated =
                    takesParameters && code.group().startsWith("%") ? state.translate(code) : escaped(code.group());
            if (translated == null) {
                return null;
            }
            out.append(translated);
        }
        return withCarets(
                (delay.find() ? delay.group(1) : "") + out,
                !SourceValue.string(value).equals(SourceValue.spell(value, false)));
    }

    /** Control characters are carets in a string that has little else. */
    private static String withCarets(String text, boolean hasThemInTerminfo) {
        long controls = CONTROL.matcher(text)
                .results()
                .filter(part -> part.group(1) != null)
                .count();
        long others =
                text.replace("\\072", ":").replaceAll("\\\\(136|177)", "..").length() - 4 * controls;
        if (!hasThemInTerminfo && (controls > MOST_CARETS || others > MOST_BESIDE_CARETS)) {
            return text;
        }
        return CONTROL.matcher(text)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null
                                ? part.group()
                                : "^" + (char) (Integer.parseInt(part.group(1), 8) ^ 0x40)));
    }

    private static String escaped(String text) {
        return text.equals("\\^") ? "\\136" : text.replace("\\,", ",").replace(":", "\\072");
    }

    private @Nullable String translate(Matcher match) {
        String code = match.group();
        if (match.group(1) != null) {
            return "%>" + character(match.group(1)) + character(match.group(2));
        } else if (match.group(3) != null) {
            return "%+" + character(match.group(3));
        } else if (code.matches("%0?\\dd")) {
            return "%" + code.charAt(code.length() - 2);
        }
        return switch (code) {
            case "%%", "%d", "%i", "%s" -> code;
            case "%c" -> "%.";
            case "%{2}%*%-" -> "%D";
            case "%{96}%^" -> masks.add(code) ? "%n" : "";
            case "%{127}%^" -> masks.add(code) ? "%m" : "";
            case "%p1" -> {
                sawFirst = true;
                yield "";
            }
            case "%p2" -> {
                boolean swaps = !sawFirst && !swapped;
                swapped |= swaps;
                yield swaps ? "%r" : "";
            }
            default -> code.startsWith("%{10}%/") ? "%B" : null;
        };
    }

    private static String character(String constant) {
        int c = constant.charAt(1) == '{'
                ? Integer.parseInt(constant, 2, constant.length() - 1, 10) & 0xff
                : constant.charAt(2);
        if (c == ':' || c == '\\') {
            return "\\" + (char) c;
        }
        return c < ' ' || c == 0x7f
                ? "^" + (char) (c ^ 0x40)
                : c > 0x7f ? "\\" + Integer.toOctalString(c) : Character.toString(c);
    }
}
