package org.tinfo4j.compiler.internal;

/** Numbers and strings as {@code infocmp} spells them. */
final class SourceValue {
    private static final int MOST_CARETS = 10;

    private SourceValue() {}

    /** Hexadecimal near a power of two above 255, where that is easier to recognise. */
    static String number(int value) {
        for (long power = 256; value > 255 && power - 16 <= value; power *= 2) {
            if (value < power + 16) {
                return "0x" + Integer.toHexString(value);
            }
        }
        return Integer.toString(value);
    }

    /** Control characters are carets in a string that has little else, and octal otherwise. */
    static String string(String value) {
        String octal = spell(value, false);
        String carets = spell(value, true);
        int controls = (octal.length() - carets.length()) / 2;
        return controls <= MOST_CARETS && octal.length() - 4 * controls < 4 ? carets : octal;
    }

    /** The spelling that goes with long names: termcap's escapes, with backslashes left as they are. */
    static String forReading(String value) {
        StringBuilder out = new StringBuilder();
        int carets = 0;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            char next = i + 1 < value.length() ? value.charAt(i + 1) : 0;
            boolean printable = c >= ' ' && c < 0x7f;
            if (c == '\033' || c == '\r' || c == '\n' || c == 0x80) {
                out.append(spell(String.valueOf(c), false));
            } else if (printable
                    && (",:!^".indexOf(c) < 0 || (value.startsWith("%", i - 1) && !value.startsWith("%%", i - 2)))) {
                out.append(c == ',' ? "\\," : c);
            } else if (c < ' ' && ((next >= '0' && next <= '9') || carets++ < MOST_CARETS)) {
                out.append('^').append((char) (c ^ 0x40));
            } else {
                out.append('\\').append(Integer.toOctalString(0x200 | c), 1, 4);
            }
        }
        return out.toString();
    }

    static String spell(String value, boolean carets) {
        StringBuilder out = new StringBuilder();
        int trailingBlanks = value.length();
        while (trailingBlanks > 0 && value.charAt(trailingBlanks - 1) == ' ') {
            trailingBlanks--;
        }
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            char next = i + 1 < value.length() ? value.charAt(i + 1) : 0;
            boolean afterPercent = i > 0 && value.charAt(i - 1) == '%';
            int named = "\033\r\n\\,".indexOf(c);
            if (named >= 0) {
                out.append('\\').append("Ern\\,".charAt(named));
            } else if (c == ' ' && (i == 0 || i >= trailingBlanks) && !afterPercent) {
                out.append("\\s");
            } else if (c >= ' ' && c < 0x7f) {
                out.append(c == '^' && !afterPercent ? "\\^" : c);
            } else if (c == 0x80 && (next < '0' || next > '7')) {
                out.append("\\0");
            } else if (c < 0x80 && !afterPercent && (carets || (c < ' ' && next >= '0' && next <= '9'))) {
                out.append('^').append((char) (c ^ 0x40));
            } else {
                out.append('\\').append(Integer.toOctalString(0x200 | c), 1, 4);
            }
        }
        return out.toString();
    }
}
