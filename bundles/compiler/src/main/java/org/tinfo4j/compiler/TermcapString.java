package org.tinfo4j.compiler;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinfo4j.description.Capability;

/** Rewrites a termcap string, with its leading delay and its own % language, as terminfo has it. */
final class TermcapString {
    private static final Pattern LEADING_DELAY = Pattern.compile("[0-9][0-9.*]*");
    private static final Set<String> PARAMETERIZED = Set.of(
            ("csr hpa cup mrcup ech dch dl cud ich indn il cub cuf rin cuu pfkey pfloc pfx rep vpa sgr wind tsl mc5p pln initc"
                            + " initp scp setf setb setaf setab cpi lpi chr cvr defc mhpa mvpa mcud mcub mcuf mcuu scs smgbp smglp"
                            + " smgrp smgtp sbim scsd rcsd sclk cwin wingo dial qdial u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 getm pfxl csnm"
                            + " smglr smgtb birep colornm setcolor slines dispc sgr1 slength")
                    .split(" "));

    private final StringBuilder out = new StringBuilder();
    private int parameter = 1;
    private boolean reversed;
    private boolean flipped;
    private boolean onStack;

    private TermcapString() {}

    static String toTerminfo(String name, String value) {
        if (name.equals("acsc") || name.startsWith("OTG")) {
            return value;
        }
        Matcher delay = LEADING_DELAY.matcher(value);
        String body = delay.lookingAt() ? value.substring(delay.end()) : value;
        boolean converts = !body.contains("%p")
                && (PARAMETERIZED.contains(name) || Capability.named(name).isEmpty());
        String converted = converts ? new TermcapString().convert(body) : body;
        return body.length() == value.length() ? converted : converted + "$<" + delay.group() + "/>";
    }

    private String convert(String body) {
        for (int at = 0; at < body.length(); at++) {
            if (body.charAt(at) != '%' || at + 1 == body.length()) {
                out.append(body.charAt(at));
            } else {
                at = conversion(body, at + 1);
            }
        }
        return out.toString();
    }

    /** Returns the index of the conversion's last character. */
    private int conversion(String body, int at) {
        char type = body.charAt(at);
        int operands = type == '>' ? 2 : "+-0".indexOf(type) >= 0 ? 1 : 0;
        if (at + operands >= body.length()) {
            out.append('%').append(type);
            return at;
        }
        char operand = body.charAt(at + Math.min(1, operands));
        switch (type) {
            case 'r' -> reversed = true;
            case 'n' -> flipped = true;
            case 'd', 's' -> print("%" + type);
            case '2', '3' -> print("%" + type + "d");
            case '0' -> print("%0" + operand + "d");
            case '.' -> print("%c");
            case '+', '-' -> print(constant(operand) + "%" + type + "%c");
            case '>' -> rework("%?%ga" + constant(operand) + "%>%t%ga" + constant(body.charAt(at + 2)) + "%+%e%ga%;");
            case 'B' -> rework("%ga%{10}%/%{16}%*%ga%{10}%m%+");
            case 'D' -> rework("%ga%ga%{16}%m%{2}%*%-");
            default -> out.append('%').append(type);
        }
        return at + operands;
    }

    private void push() {
        if (!onStack) {
            out.append("%p").append(reversed && parameter <= 2 ? 3 - parameter : parameter);
            out.append(flipped && parameter <= 2 ? "%{96}%^" : "");
        }
        onStack = true;
    }

    private void print(String code) {
        push();
        out.append(code);
        onStack = false;
        parameter++;
    }

    /** Replaces the current parameter by an expression in which it is the variable {@code a}. */
    private void rework(String expression) {
        push();
        out.append("%Pa").append(expression);
    }

    private static String constant(char c) {
        return c > ' ' && c < 0x7f && ",':\\".indexOf(c) < 0 ? "%'" + c + "'" : "%{" + (c & 0x7f) + "}";
    }
}
