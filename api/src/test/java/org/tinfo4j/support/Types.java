package org.tinfo4j.support;

import org.tinfo4j.description.Description;

/** Descriptions for tests, as {@code name=value} fields parted by a comma and a blank, with {@code ^} for Escape. */
public final class Types {
    public static final String MOTION = "cup=^[%i%p1%d;%p2%dH, cr=\r, home=^[H, cuu1=^[A, cud1=\n, cub1=\b, cuf1=^[C, "
            + "cuu=^[%p1%dA, cud=^[%p1%dB, cuf=^[%p1%dC, cub=^[%p1%dD";
    public static final String COLORS = "colors#256, pairs#64, op=^[39;49m, "
            + "setaf=^[%?%p1%{8}%<%t3%p1%d%e38;5;%p1%d%;m, setab=^[%?%p1%{8}%<%t4%p1%d%e48;5;%p1%d%;m";
    public static final String ATTRIBUTES = "sgr0=^[m, bold=^[1m, dim=^[2m, sitm=^[3m, ritm=^[23m, smul=^[4m, "
            + "rmul=^[24m, blink=^[5m, rev=^[7m, invis=^[8m, smxx=^[9m, rmxx=^[29m";
    /** Like xterm, but with switches that read as words. */
    public static final String MODERN = MOTION + ", " + COLORS + ", " + ATTRIBUTES + ", XT, AX, msgr, am, xenl, "
            + "clear=^[H^[J, el=^[K, ed=^[J, smcup=<alt>, rmcup=</alt>, civis=<hide>, cnorm=</hide>, "
            + "smkx=<keypad>, rmkx=</keypad>, Sync=%?%p1%{1}%=%t<sync>%e</sync>%;";

    private Types() {}

    /** A later field replaces an earlier one, and {@code name@} removes it. */
    public static Description parse(String fields) {
        Description.Builder builder = Description.builder("test|a type for tests");
        for (String field : fields.replace('^', '\033').split(", ", -1)) {
            String name = field.split("[=#@]", 2)[0];
            String value = field.substring(Math.min(field.length(), name.length() + 1));
            switch (field.length() > name.length() ? field.charAt(name.length()) : ' ') {
                case '=' -> builder.string(name, value);
                case '#' -> builder.number(name, Integer.parseInt(value));
                case '@' -> builder.remove(name);
                default -> builder.flag(name);
            }
        }
        return builder.build();
    }
}
