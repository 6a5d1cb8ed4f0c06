package org.tinfo4j.backend.win32con;

import java.util.Map;
import org.tinfo4j.description.Description;

/** What the console can do in each way of drawing, and no more. */
final class ConsoleDescriptions {
    private ConsoleDescriptions() {}

    static Description classic() {
        return common("win32con|the Windows console through its classic calls")
                .number("colors", 16)
                .number("pairs", 256)
                .string("setaf", "\033[%?%p1%{8}%<%t3%p1%e9%p1%{8}%-%;%dm")
                .string("setab", "\033[%?%p1%{8}%<%t4%p1%e10%p1%{8}%-%;%dm")
                .string("sgr0", "\033[0m")
                .string("sgr", "\033[0%?%p6%t;1%;%?%p1%p3%|%t;7%;m")
                .string("sc", "\033[s")
                .string("rc", "\033[u")
                .build();
    }

    /** Each of these is checked on Windows Terminal's console host. */
    static Description vt() {
        return common("win32con-vt|the Windows console and Windows Terminal in VT mode")
                .flag("xenl")
                .flag("bce")
                .flag("Tc")
                .flag("XT")
                .number("colors", 256)
                .number("pairs", 65536)
                .string("setaf", "\033[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m")
                .string("setab", "\033[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48;5;%p1%d%;m")
                .string("setrgbf", "\033[38;2;%p1%d;%p2%d;%p3%dm")
                .string("setrgbb", "\033[48;2;%p1%d;%p2%d;%p3%dm")
                .string("sgr0", "\033(B\033[0m")
                .string("sgr", "%?%p9%t\033(0%e\033(B%;\033[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;m")
                .string("dim", "\033[2m")
                .string("sitm", "\033[3m")
                .string("ritm", "\033[23m")
                .string("smul", "\033[4m")
                .string("rmul", "\033[24m")
                .string("smxx", "\033[9m")
                .string("rmxx", "\033[29m")
                .string("acsc", "jjkkllmmnnqqttuuvvwwxx")
                .string("smacs", "\033(0")
                .string("rmacs", "\033(B")
                .string("sc", "\0337")
                .string("rc", "\0338")
                .string("ri", "\033M")
                .string("csr", "\033[%i%p1%d;%p2%dr")
                .string("indn", "\033[%p1%dS")
                .string("rin", "\033[%p1%dT")
                .string("ich", "\033[%p1%d@")
                .string("dch", "\033[%p1%dP")
                .string("dch1", "\033[P")
                .string("ech", "\033[%p1%dX")
                .number("it", 8)
                .string("ht", "\t")
                .string("cbt", "\033[Z")
                .string("smam", "\033[?7h")
                .string("rmam", "\033[?7l")
                .string("blink", "\033[5m")
                .string("invis", "\033[8m")
                .string("Smulx", "\033[4:%p1%dm")
                .string("Setulc", "\033[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm")
                .string("E3", "\033[3J")
                .string("Ms", "\033]52;%p1%s;%p2%s\007")
                .string("BE", "\033[?2004h")
                .string("BD", "\033[?2004l")
                .string("PS", "\033[200~")
                .string("PE", "\033[201~")
                .string("Ss", "\033[%p1%d q")
                .string("Se", "\033[0 q")
                .build();
    }

    private static Description.Builder common(String names) {
        Description.Builder description = Description.builder(names)
                .flag("am")
                .flag("msgr")
                .flag("npc")
                .flag("AX")
                .string("bel", "\007")
                .string("cr", "\r")
                .string("nel", "\r\n")
                .string("ind", "\n")
                .string("home", "\033[H")
                .string("cup", "\033[%i%p1%d;%p2%dH")
                .string("hpa", "\033[%i%p1%dG")
                .string("vpa", "\033[%i%p1%dd")
                .string("clear", "\033[H\033[J")
                .string("ed", "\033[J")
                .string("el", "\033[K")
                .string("el1", "\033[1K")
                .string("bold", "\033[1m")
                .string("rev", "\033[7m")
                .string("smso", "\033[7m")
                .string("rmso", "\033[27m")
                .string("op", "\033[39;49m")
                .string("civis", "\033[?25l")
                .string("cnorm", "\033[?25h")
                .string("smcup", "\033[?1049h")
                .string("rmcup", "\033[?1049l")
                .string("u6", "\033[%i%d;%dR")
                .string("u7", "\033[6n")
                .string("kbs", "\177")
                .string("kcbt", "\033[Z")
                .string("kmous", "\033[<");
        Map.of("cuu", 'A', "cud", 'B', "cuf", 'C', "cub", 'D', "il", 'L', "dl", 'M')
                .forEach((name, last) ->
                        description.string(name, "\033[%p1%d" + last).string(name + "1", "\033[" + last));
        for (SpecialKey key : SpecialKey.values()) {
            key.describe(description);
        }
        return description;
    }
}
