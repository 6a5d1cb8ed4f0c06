package org.tinfo4j.description;

/** The standard boolean capabilities, under their long names in terminfo(5) and in the order of term(5). */
public enum BooleanCapability implements Capability {
    /** {@code bw}: moving left from the first column reaches the end of the row above. */
    AUTO_LEFT_MARGIN("bw", "bw"),
    /** {@code am}: text wraps to the next row at the right margin. */
    AUTO_RIGHT_MARGIN("am", "am"),
    /** {@code xsb}: F1 and F2 stand in for Escape and Ctrl-C, as on a Beehive. */
    NO_ESC_CTLC("xsb", "xb"),
    /** {@code xhp}: overwriting a cell does not remove its standout. */
    CEOL_STANDOUT_GLITCH("xhp", "xs"),
    /** {@code xenl}: a newline right after the last column is ignored. */
    EAT_NEWLINE_GLITCH("xenl", "xn"),
    /** {@code eo}: a blank erases an overstruck cell. */
    ERASE_OVERSTRIKE("eo", "eo"),
    /** {@code gn}: the entry describes a kind of line, such as a dial-up, and not a terminal. */
    GENERIC_TYPE("gn", "gn"),
    /** {@code hc}: the terminal prints on paper. */
    HARD_COPY("hc", "hc"),
    /** {@code km}: a meta key sets the eighth bit of a character. */
    HAS_META_KEY("km", "km"),
    /** {@code hs}: there is a status line apart from the screen. */
    HAS_STATUS_LINE("hs", "hs"),
    /** {@code in}: inserting tells cells that were never written from blanks. */
    INSERT_NULL_GLITCH("in", "in"),
    /** {@code da}: rows that scroll off the top may come back. */
    MEMORY_ABOVE("da", "da"),
    /** {@code db}: rows that scroll off the bottom may come back. */
    MEMORY_BELOW("db", "db"),
    /** {@code mir}: the cursor may move while insert mode is on. */
    MOVE_INSERT_MODE("mir", "mi"),
    /** {@code msgr}: the cursor may move while attributes are on. */
    MOVE_STANDOUT_MODE("msgr", "ms"),
    /** {@code os}: printing over a character shows both. */
    OVER_STRIKE("os", "os"),
    /** {@code eslok}: control sequences work in the status line. */
    STATUS_LINE_ESC_OK("eslok", "es"),
    /** {@code xt}: tabs erase what they pass, and standout takes up a cell. */
    DEST_TABS_MAGIC_SMSO("xt", "xt"),
    /** {@code hz}: a tilde cannot be printed. */
    TILDE_GLITCH("hz", "hz"),
    /** {@code ul}: printing an underscore over a character underlines it. */
    TRANSPARENT_UNDERLINE("ul", "ul"),
    /** {@code xon}: the terminal uses XON and XOFF, so optional delays can be dropped. */
    XON_XOFF("xon", "xo"),
    /** {@code nxon}: delays do not help, and XON and XOFF are required. */
    NEEDS_XON_XOFF("nxon", "nx"),
    /** {@code mc5i}: text for the printer is not shown on the screen. */
    PRTR_SILENT("mc5i", "5i"),
    /** {@code chts}: the cursor is hard to see. */
    HARD_CURSOR("chts", "HC"),
    /** {@code nrrmc}: entering the alternate screen again does not undo leaving it. */
    NON_REV_RMCUP("nrrmc", "NR"),
    /** {@code npc}: there is no character to pad with, so a delay must be waited out. */
    NO_PAD_CHAR("npc", "NP"),
    /** {@code ndscr}: scrolling a region keeps the rows that leave it. */
    NON_DEST_SCROLL_REGION("ndscr", "ND"),
    /** {@code ccc}: the palette's colours can be redefined. */
    CAN_CHANGE("ccc", "cc"),
    /** {@code bce}: erasing fills with the current background colour. */
    BACK_COLOR_ERASE("bce", "ut"),
    /** {@code hls}: colours are defined by hue, lightness and saturation. */
    HUE_LIGHTNESS_SATURATION("hls", "hl"),
    /** {@code xhpa}: addressing a column only moves right. */
    COL_ADDR_GLITCH("xhpa", "YA"),
    /** {@code crxm}: a carriage return ends micro mode. */
    CR_CANCELS_MICRO_MODE("crxm", "YB"),
    /** {@code daisy}: an operator must change the print wheel for another character set. */
    HAS_PRINT_WHEEL("daisy", "YC"),
    /** {@code xvpa}: addressing a row only moves down. */
    ROW_ADDR_GLITCH("xvpa", "YD"),
    /** {@code sam}: printing in the last column returns the carriage. */
    SEMI_AUTO_RIGHT_MARGIN("sam", "YE"),
    /** {@code cpix}: changing the character pitch changes the resolution. */
    CPI_CHANGES_RES("cpix", "YF"),
    /** {@code lpix}: changing the line pitch changes the resolution. */
    LPI_CHANGES_RES("lpix", "YG"),
    /** {@code OTbs}: Ctrl-H moves the cursor left. */
    BACKSPACES_WITH_BS("OTbs", "bs"),
    /** {@code OTns}: the screen cannot scroll. */
    CRT_NO_SCROLLING("OTns", "ns"),
    /** {@code OTnc}: no character returns the cursor to the start of its row. */
    NO_CORRECTLY_WORKING_CR("OTnc", "nc"),
    /** {@code OTMT}: there is a meta key, in GNU termcap's spelling. */
    GNU_HAS_META_KEY("OTMT", "MT"),
    /** {@code OTNL}: a line feed also returns the cursor to the first column. */
    LINEFEED_IS_NEWLINE("OTNL", "NL"),
    /** {@code OTpt}: Tab moves to stops that are eight columns apart. */
    HAS_HARDWARE_TABS("OTpt", "pt"),
    /** {@code OTxr}: a carriage return erases the rest of the row. */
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
