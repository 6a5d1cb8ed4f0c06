package org.tinfo4j.description;

/** The standard boolean capabilities, under their long names in terminfo(5) and in the order of term(5). */
public enum BooleanCapability implements Capability {
    AUTO_LEFT_MARGIN("bw", "bw"),
    AUTO_RIGHT_MARGIN("am", "am"),
    NO_ESC_CTLC("xsb", "xb"),
    CEOL_STANDOUT_GLITCH("xhp", "xs"),
    EAT_NEWLINE_GLITCH("xenl", "xn"),
    ERASE_OVERSTRIKE("eo", "eo"),
    GENERIC_TYPE("gn", "gn"),
    HARD_COPY("hc", "hc"),
    HAS_META_KEY("km", "km"),
    HAS_STATUS_LINE("hs", "hs"),
    INSERT_NULL_GLITCH("in", "in"),
    MEMORY_ABOVE("da", "da"),
    MEMORY_BELOW("db", "db"),
    MOVE_INSERT_MODE("mir", "mi"),
    MOVE_STANDOUT_MODE("msgr", "ms"),
    OVER_STRIKE("os", "os"),
    STATUS_LINE_ESC_OK("eslok", "es"),
    DEST_TABS_MAGIC_SMSO("xt", "xt"),
    TILDE_GLITCH("hz", "hz"),
    TRANSPARENT_UNDERLINE("ul", "ul"),
    XON_XOFF("xon", "xo"),
    NEEDS_XON_XOFF("nxon", "nx"),
    PRTR_SILENT("mc5i", "5i"),
    HARD_CURSOR("chts", "HC"),
    NON_REV_RMCUP("nrrmc", "NR"),
    NO_PAD_CHAR("npc", "NP"),
    NON_DEST_SCROLL_REGION("ndscr", "ND"),
    CAN_CHANGE("ccc", "cc"),
    BACK_COLOR_ERASE("bce", "ut"),
    HUE_LIGHTNESS_SATURATION("hls", "hl"),
    COL_ADDR_GLITCH("xhpa", "YA"),
    CR_CANCELS_MICRO_MODE("crxm", "YB"),
    HAS_PRINT_WHEEL("daisy", "YC"),
    ROW_ADDR_GLITCH("xvpa", "YD"),
    SEMI_AUTO_RIGHT_MARGIN("sam", "YE"),
    CPI_CHANGES_RES("cpix", "YF"),
    LPI_CHANGES_RES("lpix", "YG"),
    BACKSPACES_WITH_BS("OTbs", "bs"),
    CRT_NO_SCROLLING("OTns", "ns"),
    NO_CORRECTLY_WORKING_CR("OTnc", "nc"),
    GNU_HAS_META_KEY("OTMT", "MT"),
    LINEFEED_IS_NEWLINE("OTNL", "NL"),
    HAS_HARDWARE_TABS("OTpt", "pt"),
    RETURN_DOES_CLR_EOL("OTxr", "xr");

    private final String terminfoName;
    private final String termcapName;

    BooleanCapability(String terminfoName, String termcapName) {
        this.terminfoName = terminfoName;
        this.termcapName = termcapName;
    }

    @Override
    public Kind kind() {
        return Kind.BOOLEAN;
    }

    @Override
    public String terminfoName() {
        return terminfoName;
    }

    @Override
    public String termcapName() {
        return termcapName;
    }
}
