package org.tinfo4j.description;

/** The standard number capabilities, under their long names in terminfo(5) and in the order of term(5). */
public enum NumberCapability implements Capability {
    COLUMNS("cols", "co"),
    INIT_TABS("it", "it"),
    LINES("lines", "li"),
    LINES_OF_MEMORY("lm", "lm"),
    MAGIC_COOKIE_GLITCH("xmc", "sg"),
    PADDING_BAUD_RATE("pb", "pb"),
    VIRTUAL_TERMINAL("vt", "vt"),
    WIDTH_STATUS_LINE("wsl", "ws"),
    NUM_LABELS("nlab", "Nl"),
    LABEL_HEIGHT("lh", "lh"),
    LABEL_WIDTH("lw", "lw"),
    MAX_ATTRIBUTES("ma", "ma"),
    MAXIMUM_WINDOWS("wnum", "MW"),
    MAX_COLORS("colors", "Co"),
    MAX_PAIRS("pairs", "pa"),
    NO_COLOR_VIDEO("ncv", "NC"),
    BUFFER_CAPACITY("bufsz", "Ya"),
    DOT_VERT_SPACING("spinv", "Yb"),
    DOT_HORZ_SPACING("spinh", "Yc"),
    MAX_MICRO_ADDRESS("maddr", "Yd"),
    MAX_MICRO_JUMP("mjump", "Ye"),
    MICRO_COL_SIZE("mcs", "Yf"),
    MICRO_LINE_SIZE("mls", "Yg"),
    NUMBER_OF_PINS("npins", "Yh"),
    OUTPUT_RES_CHAR("orc", "Yi"),
    OUTPUT_RES_LINE("orl", "Yj"),
    OUTPUT_RES_HORZ_INCH("orhi", "Yk"),
    OUTPUT_RES_VERT_INCH("orvi", "Yl"),
    PRINT_RATE("cps", "Ym"),
    WIDE_CHAR_SIZE("widcs", "Yn"),
    BUTTONS("btns", "BT"),
    BIT_IMAGE_ENTWINING("bitwin", "Yo"),
    BIT_IMAGE_TYPE("bitype", "Yp"),
    MAGIC_COOKIE_GLITCH_UL("OTug", "ug"),
    CARRIAGE_RETURN_DELAY("OTdC", "dC"),
    NEW_LINE_DELAY("OTdN", "dN"),
    BACKSPACE_DELAY("OTdB", "dB"),
    HORIZONTAL_TAB_DELAY("OTdT", "dT"),
    NUMBER_OF_FUNCTION_KEYS("OTkn", "kn");

    private final String terminfoName;
    private final String termcapName;

    NumberCapability(String terminfoName, String termcapName) {
        this.terminfoName = terminfoName;
        this.termcapName = termcapName;
    }

    @Override
    public Kind kind() {
        return Kind.NUMBER;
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
