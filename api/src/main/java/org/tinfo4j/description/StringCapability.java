package org.tinfo4j.description;

/** The standard string capabilities, under their long names in terminfo(5) and in the order of term(5). One takes parameters only if its description here says so. */
public enum StringCapability implements Capability {
    /** {@code cbt}: moves to the previous tab stop. */
    BACK_TAB("cbt", "bt"),
    /** {@code bel}: rings the bell. */
    BELL("bel", "bl"),
    /** {@code cr}: moves to the first column. */
    CARRIAGE_RETURN("cr", "cr"),
    /** {@code csr}: limits scrolling to a range of rows. It takes the first row and the last. */
    CHANGE_SCROLL_REGION("csr", "cs"),
    /** {@code tbc}: removes every tab stop. */
    CLEAR_ALL_TABS("tbc", "ct"),
    /** {@code clear}: clears the screen and moves to the top left. */
    CLEAR_SCREEN("clear", "cl"),
    /** {@code el}: erases from the cursor to the end of its row. */
    CLR_EOL("el", "ce"),
    /** {@code ed}: erases from the cursor to the end of the screen. */
    CLR_EOS("ed", "cd"),
    /** {@code hpa}: moves within the row. It takes the column. */
    COLUMN_ADDRESS("hpa", "ch"),
    /** {@code cmdch}: the character that starts commands, on a terminal where that can be set. */
    COMMAND_CHARACTER("cmdch", "CC"),
    /** {@code cup}: moves to a cell. It takes the row and the column, from 0. */
    CURSOR_ADDRESS("cup", "cm"),
    /** {@code cud1}: moves down one row. */
    CURSOR_DOWN("cud1", "do"),
    /** {@code home}: moves to the top left. */
    CURSOR_HOME("home", "ho"),
    /** {@code civis}: hides the cursor. */
    CURSOR_INVISIBLE("civis", "vi"),
    /** {@code cub1}: moves left one column. */
    CURSOR_LEFT("cub1", "le"),
    /** {@code mrcup}: moves to a cell of the terminal's memory. It takes the row and the column. */
    CURSOR_MEM_ADDRESS("mrcup", "CM"),
    /** {@code cnorm}: gives the cursor its usual look. */
    CURSOR_NORMAL("cnorm", "ve"),
    /** {@code cuf1}: moves right one column without erasing. */
    CURSOR_RIGHT("cuf1", "nd"),
    /** {@code ll}: moves to the bottom left. */
    CURSOR_TO_LL("ll", "ll"),
    /** {@code cuu1}: moves up one row. */
    CURSOR_UP("cuu1", "up"),
    /** {@code cvvis}: makes the cursor stand out. */
    CURSOR_VISIBLE("cvvis", "vs"),
    /** {@code dch1}: deletes the character at the cursor. */
    DELETE_CHARACTER("dch1", "dc"),
    /** {@code dl1}: deletes the cursor's row. */
    DELETE_LINE("dl1", "dl"),
    /** {@code dsl}: turns the status line off. */
    DIS_STATUS_LINE("dsl", "ds"),
    /** {@code hd}: moves down half a row. */
    DOWN_HALF_LINE("hd", "hd"),
    /** {@code smacs}: turns on the alternate character set. */
    ENTER_ALT_CHARSET_MODE("smacs", "as"),
    /** {@code blink}: turns on blinking. */
    ENTER_BLINK_MODE("blink", "mb"),
    /** {@code bold}: turns on bold. */
    ENTER_BOLD_MODE("bold", "md"),
    /** {@code smcup}: starts a full-screen program, usually by switching to the alternate screen. */
    ENTER_CA_MODE("smcup", "ti"),
    /** {@code smdc}: turns on delete mode. */
    ENTER_DELETE_MODE("smdc", "dm"),
    /** {@code dim}: turns on faint text. */
    ENTER_DIM_MODE("dim", "mh"),
    /** {@code smir}: turns on insert mode. */
    ENTER_INSERT_MODE("smir", "im"),
    /** {@code invis}: turns on invisible text. */
    ENTER_SECURE_MODE("invis", "mk"),
    /** {@code prot}: turns on protected text. */
    ENTER_PROTECTED_MODE("prot", "mp"),
    /** {@code rev}: turns on reverse video. */
    ENTER_REVERSE_MODE("rev", "mr"),
    /** {@code smso}: turns on standout. */
    ENTER_STANDOUT_MODE("smso", "so"),
    /** {@code smul}: turns on underlining. */
    ENTER_UNDERLINE_MODE("smul", "us"),
    /** {@code ech}: erases cells from the cursor on. It takes their number. */
    ERASE_CHARS("ech", "ec"),
    /** {@code rmacs}: turns off the alternate character set. */
    EXIT_ALT_CHARSET_MODE("rmacs", "ae"),
    /** {@code sgr0}: turns every attribute off. */
    EXIT_ATTRIBUTE_MODE("sgr0", "me"),
    /** {@code rmcup}: ends a full-screen program, usually by leaving the alternate screen. */
    EXIT_CA_MODE("rmcup", "te"),
    /** {@code rmdc}: turns off delete mode. */
    EXIT_DELETE_MODE("rmdc", "ed"),
    /** {@code rmir}: turns off insert mode. */
    EXIT_INSERT_MODE("rmir", "ei"),
    /** {@code rmso}: turns off standout. */
    EXIT_STANDOUT_MODE("rmso", "se"),
    /** {@code rmul}: turns off underlining. */
    EXIT_UNDERLINE_MODE("rmul", "ue"),
    /** {@code flash}: flashes the screen in place of the bell. */
    FLASH_SCREEN("flash", "vb"),
    /** {@code ff}: starts a new page. */
    FORM_FEED("ff", "ff"),
    /** {@code fsl}: returns from the status line. */
    FROM_STATUS_LINE("fsl", "fs"),
    /** {@code is1}: the first string that initialises the terminal. */
    INIT_1STRING("is1", "i1"),
    /** {@code is2}: the second string that initialises the terminal. */
    INIT_2STRING("is2", "is"),
    /** {@code is3}: the third string that initialises the terminal. */
    INIT_3STRING("is3", "i3"),
    /** {@code if}: the name of a file whose content initialises the terminal. */
    INIT_FILE("if", "if"),
    /** {@code ich1}: inserts a blank at the cursor. */
    INSERT_CHARACTER("ich1", "ic"),
    /** {@code il1}: inserts a row at the cursor. */
    INSERT_LINE("il1", "al"),
    /** {@code ip}: what to send after each inserted character. */
    INSERT_PADDING("ip", "ip"),
    /** {@code kbs}: what the Backspace key sends. */
    KEY_BACKSPACE("kbs", "kb"),
    /** {@code ktbc}: what the Clear All Tabs key sends. */
    KEY_CATAB("ktbc", "ka"),
    /** {@code kclr}: what the Clear key sends. */
    KEY_CLEAR("kclr", "kC"),
    /** {@code kctab}: what the Clear Tab key sends. */
    KEY_CTAB("kctab", "kt"),
    /** {@code kdch1}: what the Delete key sends. */
    KEY_DC("kdch1", "kD"),
    /** {@code kdl1}: what the Delete Line key sends. */
    KEY_DL("kdl1", "kL"),
    /** {@code kcud1}: what the Down key sends. */
    KEY_DOWN("kcud1", "kd"),
    /** {@code krmir}: what the End Insert key sends. */
    KEY_EIC("krmir", "kM"),
    /** {@code kel}: what the Erase to End of Line key sends. */
    KEY_EOL("kel", "kE"),
    /** {@code ked}: what the Erase to End of Screen key sends. */
    KEY_EOS("ked", "kS"),
    /** {@code kf0}: what the F0 key sends. */
    KEY_F0("kf0", "k0"),
    /** {@code kf1}: what the F1 key sends. */
    KEY_F1("kf1", "k1"),
    /** {@code kf10}: what the F10 key sends. */
    KEY_F10("kf10", "k;"),
    /** {@code kf2}: what the F2 key sends. */
    KEY_F2("kf2", "k2"),
    /** {@code kf3}: what the F3 key sends. */
    KEY_F3("kf3", "k3"),
    /** {@code kf4}: what the F4 key sends. */
    KEY_F4("kf4", "k4"),
    /** {@code kf5}: what the F5 key sends. */
    KEY_F5("kf5", "k5"),
    /** {@code kf6}: what the F6 key sends. */
    KEY_F6("kf6", "k6"),
    /** {@code kf7}: what the F7 key sends. */
    KEY_F7("kf7", "k7"),
    /** {@code kf8}: what the F8 key sends. */
    KEY_F8("kf8", "k8"),
    /** {@code kf9}: what the F9 key sends. */
    KEY_F9("kf9", "k9"),
    /** {@code khome}: what the Home key sends. */
    KEY_HOME("khome", "kh"),
    /** {@code kich1}: what the Insert key sends. */
    KEY_IC("kich1", "kI"),
    /** {@code kil1}: what the Insert Line key sends. */
    KEY_IL("kil1", "kA"),
    /** {@code kcub1}: what the Left key sends. */
    KEY_LEFT("kcub1", "kl"),
    /** {@code kll}: what the Home Down key sends. */
    KEY_LL("kll", "kH"),
    /** {@code knp}: what the Page Down key sends. */
    KEY_NPAGE("knp", "kN"),
    /** {@code kpp}: what the Page Up key sends. */
    KEY_PPAGE("kpp", "kP"),
    /** {@code kcuf1}: what the Right key sends. */
    KEY_RIGHT("kcuf1", "kr"),
    /** {@code kind}: what the Scroll Forward key sends. */
    KEY_SF("kind", "kF"),
    /** {@code kri}: what the Scroll Backward key sends. */
    KEY_SR("kri", "kR"),
    /** {@code khts}: what the Set Tab key sends. */
    KEY_STAB("khts", "kT"),
    /** {@code kcuu1}: what the Up key sends. */
    KEY_UP("kcuu1", "ku"),
    /** {@code rmkx}: makes the keypad act locally again. */
    KEYPAD_LOCAL("rmkx", "ke"),
    /** {@code smkx}: makes the keypad send the sequences in this description. */
    KEYPAD_XMIT("smkx", "ks"),
    /** {@code lf0}: the label on the F0 key, if that is not its name. */
    LAB_F0("lf0", "l0"),
    /** {@code lf1}: the label on the F1 key, if that is not its name. */
    LAB_F1("lf1", "l1"),
    /** {@code lf10}: the label on the F10 key, if that is not its name. */
    LAB_F10("lf10", "la"),
    /** {@code lf2}: the label on the F2 key, if that is not its name. */
    LAB_F2("lf2", "l2"),
    /** {@code lf3}: the label on the F3 key, if that is not its name. */
    LAB_F3("lf3", "l3"),
    /** {@code lf4}: the label on the F4 key, if that is not its name. */
    LAB_F4("lf4", "l4"),
    /** {@code lf5}: the label on the F5 key, if that is not its name. */
    LAB_F5("lf5", "l5"),
    /** {@code lf6}: the label on the F6 key, if that is not its name. */
    LAB_F6("lf6", "l6"),
    /** {@code lf7}: the label on the F7 key, if that is not its name. */
    LAB_F7("lf7", "l7"),
    /** {@code lf8}: the label on the F8 key, if that is not its name. */
    LAB_F8("lf8", "l8"),
    /** {@code lf9}: the label on the F9 key, if that is not its name. */
    LAB_F9("lf9", "l9"),
    /** {@code rmm}: turns off the meta key's eighth bit. */
    META_OFF("rmm", "mo"),
    /** {@code smm}: turns on the meta key's eighth bit. */
    META_ON("smm", "mm"),
    /** {@code nel}: moves to the start of the next row. */
    NEWLINE("nel", "nw"),
    /** {@code pad}: the character to pad with, if that is not NUL. */
    PAD_CHAR("pad", "pc"),
    /** {@code dch}: deletes characters at the cursor. It takes their number. */
    PARM_DCH("dch", "DC"),
    /** {@code dl}: deletes rows at the cursor. It takes their number. */
    PARM_DELETE_LINE("dl", "DL"),
    /** {@code cud}: moves down. It takes the number of rows. */
    PARM_DOWN_CURSOR("cud", "DO"),
    /** {@code ich}: inserts blanks at the cursor. It takes their number. */
    PARM_ICH("ich", "IC"),
    /** {@code indn}: scrolls the text up. It takes the number of rows. */
    PARM_INDEX("indn", "SF"),
    /** {@code il}: inserts rows at the cursor. It takes their number. */
    PARM_INSERT_LINE("il", "AL"),
    /** {@code cub}: moves left. It takes the number of columns. */
    PARM_LEFT_CURSOR("cub", "LE"),
    /** {@code cuf}: moves right. It takes the number of columns. */
    PARM_RIGHT_CURSOR("cuf", "RI"),
    /** {@code rin}: scrolls the text down. It takes the number of rows. */
    PARM_RINDEX("rin", "SR"),
    /** {@code cuu}: moves up. It takes the number of rows. */
    PARM_UP_CURSOR("cuu", "UP"),
    /** {@code pfkey}: makes a function key type a string. It takes the key's number and the string. */
    PKEY_KEY("pfkey", "pk"),
    /** {@code pfloc}: makes a function key carry out a string locally. It takes the key's number and the string. */
    PKEY_LOCAL("pfloc", "pl"),
    /** {@code pfx}: makes a function key send a string. It takes the key's number and the string. */
    PKEY_XMIT("pfx", "px"),
    /** {@code mc0}: prints the screen. */
    PRINT_SCREEN("mc0", "ps"),
    /** {@code mc4}: stops sending output to the printer. */
    PRTR_OFF("mc4", "pf"),
    /** {@code mc5}: starts sending output to the printer. */
    PRTR_ON("mc5", "po"),
    /** {@code rep}: repeats a character. It takes the character and the count. */
    REPEAT_CHAR("rep", "rp"),
    /** {@code rs1}: the first string that resets the terminal. */
    RESET_1STRING("rs1", "r1"),
    /** {@code rs2}: the second string that resets the terminal. */
    RESET_2STRING("rs2", "r2"),
    /** {@code rs3}: the third string that resets the terminal. */
    RESET_3STRING("rs3", "r3"),
    /** {@code rf}: the name of a file whose content resets the terminal. */
    RESET_FILE("rf", "rf"),
    /** {@code rc}: moves to where the cursor was saved. */
    RESTORE_CURSOR("rc", "rc"),
    /** {@code vpa}: moves within the column. It takes the row. */
    ROW_ADDRESS("vpa", "cv"),
    /** {@code sc}: saves the cursor's place. */
    SAVE_CURSOR("sc", "sc"),
    /** {@code ind}: scrolls the text up one row, from the bottom row. */
    SCROLL_FORWARD("ind", "sf"),
    /** {@code ri}: scrolls the text down one row, from the top row. */
    SCROLL_REVERSE("ri", "sr"),
    /** {@code sgr}: sets all attributes at once. It takes a flag each for standout, underline, reverse, blink, dim, bold, invisible, protected and the alternate character set. */
    SET_ATTRIBUTES("sgr", "sa"),
    /** {@code hts}: sets a tab stop at the cursor's column. */
    SET_TAB("hts", "st"),
    /** {@code wind}: limits output to a window. It takes its first and last row, and its first and last column. */
    SET_WINDOW("wind", "wi"),
    /** {@code ht}: moves to the next tab stop. */
    TAB("ht", "ta"),
    /** {@code tsl}: moves into the status line. It takes the column. */
    TO_STATUS_LINE("tsl", "ts"),
    /** {@code uc}: underlines one character and moves past it. */
    UNDERLINE_CHAR("uc", "uc"),
    /** {@code hu}: moves up half a row. */
    UP_HALF_LINE("hu", "hu"),
    /** {@code iprog}: the path of a program that initialises the terminal. */
    INIT_PROG("iprog", "iP"),
    /** {@code ka1}: what the keypad's upper left key sends. */
    KEY_A1("ka1", "K1"),
    /** {@code ka3}: what the keypad's upper right key sends. */
    KEY_A3("ka3", "K3"),
    /** {@code kb2}: what the keypad's centre key sends. */
    KEY_B2("kb2", "K2"),
    /** {@code kc1}: what the keypad's lower left key sends. */
    KEY_C1("kc1", "K4"),
    /** {@code kc3}: what the keypad's lower right key sends. */
    KEY_C3("kc3", "K5"),
    /** {@code mc5p}: sends the next bytes to the printer. It takes their number. */
    PRTR_NON("mc5p", "pO"),
    /** {@code rmp}: what to send after each character outside insert mode. */
    CHAR_PADDING("rmp", "rP"),
    /** {@code acsc}: pairs of a VT100 line-drawing character and this terminal's own. */
    ACS_CHARS("acsc", "ac"),
    /** {@code pln}: sets a soft label. It takes its number and its text. */
    PLAB_NORM("pln", "pn"),
    /** {@code kcbt}: what the Back Tab key sends. */
    KEY_BTAB("kcbt", "kB"),
    /** {@code smxon}: turns on flow control by XON and XOFF. */
    ENTER_XON_MODE("smxon", "SX"),
    /** {@code rmxon}: turns off flow control by XON and XOFF. */
    EXIT_XON_MODE("rmxon", "RX"),
    /** {@code smam}: turns on wrapping at the right margin. */
    ENTER_AM_MODE("smam", "SA"),
    /** {@code rmam}: turns off wrapping at the right margin. */
    EXIT_AM_MODE("rmam", "RA"),
    /** {@code xonc}: the character that resumes output. */
    XON_CHARACTER("xonc", "XN"),
    /** {@code xoffc}: the character that pauses output. */
    XOFF_CHARACTER("xoffc", "XF"),
    /** {@code enacs}: makes the alternate character set available. */
    ENA_ACS("enacs", "eA"),
    /** {@code smln}: turns on the soft labels. */
    LABEL_ON("smln", "LO"),
    /** {@code rmln}: turns off the soft labels. */
    LABEL_OFF("rmln", "LF"),
    /** {@code kbeg}: what the Begin key sends. */
    KEY_BEG("kbeg", "@1"),
    /** {@code kcan}: what the Cancel key sends. */
    KEY_CANCEL("kcan", "@2"),
    /** {@code kclo}: what the Close key sends. */
    KEY_CLOSE("kclo", "@3"),
    /** {@code kcmd}: what the Command key sends. */
    KEY_COMMAND("kcmd", "@4"),
    /** {@code kcpy}: what the Copy key sends. */
    KEY_COPY("kcpy", "@5"),
    /** {@code kcrt}: what the Create key sends. */
    KEY_CREATE("kcrt", "@6"),
    /** {@code kend}: what the End key sends. */
    KEY_END("kend", "@7"),
    /** {@code kent}: what the Enter key sends. */
    KEY_ENTER("kent", "@8"),
    /** {@code kext}: what the Exit key sends. */
    KEY_EXIT("kext", "@9"),
    /** {@code kfnd}: what the Find key sends. */
    KEY_FIND("kfnd", "@0"),
    /** {@code khlp}: what the Help key sends. */
    KEY_HELP("khlp", "%1"),
    /** {@code kmrk}: what the Mark key sends. */
    KEY_MARK("kmrk", "%2"),
    /** {@code kmsg}: what the Message key sends. */
    KEY_MESSAGE("kmsg", "%3"),
    /** {@code kmov}: what the Move key sends. */
    KEY_MOVE("kmov", "%4"),
    /** {@code knxt}: what the Next key sends. */
    KEY_NEXT("knxt", "%5"),
    /** {@code kopn}: what the Open key sends. */
    KEY_OPEN("kopn", "%6"),
    /** {@code kopt}: what the Options key sends. */
    KEY_OPTIONS("kopt", "%7"),
    /** {@code kprv}: what the Previous key sends. */
    KEY_PREVIOUS("kprv", "%8"),
    /** {@code kprt}: what the Print key sends. */
    KEY_PRINT("kprt", "%9"),
    /** {@code krdo}: what the Redo key sends. */
    KEY_REDO("krdo", "%0"),
    /** {@code kref}: what the Reference key sends. */
    KEY_REFERENCE("kref", "&1"),
    /** {@code krfr}: what the Refresh key sends. */
    KEY_REFRESH("krfr", "&2"),
    /** {@code krpl}: what the Replace key sends. */
    KEY_REPLACE("krpl", "&3"),
    /** {@code krst}: what the Restart key sends. */
    KEY_RESTART("krst", "&4"),
    /** {@code kres}: what the Resume key sends. */
    KEY_RESUME("kres", "&5"),
    /** {@code ksav}: what the Save key sends. */
    KEY_SAVE("ksav", "&6"),
    /** {@code kspd}: what the Suspend key sends. */
    KEY_SUSPEND("kspd", "&7"),
    /** {@code kund}: what the Undo key sends. */
    KEY_UNDO("kund", "&8"),
    /** {@code kBEG}: what the Begin key sends with Shift. */
    KEY_SBEG("kBEG", "&9"),
    /** {@code kCAN}: what the Cancel key sends with Shift. */
    KEY_SCANCEL("kCAN", "&0"),
    /** {@code kCMD}: what the Command key sends with Shift. */
    KEY_SCOMMAND("kCMD", "*1"),
    /** {@code kCPY}: what the Copy key sends with Shift. */
    KEY_SCOPY("kCPY", "*2"),
    /** {@code kCRT}: what the Create key sends with Shift. */
    KEY_SCREATE("kCRT", "*3"),
    /** {@code kDC}: what the Delete key sends with Shift. */
    KEY_SDC("kDC", "*4"),
    /** {@code kDL}: what the Delete Line key sends with Shift. */
    KEY_SDL("kDL", "*5"),
    /** {@code kslt}: what the Select key sends. */
    KEY_SELECT("kslt", "*6"),
    /** {@code kEND}: what the End key sends with Shift. */
    KEY_SEND("kEND", "*7"),
    /** {@code kEOL}: what the Erase to End of Line key sends with Shift. */
    KEY_SEOL("kEOL", "*8"),
    /** {@code kEXT}: what the Exit key sends with Shift. */
    KEY_SEXIT("kEXT", "*9"),
    /** {@code kFND}: what the Find key sends with Shift. */
    KEY_SFIND("kFND", "*0"),
    /** {@code kHLP}: what the Help key sends with Shift. */
    KEY_SHELP("kHLP", "#1"),
    /** {@code kHOM}: what the Home key sends with Shift. */
    KEY_SHOME("kHOM", "#2"),
    /** {@code kIC}: what the Insert key sends with Shift. */
    KEY_SIC("kIC", "#3"),
    /** {@code kLFT}: what the Left key sends with Shift. */
    KEY_SLEFT("kLFT", "#4"),
    /** {@code kMSG}: what the Message key sends with Shift. */
    KEY_SMESSAGE("kMSG", "%a"),
    /** {@code kMOV}: what the Move key sends with Shift. */
    KEY_SMOVE("kMOV", "%b"),
    /** {@code kNXT}: what the Next key sends with Shift. */
    KEY_SNEXT("kNXT", "%c"),
    /** {@code kOPT}: what the Options key sends with Shift. */
    KEY_SOPTIONS("kOPT", "%d"),
    /** {@code kPRV}: what the Previous key sends with Shift. */
    KEY_SPREVIOUS("kPRV", "%e"),
    /** {@code kPRT}: what the Print key sends with Shift. */
    KEY_SPRINT("kPRT", "%f"),
    /** {@code kRDO}: what the Redo key sends with Shift. */
    KEY_SREDO("kRDO", "%g"),
    /** {@code kRPL}: what the Replace key sends with Shift. */
    KEY_SREPLACE("kRPL", "%h"),
    /** {@code kRIT}: what the Right key sends with Shift. */
    KEY_SRIGHT("kRIT", "%i"),
    /** {@code kRES}: what the Resume key sends with Shift. */
    KEY_SRSUME("kRES", "%j"),
    /** {@code kSAV}: what the Save key sends with Shift. */
    KEY_SSAVE("kSAV", "!1"),
    /** {@code kSPD}: what the Suspend key sends with Shift. */
    KEY_SSUSPEND("kSPD", "!2"),
    /** {@code kUND}: what the Undo key sends with Shift. */
    KEY_SUNDO("kUND", "!3"),
    /** {@code rfi}: asks for the next input character. */
    REQ_FOR_INPUT("rfi", "RF"),
    /** {@code kf11}: what the F11 key sends. */
    KEY_F11("kf11", "F1"),
    /** {@code kf12}: what the F12 key sends. */
    KEY_F12("kf12", "F2"),
    /** {@code kf13}: what the F13 key sends. */
    KEY_F13("kf13", "F3"),
    /** {@code kf14}: what the F14 key sends. */
    KEY_F14("kf14", "F4"),
    /** {@code kf15}: what the F15 key sends. */
    KEY_F15("kf15", "F5"),
    /** {@code kf16}: what the F16 key sends. */
    KEY_F16("kf16", "F6"),
    /** {@code kf17}: what the F17 key sends. */
    KEY_F17("kf17", "F7"),
    /** {@code kf18}: what the F18 key sends. */
    KEY_F18("kf18", "F8"),
    /** {@code kf19}: what the F19 key sends. */
    KEY_F19("kf19", "F9"),
    /** {@code kf20}: what the F20 key sends. */
    KEY_F20("kf20", "FA"),
    /** {@code kf21}: what the F21 key sends. */
    KEY_F21("kf21", "FB"),
    /** {@code kf22}: what the F22 key sends. */
    KEY_F22("kf22", "FC"),
    /** {@code kf23}: what the F23 key sends. */
    KEY_F23("kf23", "FD"),
    /** {@code kf24}: what the F24 key sends. */
    KEY_F24("kf24", "FE"),
    /** {@code kf25}: what the F25 key sends. */
    KEY_F25("kf25", "FF"),
    /** {@code kf26}: what the F26 key sends. */
    KEY_F26("kf26", "FG"),
    /** {@code kf27}: what the F27 key sends. */
    KEY_F27("kf27", "FH"),
    /** {@code kf28}: what the F28 key sends. */
    KEY_F28("kf28", "FI"),
    /** {@code kf29}: what the F29 key sends. */
    KEY_F29("kf29", "FJ"),
    /** {@code kf30}: what the F30 key sends. */
    KEY_F30("kf30", "FK"),
    /** {@code kf31}: what the F31 key sends. */
    KEY_F31("kf31", "FL"),
    /** {@code kf32}: what the F32 key sends. */
    KEY_F32("kf32", "FM"),
    /** {@code kf33}: what the F33 key sends. */
    KEY_F33("kf33", "FN"),
    /** {@code kf34}: what the F34 key sends. */
    KEY_F34("kf34", "FO"),
    /** {@code kf35}: what the F35 key sends. */
    KEY_F35("kf35", "FP"),
    /** {@code kf36}: what the F36 key sends. */
    KEY_F36("kf36", "FQ"),
    /** {@code kf37}: what the F37 key sends. */
    KEY_F37("kf37", "FR"),
    /** {@code kf38}: what the F38 key sends. */
    KEY_F38("kf38", "FS"),
    /** {@code kf39}: what the F39 key sends. */
    KEY_F39("kf39", "FT"),
    /** {@code kf40}: what the F40 key sends. */
    KEY_F40("kf40", "FU"),
    /** {@code kf41}: what the F41 key sends. */
    KEY_F41("kf41", "FV"),
    /** {@code kf42}: what the F42 key sends. */
    KEY_F42("kf42", "FW"),
    /** {@code kf43}: what the F43 key sends. */
    KEY_F43("kf43", "FX"),
    /** {@code kf44}: what the F44 key sends. */
    KEY_F44("kf44", "FY"),
    /** {@code kf45}: what the F45 key sends. */
    KEY_F45("kf45", "FZ"),
    /** {@code kf46}: what the F46 key sends. */
    KEY_F46("kf46", "Fa"),
    /** {@code kf47}: what the F47 key sends. */
    KEY_F47("kf47", "Fb"),
    /** {@code kf48}: what the F48 key sends. */
    KEY_F48("kf48", "Fc"),
    /** {@code kf49}: what the F49 key sends. */
    KEY_F49("kf49", "Fd"),
    /** {@code kf50}: what the F50 key sends. */
    KEY_F50("kf50", "Fe"),
    /** {@code kf51}: what the F51 key sends. */
    KEY_F51("kf51", "Ff"),
    /** {@code kf52}: what the F52 key sends. */
    KEY_F52("kf52", "Fg"),
    /** {@code kf53}: what the F53 key sends. */
    KEY_F53("kf53", "Fh"),
    /** {@code kf54}: what the F54 key sends. */
    KEY_F54("kf54", "Fi"),
    /** {@code kf55}: what the F55 key sends. */
    KEY_F55("kf55", "Fj"),
    /** {@code kf56}: what the F56 key sends. */
    KEY_F56("kf56", "Fk"),
    /** {@code kf57}: what the F57 key sends. */
    KEY_F57("kf57", "Fl"),
    /** {@code kf58}: what the F58 key sends. */
    KEY_F58("kf58", "Fm"),
    /** {@code kf59}: what the F59 key sends. */
    KEY_F59("kf59", "Fn"),
    /** {@code kf60}: what the F60 key sends. */
    KEY_F60("kf60", "Fo"),
    /** {@code kf61}: what the F61 key sends. */
    KEY_F61("kf61", "Fp"),
    /** {@code kf62}: what the F62 key sends. */
    KEY_F62("kf62", "Fq"),
    /** {@code kf63}: what the F63 key sends. */
    KEY_F63("kf63", "Fr"),
    /** {@code el1}: erases from the start of the row to the cursor. */
    CLR_BOL("el1", "cb"),
    /** {@code mgc}: removes the left and right margins. */
    CLEAR_MARGINS("mgc", "MC"),
    /** {@code smgl}: sets the left margin at the cursor. */
    SET_LEFT_MARGIN("smgl", "ML"),
    /** {@code smgr}: sets the right margin at the cursor. */
    SET_RIGHT_MARGIN("smgr", "MR"),
    /** {@code fln}: how the soft labels are arranged. */
    LABEL_FORMAT("fln", "Lf"),
    /** {@code sclk}: sets the clock. It takes the hour, the minute and the second. */
    SET_CLOCK("sclk", "SC"),
    /** {@code dclk}: shows the clock. */
    DISPLAY_CLOCK("dclk", "DK"),
    /** {@code rmclk}: hides the clock. */
    REMOVE_CLOCK("rmclk", "RC"),
    /** {@code cwin}: defines a window. It takes its number, and the row and column of two opposite corners. */
    CREATE_WINDOW("cwin", "CW"),
    /** {@code wingo}: moves to a window. It takes its number. */
    GOTO_WINDOW("wingo", "WG"),
    /** {@code hup}: hangs up the telephone. */
    HANGUP("hup", "HU"),
    /** {@code dial}: dials. It takes the number, as a string. */
    DIAL_PHONE("dial", "DI"),
    /** {@code qdial}: dials without checking progress. It takes the number, as a string. */
    QUICK_DIAL("qdial", "QD"),
    /** {@code tone}: selects tone dialling. */
    TONE("tone", "TO"),
    /** {@code pulse}: selects pulse dialling. */
    PULSE("pulse", "PU"),
    /** {@code hook}: flashes the telephone's hook. */
    FLASH_HOOK("hook", "fh"),
    /** {@code pause}: pauses dialling for two or three seconds. */
    FIXED_PAUSE("pause", "PA"),
    /** {@code wait}: waits for a dial tone. */
    WAIT_TONE("wait", "WA"),
    /** {@code u0}: a string that is left to applications, with parameters of their choosing. */
    USER0("u0", "u0"),
    /** {@code u1}: a string that is left to applications, with parameters of their choosing. */
    USER1("u1", "u1"),
    /** {@code u2}: a string that is left to applications, with parameters of their choosing. */
    USER2("u2", "u2"),
    /** {@code u3}: a string that is left to applications, with parameters of their choosing. */
    USER3("u3", "u3"),
    /** {@code u4}: a string that is left to applications, with parameters of their choosing. */
    USER4("u4", "u4"),
    /** {@code u5}: a string that is left to applications, with parameters of their choosing. */
    USER5("u5", "u5"),
    /** {@code u6}: by convention, the form of the terminal's report of its cursor. */
    USER6("u6", "u6"),
    /** {@code u7}: by convention, asks where the cursor is. */
    USER7("u7", "u7"),
    /** {@code u8}: by convention, the form of the terminal's answer about itself. */
    USER8("u8", "u8"),
    /** {@code u9}: by convention, asks what the terminal is. */
    USER9("u9", "u9"),
    /** {@code op}: returns to the default foreground and background. */
    ORIG_PAIR("op", "op"),
    /** {@code oc}: returns every colour and pair to its original value. */
    ORIG_COLORS("oc", "oc"),
    /** {@code initc}: redefines a colour. It takes its number and three components from 0 to 1000. */
    INITIALIZE_COLOR("initc", "Ic"),
    /** {@code initp}: defines a colour pair. It takes its number, and three components each for the foreground and the background. */
    INITIALIZE_PAIR("initp", "Ip"),
    /** {@code scp}: selects a colour pair. It takes its number. */
    SET_COLOR_PAIR("scp", "sp"),
    /** {@code setf}: sets the foreground, where blue is 1 and red is 4. It takes the colour. */
    SET_FOREGROUND("setf", "Sf"),
    /** {@code setb}: sets the background, where blue is 1 and red is 4. It takes the colour. */
    SET_BACKGROUND("setb", "Sb"),
    /** {@code cpi}: sets the character pitch. It takes the characters to an inch. */
    CHANGE_CHAR_PITCH("cpi", "ZA"),
    /** {@code lpi}: sets the line pitch. It takes the lines to an inch. */
    CHANGE_LINE_PITCH("lpi", "ZB"),
    /** {@code chr}: sets the horizontal resolution. It takes the steps to an inch. */
    CHANGE_RES_HORZ("chr", "ZC"),
    /** {@code cvr}: sets the vertical resolution. It takes the steps to an inch. */
    CHANGE_RES_VERT("cvr", "ZD"),
    /** {@code defc}: defines a character's shape. It takes its code, its width in dots, and whether it has a descender. */
    DEFINE_CHAR("defc", "ZE"),
    /** {@code swidm}: turns on double-width printing. */
    ENTER_DOUBLEWIDE_MODE("swidm", "ZF"),
    /** {@code sdrfq}: turns on draft quality. */
    ENTER_DRAFT_QUALITY("sdrfq", "ZG"),
    /** {@code sitm}: turns on italics. */
    ENTER_ITALICS_MODE("sitm", "ZH"),
    /** {@code slm}: turns on leftward printing. */
    ENTER_LEFTWARD_MODE("slm", "ZI"),
    /** {@code smicm}: turns on micro mode. */
    ENTER_MICRO_MODE("smicm", "ZJ"),
    /** {@code snlq}: turns on near letter quality. */
    ENTER_NEAR_LETTER_QUALITY("snlq", "ZK"),
    /** {@code snrmq}: turns on normal quality. */
    ENTER_NORMAL_QUALITY("snrmq", "ZL"),
    /** {@code sshm}: turns on shadowed printing. */
    ENTER_SHADOW_MODE("sshm", "ZM"),
    /** {@code ssubm}: turns on subscripts. */
    ENTER_SUBSCRIPT_MODE("ssubm", "ZN"),
    /** {@code ssupm}: turns on superscripts. */
    ENTER_SUPERSCRIPT_MODE("ssupm", "ZO"),
    /** {@code sum}: turns on upward motion. */
    ENTER_UPWARD_MODE("sum", "ZP"),
    /** {@code rwidm}: turns off double-width printing. */
    EXIT_DOUBLEWIDE_MODE("rwidm", "ZQ"),
    /** {@code ritm}: turns off italics. */
    EXIT_ITALICS_MODE("ritm", "ZR"),
    /** {@code rlm}: turns off leftward printing. */
    EXIT_LEFTWARD_MODE("rlm", "ZS"),
    /** {@code rmicm}: turns off micro mode. */
    EXIT_MICRO_MODE("rmicm", "ZT"),
    /** {@code rshm}: turns off shadowed printing. */
    EXIT_SHADOW_MODE("rshm", "ZU"),
    /** {@code rsubm}: turns off subscripts. */
    EXIT_SUBSCRIPT_MODE("rsubm", "ZV"),
    /** {@code rsupm}: turns off superscripts. */
    EXIT_SUPERSCRIPT_MODE("rsupm", "ZW"),
    /** {@code rum}: turns off upward motion. */
    EXIT_UPWARD_MODE("rum", "ZX"),
    /** {@code mhpa}: moves within the row in micro mode. It takes the column. */
    MICRO_COLUMN_ADDRESS("mhpa", "ZY"),
    /** {@code mcud1}: moves down one step in micro mode. */
    MICRO_DOWN("mcud1", "ZZ"),
    /** {@code mcub1}: moves left one step in micro mode. */
    MICRO_LEFT("mcub1", "Za"),
    /** {@code mcuf1}: moves right one step in micro mode. */
    MICRO_RIGHT("mcuf1", "Zb"),
    /** {@code mvpa}: moves within the column in micro mode. It takes the row. */
    MICRO_ROW_ADDRESS("mvpa", "Zc"),
    /** {@code mcuu1}: moves up one step in micro mode. */
    MICRO_UP("mcuu1", "Zd"),
    /** {@code porder}: which bit drives which pin of the print head. */
    ORDER_OF_PINS("porder", "Ze"),
    /** {@code mcud}: moves down in micro mode. It takes the number of steps. */
    PARM_DOWN_MICRO("mcud", "Zf"),
    /** {@code mcub}: moves left in micro mode. It takes the number of steps. */
    PARM_LEFT_MICRO("mcub", "Zg"),
    /** {@code mcuf}: moves right in micro mode. It takes the number of steps. */
    PARM_RIGHT_MICRO("mcuf", "Zh"),
    /** {@code mcuu}: moves up in micro mode. It takes the number of steps. */
    PARM_UP_MICRO("mcuu", "Zi"),
    /** {@code scs}: selects a character set. It takes its number. */
    SELECT_CHAR_SET("scs", "Zj"),
    /** {@code smgb}: sets the bottom margin at the cursor. */
    SET_BOTTOM_MARGIN("smgb", "Zk"),
    /** {@code smgbp}: sets the bottom margin. It takes its row counted from the top, and from the bottom. */
    SET_BOTTOM_MARGIN_PARM("smgbp", "Zl"),
    /** {@code smglp}: sets the left margin. It takes its column, and that of the right margin if both are set together. */
    SET_LEFT_MARGIN_PARM("smglp", "Zm"),
    /** {@code smgrp}: sets the right margin. It takes its column. */
    SET_RIGHT_MARGIN_PARM("smgrp", "Zn"),
    /** {@code smgt}: sets the top margin at the cursor. */
    SET_TOP_MARGIN("smgt", "Zo"),
    /** {@code smgtp}: sets the top margin. It takes its row, and that of the bottom margin if both are set together. */
    SET_TOP_MARGIN_PARM("smgtp", "Zp"),
    /** {@code sbim}: starts a bit image. */
    START_BIT_IMAGE("sbim", "Zq"),
    /** {@code scsd}: starts the definition of a character set. It takes its number and how many characters it has. */
    START_CHAR_SET_DEF("scsd", "Zr"),
    /** {@code rbim}: ends a bit image. */
    STOP_BIT_IMAGE("rbim", "Zs"),
    /** {@code rcsd}: ends the definition of a character set. It takes its number. */
    STOP_CHAR_SET_DEF("rcsd", "Zt"),
    /** {@code subcs}: the characters that can be subscripts. */
    SUBSCRIPT_CHARACTERS("subcs", "Zu"),
    /** {@code supcs}: the characters that can be superscripts. */
    SUPERSCRIPT_CHARACTERS("supcs", "Zv"),
    /** {@code docr}: the characters whose printing returns the carriage. */
    THESE_CAUSE_CR("docr", "Zw"),
    /** {@code zerom}: prints the next character without moving on. */
    ZERO_MOTION("zerom", "Zx"),
    /** {@code csnm}: gives the name of a character set. It takes its number. */
    CHAR_SET_NAMES("csnm", "Zy"),
    /** {@code kmous}: what starts a report from the mouse. */
    KEY_MOUSE("kmous", "Km"),
    /** {@code minfo}: the form of the mouse's status. */
    MOUSE_INFO("minfo", "Mi"),
    /** {@code reqmp}: asks where the mouse is. */
    REQ_MOUSE_POS("reqmp", "RQ"),
    /** {@code getm}: asks for the mouse's events. It takes the buttons. */
    GET_MOUSE("getm", "Gm"),
    /** {@code setaf}: sets the foreground, where red is 1 and blue is 4. It takes the colour. */
    SET_A_FOREGROUND("setaf", "AF"),
    /** {@code setab}: sets the background, where red is 1 and blue is 4. It takes the colour. */
    SET_A_BACKGROUND("setab", "AB"),
    /** {@code pfxl}: makes a function key type a string and labels it. It takes the key's number, the string and the label. */
    PKEY_PLAB("pfxl", "xl"),
    /** {@code devt}: the languages and code sets that the device supports. */
    DEVICE_TYPE("devt", "dv"),
    /** {@code csin}: prepares the terminal for several code sets. */
    CODE_SET_INIT("csin", "ci"),
    /** {@code s0ds}: switches to code set 0. */
    SET0_DES_SEQ("s0ds", "s0"),
    /** {@code s1ds}: switches to code set 1. */
    SET1_DES_SEQ("s1ds", "s1"),
    /** {@code s2ds}: switches to code set 2. */
    SET2_DES_SEQ("s2ds", "s2"),
    /** {@code s3ds}: switches to code set 3. */
    SET3_DES_SEQ("s3ds", "s3"),
    /** {@code smglr}: sets the left and right margins. It takes their columns. */
    SET_LR_MARGIN("smglr", "ML"),
    /** {@code smgtb}: sets the top and bottom margins. It takes their rows. */
    SET_TB_MARGIN("smgtb", "MT"),
    /** {@code birep}: repeats a cell of a bit image. It takes the cell and the count. */
    BIT_IMAGE_REPEAT("birep", "Xy"),
    /** {@code binel}: moves to the next row of a bit image. */
    BIT_IMAGE_NEWLINE("binel", "Zz"),
    /** {@code bicr}: moves to the start of the row of a bit image. */
    BIT_IMAGE_CARRIAGE_RETURN("bicr", "Yv"),
    /** {@code colornm}: gives the name of a colour. It takes its number. */
    COLOR_NAMES("colornm", "Yw"),
    /** {@code defbi}: defines a rectangle for a bit image. */
    DEFINE_BIT_IMAGE_REGION("defbi", "Yx"),
    /** {@code endbi}: ends the rectangle of a bit image. */
    END_BIT_IMAGE_REGION("endbi", "Yy"),
    /** {@code setcolor}: selects a band of the ribbon. It takes its number. */
    SET_COLOR_BAND("setcolor", "Yz"),
    /** {@code slines}: sets the page's length. It takes the number of lines. */
    SET_PAGE_LENGTH("slines", "YZ"),
    /** {@code dispc}: shows a character of the PC's set. It takes its code. */
    DISPLAY_PC_CHAR("dispc", "S1"),
    /** {@code smpch}: turns on the PC's character set. */
    ENTER_PC_CHARSET_MODE("smpch", "S2"),
    /** {@code rmpch}: turns off the PC's character set. */
    EXIT_PC_CHARSET_MODE("rmpch", "S3"),
    /** {@code smsc}: turns on scan-code mode. */
    ENTER_SCANCODE_MODE("smsc", "S4"),
    /** {@code rmsc}: turns off scan-code mode. */
    EXIT_SCANCODE_MODE("rmsc", "S5"),
    /** {@code pctrm}: the options of a PC terminal. */
    PC_TERM_OPTIONS("pctrm", "S6"),
    /** {@code scesc}: what Escape is in scan-code mode. */
    SCANCODE_ESCAPE("scesc", "S7"),
    /** {@code scesa}: the other form of Escape in scan-code mode. */
    ALT_SCANCODE_ESC("scesa", "S8"),
    /** {@code ehhlm}: turns on the horizontal highlight. */
    ENTER_HORIZONTAL_HL_MODE("ehhlm", "Xh"),
    /** {@code elhlm}: turns on the left highlight. */
    ENTER_LEFT_HL_MODE("elhlm", "Xl"),
    /** {@code elohlm}: turns on the low highlight. */
    ENTER_LOW_HL_MODE("elohlm", "Xo"),
    /** {@code erhlm}: turns on the right highlight. */
    ENTER_RIGHT_HL_MODE("erhlm", "Xr"),
    /** {@code ethlm}: turns on the top highlight. */
    ENTER_TOP_HL_MODE("ethlm", "Xt"),
    /** {@code evhlm}: turns on the vertical highlight. */
    ENTER_VERTICAL_HL_MODE("evhlm", "Xv"),
    /** {@code sgr1}: sets the highlights at once. It takes a flag each for horizontal, left, low, right, top and vertical. */
    SET_A_ATTRIBUTES("sgr1", "sA"),
    /** {@code slength}: sets the page's length. It takes hundredths of an inch. */
    SET_PGLEN_INCH("slength", "YI"),
    /** {@code OTi2}: termcap's second string that initialises the terminal. */
    TERMCAP_INIT2("OTi2", "i2"),
    /** {@code OTrs}: termcap's string that resets the terminal. */
    TERMCAP_RESET("OTrs", "rs"),
    /** {@code OTnl}: moves down, where a line feed does not. */
    LINEFEED_IF_NOT_LF("OTnl", "nl"),
    /** {@code OTbc}: moves left, where Ctrl-H does not. */
    BACKSPACE_IF_NOT_BS("OTbc", "bc"),
    /** {@code OTko}: the termcap codes whose strings are also sent by keys. */
    OTHER_NON_FUNCTION_KEYS("OTko", "ko"),
    /** {@code OTma}: pairs of an arrow key and the vi command that it stands for. */
    ARROW_KEY_MAP("OTma", "ma"),
    /** {@code OTG2}: the character that draws an upper left corner, in XENIX's termcap. */
    ACS_ULCORNER("OTG2", "G2"),
    /** {@code OTG3}: the character that draws a lower left corner, in XENIX's termcap. */
    ACS_LLCORNER("OTG3", "G3"),
    /** {@code OTG1}: the character that draws an upper right corner, in XENIX's termcap. */
    ACS_URCORNER("OTG1", "G1"),
    /** {@code OTG4}: the character that draws a lower right corner, in XENIX's termcap. */
    ACS_LRCORNER("OTG4", "G4"),
    /** {@code OTGR}: the character that draws a tee that points right, in XENIX's termcap. */
    ACS_LTEE("OTGR", "GR"),
    /** {@code OTGL}: the character that draws a tee that points left, in XENIX's termcap. */
    ACS_RTEE("OTGL", "GL"),
    /** {@code OTGU}: the character that draws a tee that points up, in XENIX's termcap. */
    ACS_BTEE("OTGU", "GU"),
    /** {@code OTGD}: the character that draws a tee that points down, in XENIX's termcap. */
    ACS_TTEE("OTGD", "GD"),
    /** {@code OTGH}: the character that draws a horizontal line, in XENIX's termcap. */
    ACS_HLINE("OTGH", "GH"),
    /** {@code OTGV}: the character that draws a vertical line, in XENIX's termcap. */
    ACS_VLINE("OTGV", "GV"),
    /** {@code OTGC}: the character that draws a crossing, in XENIX's termcap. */
    ACS_PLUS("OTGC", "GC"),
    /** {@code meml}: locks the rows above the cursor against scrolling. */
    MEMORY_LOCK("meml", "ml"),
    /** {@code memu}: unlocks the rows that were locked against scrolling. */
    MEMORY_UNLOCK("memu", "mu"),
    /** {@code box1}: AIX's characters for drawing a box. */
    BOX_CHARS_1("box1", "bx");

    private final String terminfoName;
    private final String termcapName;

    StringCapability(String terminfoName, String termcapName) {
        this.terminfoName = terminfoName;
        this.termcapName = termcapName;
    }

    @Override
    public Kind kind() {
        return Kind.STRING;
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
