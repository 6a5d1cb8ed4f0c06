package org.tinfo4j.description;

/** The standard number capabilities, under their long names in terminfo(5) and in the order of term(5). */
public enum NumberCapability implements Capability {
    /** {@code cols}: the number of columns. */
    COLUMNS("cols", "co"),
    /** {@code it}: the distance between tab stops at power-on. */
    INIT_TABS("it", "it"),
    /** {@code lines}: the number of rows. */
    LINES("lines", "li"),
    /** {@code lm}: the number of rows of memory, or 0 if that varies. */
    LINES_OF_MEMORY("lm", "lm"),
    /** {@code xmc}: the number of blank cells that switching standout leaves. */
    MAGIC_COOKIE_GLITCH("xmc", "sg"),
    /** {@code pb}: the lowest speed at which padding is needed. */
    PADDING_BAUD_RATE("pb", "pb"),
    /** {@code vt}: the terminal's number in CB/UNIX's virtual terminal protocol. */
    VIRTUAL_TERMINAL("vt", "vt"),
    /** {@code wsl}: the number of columns in the status line. */
    WIDTH_STATUS_LINE("wsl", "ws"),
    /** {@code nlab}: the number of soft labels. */
    NUM_LABELS("nlab", "Nl"),
    /** {@code lh}: the number of rows in a soft label. */
    LABEL_HEIGHT("lh", "lh"),
    /** {@code lw}: the number of columns in a soft label. */
    LABEL_WIDTH("lw", "lw"),
    /** {@code ma}: how many attributes can be on together. */
    MAX_ATTRIBUTES("ma", "ma"),
    /** {@code wnum}: how many windows can be defined. */
    MAXIMUM_WINDOWS("wnum", "MW"),
    /** {@code colors}: the number of colours. */
    MAX_COLORS("colors", "Co"),
    /** {@code pairs}: the number of colour pairs. */
    MAX_PAIRS("pairs", "pa"),
    /** {@code ncv}: a bit for each attribute that cannot be combined with colour. */
    NO_COLOR_VIDEO("ncv", "NC"),
    /** {@code bufsz}: how many bytes the printer buffers. */
    BUFFER_CAPACITY("bufsz", "Ya"),
    /** {@code spinv}: the vertical spacing of the pins, in pins to an inch. */
    DOT_VERT_SPACING("spinv", "Yb"),
    /** {@code spinh}: the horizontal spacing of dots, in dots to an inch. */
    DOT_HORZ_SPACING("spinh", "Yc"),
    /** {@code maddr}: the largest address in micro mode. */
    MAX_MICRO_ADDRESS("maddr", "Yd"),
    /** {@code mjump}: the longest move in micro mode. */
    MAX_MICRO_JUMP("mjump", "Ye"),
    /** {@code mcs}: the width of a step in micro mode. */
    MICRO_COL_SIZE("mcs", "Yf"),
    /** {@code mls}: the height of a step in micro mode. */
    MICRO_LINE_SIZE("mls", "Yg"),
    /** {@code npins}: the number of pins in the print head. */
    NUMBER_OF_PINS("npins", "Yh"),
    /** {@code orc}: the horizontal resolution, in units to a character. */
    OUTPUT_RES_CHAR("orc", "Yi"),
    /** {@code orl}: the vertical resolution, in units to a line. */
    OUTPUT_RES_LINE("orl", "Yj"),
    /** {@code orhi}: the horizontal resolution, in units to an inch. */
    OUTPUT_RES_HORZ_INCH("orhi", "Yk"),
    /** {@code orvi}: the vertical resolution, in units to an inch. */
    OUTPUT_RES_VERT_INCH("orvi", "Yl"),
    /** {@code cps}: the printing speed, in characters a second. */
    PRINT_RATE("cps", "Ym"),
    /** {@code widcs}: the width of a step in double-width mode. */
    WIDE_CHAR_SIZE("widcs", "Yn"),
    /** {@code btns}: the number of mouse buttons. */
    BUTTONS("btns", "BT"),
    /** {@code bitwin}: the number of passes for each row of a bit image. */
    BIT_IMAGE_ENTWINING("bitwin", "Yo"),
    /** {@code bitype}: the kind of device that prints bit images. */
    BIT_IMAGE_TYPE("bitype", "Yp"),
    /** {@code OTug}: the number of blank cells that switching underline leaves. */
    MAGIC_COOKIE_GLITCH_UL("OTug", "ug"),
    /** {@code OTdC}: the milliseconds to wait after a carriage return. */
    CARRIAGE_RETURN_DELAY("OTdC", "dC"),
    /** {@code OTdN}: the milliseconds to wait after a line feed. */
    NEW_LINE_DELAY("OTdN", "dN"),
    /** {@code OTdB}: the milliseconds to wait after a backspace. */
    BACKSPACE_DELAY("OTdB", "dB"),
    /** {@code OTdT}: the milliseconds to wait after a tab. */
    HORIZONTAL_TAB_DELAY("OTdT", "dT"),
    /** {@code OTkn}: the number of function keys. */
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
