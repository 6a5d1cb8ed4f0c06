package org.tinfo4j.compiler.internal;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Translates a termcap string: its leading delay becomes a trailing one, and each conversion names its parameter. */
final class TermcapString {
    private static final Pattern DELAY = Pattern.compile("\\d[\\d.]*\\*?");
    private static final Pattern CODE = Pattern.compile("%(?:>..|[-+].|0?[23]|.|$)", Pattern.DOTALL);

    /** What has been done to the parameter whose turn it is, as terminfo code that leaves it on the stack. */
    private @Nullable String adjusted;

    private String mask = "";
    private int turn = 1;
    private boolean swapped;

    private TermcapString() {}

    static String toTerminfo(String name, String value, Consumer<String> warnings) {
        // These hold characters to draw with, of which a digit is one.
        boolean isGlyphs = name.equals("acsc") || name.equals("fln") || name.startsWith("OTG");
        Matcher delay = DELAY.matcher(value);
        boolean hasDelay = !isGlyphs && delay.lookingAt();
        String body = hasDelay ? value.substring(delay.end()) : value;
        if (KnownNames.TAKING_PARAMETERS.contains(name)) {
            TermcapString state = new TermcapString();
            body = CODE.matcher(body)
                    .replaceAll(code -> Matcher.quoteReplacement(state.translate(code.group(), warnings)));
        }
        return hasDelay ? body + "$<" + delay.group() + "/>" : body;
    }

    private String translate(String code, Consumer<String> warnings) {
        char letter = code.length() < 2 ? 0 : code.charAt(1);
        if (code.matches("%0?[23]")) {
            return take() + "%" + code.charAt(code.length() - 1) + "d";
        } else if (code.length() == 3) {
            return letter == '+'
                    ? take() + constant(code.charAt(2)) + "%+%c"
                    : constant(code.charAt(2)) + take() + "%-%c";
        } else if (code.length() == 4) {
            return adjust("%ga%?%ga" + constant(code.charAt(2)) + "%>%t" + constant(code.charAt(3)) + "%+%;");
        }
        switch (letter) {
            case '%', 'i' -> {
                return code;
            }
            case 'd', 's' -> {
                return take() + code;
            }
            case '.' -> {
                return take() + "%c";
            }
            case 'B', '6' -> adjust("%ga%{10}%/%{16}%*%ga%{10}%m%+");
            case 'D', '8' -> adjust("%ga%ga%{16}%m%{2}%*%-");
            case 'r' -> swapped = true;
            case 'n' -> mask = "%{96}%^";
            case 'm' -> mask = "%{127}%^";
            case 'f' -> turn++;
            case 'b' -> turn--;
            default -> {
                warnings.accept("unknown % code '" + code + "'");
                return code;
            }
        }
        return "";
    }

    /** {@code formula} finds the value so far in the variable a. */
    private String adjust(String formula) {
        adjusted = current() + "%Pa" + formula;
        return "";
    }

    private String current() {
        return adjusted != null
                ? adjusted
                : "%p" + (char) ('0' + (swapped && turn <= 2 ? 3 - turn : turn)) + (turn <= 2 ? mask : "");
    }

    private String take() {
        String code = current();
        adjusted = null;
        turn++;
        return code;
    }

    private static String constant(char c) {
        return c > ' ' && c < 0x7f && c != '\\' && c != ',' && c != '\'' && c != ':'
                ? "%'" + c + "'"
                : "%{" + (int) c + "}";
    }
}
