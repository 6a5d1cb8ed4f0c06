package org.tinfo4j.compiler.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Kind;

/** What ncurses knows of capabilities' names beyond the standard list, from captoinfo(1), user_caps(5) and its tools' output. */
final class KnownNames {
    static final Map<String, String> VENDOR_NAMES =
            pairs("font0 s0ds font1 s1ds font2 s2ds font3 s3ds kbtab kcbt ksel kslt");
    static final Map<String, String> VENDOR_CODES =
            pairs("kq %1 sb sr BC Sb BO mr CF vi CI vi CO ve CV ve DS mh EE mh EN @7 GE ae GS as HM kh "
                    + "HS mh KA k; KB F1 KC F2 KD F3 KE F4 KF F5 LD kL PD kN PN po PS pf RT @8 XS mk");

    /** XENIX's double lines, which have no place in {@code acsc}. */
    static final Set<String> IGNORED_CODES = words("Gc Gd Gh Gr Gu Gv GG G5 G6 G7 G8");

    /** The strings in which termcap's {@code %} has a meaning. */
    static final Set<String> TAKING_PARAMETERS =
            words("birep chr colornm cpi csnm csr cub cud cuf cup cuu cvr cwin dch defc dial dispc dl ech "
                    + "getm hpa ich il indn initc initp kHLP kHOM kIC kLFT lpi mc5p mrcup mvpa pfkey pfloc pfx pfxl pln qdial rcsd rep rin "
                    + "sclk scp scs scsd setab setaf setb setcolor setf sgr sgr1 slength slines smgbp smglp smglr smgrp smgtb smgtp tsl "
                    + "u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 vpa wind wingo");

    /** The codes that BSD's termcap had. */
    static final Set<String> BSD_CODES =
            words("NL am bs bw da db eo es gn hc hs hz in km mi ms nc ns os pt ul xb xn xo xr xs xt "
                    + "co dB dC dN dT it li lm ma pb sg ug vt ws AL CC CM DC DL DO IC K1 K2 K3 K4 K5 LE RI SF SR UP ae al as bc bl bt "
                    + "cd ce cl cm cr cs ct dc dl dm do ds ec ed ei ff fs hd ho hu i1 i2 i3 ic if im ip is k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 "
                    + "kD kH kI kN kP kb kd ke kh kl kr ks ku le ll mb md me mh mm mo mr nd nl nw pc rc rp rs sa sc se sf so sr st "
                    + "ta te ti ts uc ue up us vb ve vi vs");

    private static final Set<String> EXTENDED_FLAGS = words("AN AX C8 G0 NQ TF XT");
    private static final Set<String> EXTENDED_NUMBERS = words("CO OL U8");
    private static final Set<String> EXTENDED_STRINGS =
            words("C0 CE CS Cr Cs E0 E3 KJ Ms Rmol S0 Se Smol Smulx Ss TS WS XC XM Z0 Z1 blink2 csl "
                    + "grbom gsbom kDN kUP ka2 kb1 kb3 kc2 norm opaq rmxx setal smul2 smxx xm");
    private static final Pattern MODIFIED_KEY = Pattern.compile("k(DC|DN|END|HOM|IC|LFT|NXT|PRV|RIT|UP)[3-7]");

    private KnownNames() {}

    /** Returns null if an extended capability of this name may have any type. */
    static @Nullable Kind kindOfExtended(String name) {
        if (EXTENDED_STRINGS.contains(name) || MODIFIED_KEY.matcher(name).matches()) {
            return Kind.STRING;
        }
        return EXTENDED_FLAGS.contains(name) ? Kind.BOOLEAN : EXTENDED_NUMBERS.contains(name) ? Kind.NUMBER : null;
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    /** From words that are a key and its value by turns. */
    static Map<String, String> pairs(String list) {
        String[] words = list.split(" ", -1);
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            pairs.put(words[i], words[i + 1]);
        }
        return pairs;
    }
}
