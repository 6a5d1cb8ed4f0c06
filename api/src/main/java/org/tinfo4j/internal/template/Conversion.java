package org.tinfo4j.internal.template;

import java.util.Locale;

/** One printf conversion with flags, width or precision. {@code precision} is -1 where none is given. */
record Conversion(char type, String flags, int width, int precision) {

    void print(String value, ByteSink out) {
        pad("", precision >= 0 && precision < value.length() ? value.substring(0, precision) : value, false, out);
    }

    void print(int value, ByteSink out) {
        String digits = precision == 0 && value == 0 ? "" : digits(value);
        digits = "0".repeat(Math.max(0, precision - digits.length())) + digits;
        String prefix = "";
        if (type == 'd') {
            prefix = value < 0 ? "-" : has('+') ? "+" : has(' ') ? " " : "";
        } else if (has('#') && type == 'o') {
            prefix = digits.startsWith("0") ? "" : "0";
        } else if (has('#') && value != 0) {
            prefix = "0" + type;
        }
        pad(prefix, digits, has('0') && precision < 0, out);
    }

    private String digits(int value) {
        return switch (type) {
            case 'o' -> Integer.toOctalString(value);
            case 'x' -> Integer.toHexString(value);
            case 'X' -> Integer.toHexString(value).toUpperCase(Locale.ROOT);
            default -> Long.toString(Math.abs((long) value));
        };
    }

    private void pad(String prefix, String body, boolean withZeros, ByteSink out) {
        int missing = width - prefix.length() - body.length();
        boolean left = has('-');
        out.repeat(' ', left || withZeros ? 0 : missing);
        out.add(prefix);
        out.repeat('0', !left && withZeros ? missing : 0);
        out.add(body);
        out.repeat(' ', left ? missing : 0);
    }

    private boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }
}
