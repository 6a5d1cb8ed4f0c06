package org.tinfo4j;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Kind;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.modes.ModeSlot;
import org.tinfo4j.internal.output.padding.SequenceBuffer;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.internal.template.Template;
import org.tinfo4j.internal.terminfo.Curses;
import org.tinfo4j.internal.terminfo.Expander;
import org.tinfo4j.internal.terminfo.Putc;
import org.tinfo4j.internal.terminfo.Video;
import org.tinfo4j.spi.Modes;

/**
 * The terminfo interface of curs_terminfo(3X) under its C names, for the terminal in {@link #cur_term()}.
 *
 * <p>A capability string has one char per byte, and {@code putc} receives 0 to 255. Without a current terminal each call
 * gives its error value. {@code NO_COLOR} and other policy have no effect here.
 */
@SuppressWarnings("InlineMeSuggester") // That annotation would be a dependency.
public final class Term {
    /** Success. */
    public static final int OK = 0;
    /** Failure. */
    public static final int ERR = -1;
    /** What {@link #tigetstr} returns for a name that is no string capability. Compare with {@code ==}. */
    public static final String NOT_A_STRING = new String("(not a string capability)".toCharArray());

    /** No attributes. */
    public static final int A_NORMAL = 0, WA_NORMAL = A_NORMAL;
    /** The terminal's best highlighting. */
    public static final int A_STANDOUT = 1 << 16, WA_STANDOUT = A_STANDOUT;
    /** Underlined. */
    public static final int A_UNDERLINE = 1 << 17, WA_UNDERLINE = A_UNDERLINE;
    /** Reverse video. */
    public static final int A_REVERSE = 1 << 18, WA_REVERSE = A_REVERSE;
    /** Blinking. */
    public static final int A_BLINK = 1 << 19, WA_BLINK = A_BLINK;
    /** Half bright. */
    public static final int A_DIM = 1 << 20, WA_DIM = A_DIM;
    /** Extra bright or bold. */
    public static final int A_BOLD = 1 << 21, WA_BOLD = A_BOLD;
    /** The alternate character set. */
    public static final int A_ALTCHARSET = 1 << 22, WA_ALTCHARSET = A_ALTCHARSET;
    /** Invisible. */
    public static final int A_INVIS = 1 << 23, WA_INVIS = A_INVIS;
    /** Protected. */
    public static final int A_PROTECT = 1 << 24, WA_PROTECT = A_PROTECT;
    /** Horizontal highlight. */
    public static final int A_HORIZONTAL = 1 << 25, WA_HORIZONTAL = A_HORIZONTAL;
    /** Left highlight. */
    public static final int A_LEFT = 1 << 26, WA_LEFT = A_LEFT;
    /** Low highlight. */
    public static final int A_LOW = 1 << 27, WA_LOW = A_LOW;
    /** Right highlight. */
    public static final int A_RIGHT = 1 << 28, WA_RIGHT = A_RIGHT;
    /** Top highlight. */
    public static final int A_TOP = 1 << 29, WA_TOP = A_TOP;
    /** Vertical highlight. */
    public static final int A_VERTICAL = 1 << 30, WA_VERTICAL = A_VERTICAL;
    /** Italics. */
    public static final int A_ITALIC = 1 << 31, WA_ITALIC = A_ITALIC;
    /** The bits of all attributes and the colour pair. */
    public static final int A_ATTRIBUTES = 0xffffff00, WA_ATTRIBUTES = A_ATTRIBUTES;
    /** The bits of the colour pair. */
    public static final int A_COLOR = 0xff00;
    /** A colour for {@link #init_pair}. */
    public static final int COLOR_BLACK = 0,
            COLOR_RED = 1,
            COLOR_GREEN = 2,
            COLOR_YELLOW = 3,
            COLOR_BLUE = 4,
            COLOR_MAGENTA = 5,
            COLOR_CYAN = 6,
            COLOR_WHITE = 7;
    /** The terminfo names of the standard booleans, in compiled order. */
    public static final List<String> boolnames = new CapabilityNames(Kind.BOOLEAN, CapabilityNames.Spelling.TERMINFO);
    /** The termcap codes of the standard booleans, in compiled order. */
    public static final List<String> boolcodes = new CapabilityNames(Kind.BOOLEAN, CapabilityNames.Spelling.TERMCAP);
    /** The long names of the standard booleans, in compiled order. */
    public static final List<String> boolfnames = new CapabilityNames(Kind.BOOLEAN, CapabilityNames.Spelling.LONG);
    /** The terminfo names of the standard numbers, in compiled order. */
    public static final List<String> numnames = new CapabilityNames(Kind.NUMBER, CapabilityNames.Spelling.TERMINFO);
    /** The termcap codes of the standard numbers, in compiled order. */
    public static final List<String> numcodes = new CapabilityNames(Kind.NUMBER, CapabilityNames.Spelling.TERMCAP);
    /** The long names of the standard numbers, in compiled order. */
    public static final List<String> numfnames = new CapabilityNames(Kind.NUMBER, CapabilityNames.Spelling.LONG);
    /** The terminfo names of the standard strings, in compiled order. */
    public static final List<String> strnames = new CapabilityNames(Kind.STRING, CapabilityNames.Spelling.TERMINFO);
    /** The termcap codes of the standard strings, in compiled order. */
    public static final List<String> strcodes = new CapabilityNames(Kind.STRING, CapabilityNames.Spelling.TERMCAP);
    /** The long names of the standard strings, in compiled order. */
    public static final List<String> strfnames = new CapabilityNames(Kind.STRING, CapabilityNames.Spelling.LONG);

    private Term() {}

    /**
     * Loads a description and makes it current. If the current terminal has this type and descriptor, it is kept.
     *
     * @param term the type, or null for {@code TERM}
     * @param fd the descriptor for output, modes and size
     * @param errret gets 1 on success or for a hardcopy type, 0 for an unknown or generic one, -1 with no database
     * @throws TerminalException on failure, if {@code errret} is null
     */
    public static int setupterm(@Nullable String term, int fd, int @Nullable [] errret) {
        int status = 1;
        int result = OK;
        try {
            CurrentTerminal.setUp(term, fd, Options.Strictness.SETUPTERM);
        } catch (SetupFailure e) {
            if (errret == null) {
                throw new TerminalException(e);
            }
            status = e.status();
            result = ERR;
        }
        if (errret != null && errret.length > 0) {
            errret[0] = status;
        }
        return result;
    }

    /**
     * Sets up a type on standard output.
     *
     * @deprecated use {@code setupterm(term, 1, null)}
     */
    @Deprecated
    public static int setterm(@Nullable String term) {
        return setupterm(term, 1, null);
    }

    /** Works like {@link #setupterm}, but the new terminal takes over the current one's modes, size and colour pairs. */
    public static int restartterm(@Nullable String term, int fd, int @Nullable [] errret) {
        Curses previous = CurrentTerminal.curses();
        int[] size = previous == null
                ? null
                : new int[] {
                    previous.queries().number("lines"), previous.queries().number("cols")
                };
        int result = setupterm(term, fd, errret);
        Curses curses = CurrentTerminal.curses();
        if (result == OK && previous != null && size != null && curses != null) {
            curses.queries().setLinesAndColumns(size);
            curses.takeover().inheritModes(previous.takeover());
            curses.inheritPairs(previous);
        }
        return result;
    }

    /** Returns the current terminal, or null. */
    public static @Nullable Terminal cur_term() {
        return CurrentTerminal.get();
    }

    /**
     * Makes any terminal current, or none, and returns the one before.
     *
     * @throws IllegalStateException if it is deleted or closed
     */
    public static @Nullable Terminal set_curterm(@Nullable Terminal t) {
        return CurrentTerminal.set(t);
    }

    /** Closes a terminal, which restores its modes. {@code ERR} if it is null or deleted already. */
    public static int del_curterm(@Nullable Terminal t) {
        if (t == null || !t.session().isOpen()) {
            return ERR;
        }
        t.close();
        return OK;
    }

    /** Whether the next {@link #setupterm} looks beyond the description for its size; at first it does. */
    public static void use_env(boolean use) {
        CurrentTerminal.useEnv = use;
    }

    /** Whether the next {@link #setupterm} prefers the window's size to {@code LINES} and {@code COLUMNS}. */
    public static void use_tioctl(boolean use) {
        CurrentTerminal.useTioctl = use;
    }

    /** 1 or 0, or -1 if the name is no boolean capability. */
    public static int tigetflag(String cap) {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? -1 : curses.queries().flag(cap);
    }

    /** Returns the number, -1 if it is absent or cancelled, or -2 if the name is no numeric capability. */
    public static int tigetnum(String cap) {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? -2 : curses.queries().number(cap);
    }

    /** Returns the string, null if it is absent or cancelled, or {@link #NOT_A_STRING}. */
    public static @Nullable String tigetstr(String cap) {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? NOT_A_STRING : curses.queries().string(cap, NOT_A_STRING);
    }

    /**
     * Expands a string with integers, characters or booleans, and strings where it has {@code %s} or {@code %l}.
     *
     * @return null for no string, too few parameters, more than nine, a wrong type, or a width past 10,000
     */
    public static @Nullable String tparm(@Nullable String s, @Nullable Object... p) {
        Template template = template(s);
        Curses curses = CurrentTerminal.curses();
        return template == null || p == null
                ? null
                : (curses == null ? Expander.DETACHED : curses.expander()).expand(template, p);
    }

    /** Returns the same as {@link #tparm}. */
    public static @Nullable String tiparm(@Nullable String s, @Nullable Object... p) {
        return tparm(s, p);
    }

    /** Works like {@link #tparm}, but null unless the string takes {@code expected} parameters with strings as in {@code mask}. */
    public static @Nullable String tiparm_s(int expected, int mask, @Nullable String s, @Nullable Object... p) {
        Template template = template(s);
        return template != null && template.parameterCount() == expected && template.stringMask() == mask
                ? tparm(s, p)
                : null;
    }

    /** Stores how many parameters a string takes, and a mask with bit 0 set if the first is a string, and so on. */
    public static int tiscan_s(int @Nullable [] expected, int @Nullable [] mask, @Nullable String s) {
        Template template = template(s);
        if (template != null && expected != null && expected.length > 0) {
            expected[0] = template.parameterCount();
        }
        if (template != null && mask != null && mask.length > 0) {
            mask[0] = template.stringMask();
        }
        return status(template != null);
    }

    /** Sends a string with its delays turned into padding for {@code affcnt} lines. No delay lasts over 30 s. */
    public static int tputs(@Nullable String s, int affcnt, IntConsumer putc) {
        Curses curses = CurrentTerminal.curses();
        if (s == null || isNotAString(s)) {
            return ERR;
        }
        if (curses == null) {
            Expander.DETACHED.put(s, affcnt, false, putc);
        } else {
            curses.put(s, affcnt, putc);
        }
        return OK;
    }

    /** {@link #tputs} to {@code System.out}, or to the terminal itself if that came from {@link Terminal#builder()}. */
    public static int putp(@Nullable String s) {
        return tputs(s, 1, putchar());
    }

    /** Pads, or sleeps on a terminal with no pad character, for up to 30 s. */
    public static int delay_output(int ms) {
        Curses curses = CurrentTerminal.curses();
        if (curses != null) {
            curses.delay(ms);
        }
        return status(curses != null);
    }

    /** Sends the change to a set of {@code A_} attributes and a {@link #COLOR_PAIR}. */
    public static int vidputs(int attrs, IntConsumer putc) {
        return vid_puts(attrs, PAIR_NUMBER(attrs), null, putc);
    }

    /** {@link #vidputs} to where {@link #putp} writes. */
    public static int vidattr(int attrs) {
        return vidputs(attrs, putchar());
    }

    /** Sends the change to a set of {@code WA_} attributes and a colour pair; {@code opts[0]} overrides {@code pair}. */
    public static int vid_puts(int attrs, int pair, int @Nullable [] opts, IntConsumer putc) {
        Curses curses = CurrentTerminal.curses();
        int number = opts != null && opts.length > 0 ? opts[0] : pair;
        return status(curses != null && number >= 0 && curses.setVideo(attrs, number, putc));
    }

    /** {@link #vid_puts} to where {@link #putp} writes. */
    public static int vid_attr(int attrs, int pair, int @Nullable [] opts) {
        return vid_puts(attrs, pair, opts, putchar());
    }

    /** Returns the attribute bits that select one of the first 256 pairs. */
    public static int COLOR_PAIR(int pair) {
        return (pair << 8) & A_COLOR;
    }

    /** Returns the pair that attribute bits select. */
    public static int PAIR_NUMBER(int attrs) {
        return (attrs & A_COLOR) >> 8;
    }

    /** Turns colour pairs on. Pair 0 is white on black until {@link #use_default_colors()}. */
    public static int start_color() {
        return withVideo((video, out) -> {
            video.pairs().start();
            return true;
        });
    }

    /** Defines a pair; {@code ERR} before {@link #start_color()}, or for a number out of range. */
    public static int init_pair(int pair, int fg, int bg) {
        return withVideo((video, out) -> video.definePair(pair, fg, bg, out));
    }

    /** Makes pair 0, and colour -1, the terminal's own colours. */
    public static int use_default_colors() {
        return withVideo((video, out) -> video.pairs().allowDefaults());
    }

    /** Moves the cursor at once and in the fewest bytes. An origin of -1 is unknown. */
    public static int mvcur(int oldRow, int oldCol, int newRow, int newCol) {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? ERR : mvcur(oldRow, oldCol, newRow, newCol, curses.ownOutput());
    }

    /** Gives {@code putc} the bytes that move the cursor; {@code ERR} if the terminal has no way there. */
    public static int mvcur(int oldRow, int oldCol, int newRow, int newCol, IntConsumer putc) {
        Curses curses = CurrentTerminal.curses();
        return status(curses != null && curses.move(oldRow, oldCol, newRow, newCol, putc));
    }

    /** Saves the modes as the program's; {@code ERR} on a device without modes. */
    public static int def_prog_mode() {
        return withCurses(curses -> curses.takeover().saveModes(ModeSlot.PROGRAM));
    }

    /** Returns to the modes that {@link #def_prog_mode} saved, or that the terminal opened with. */
    public static int reset_prog_mode() {
        return withCurses(curses -> curses.takeover().restoreModes(ModeSlot.PROGRAM));
    }

    /** Saves the modes as the shell's; {@code ERR} on a device without modes. */
    public static int def_shell_mode() {
        return withCurses(curses -> curses.takeover().saveModes(ModeSlot.SHELL));
    }

    /** Returns to the modes that {@link #def_shell_mode} saved, or that the terminal opened with. */
    public static int reset_shell_mode() {
        return withCurses(curses -> curses.takeover().restoreModes(ModeSlot.SHELL));
    }

    /** Saves the modes as a spare set; {@code ERR} on a device without modes. */
    public static int savetty() {
        return withCurses(curses -> curses.takeover().saveModes(ModeSlot.SAVED));
    }

    /** Returns to the modes that {@link #savetty} saved. */
    public static int resetty() {
        return withCurses(curses -> curses.takeover().restoreModes(ModeSlot.SAVED));
    }

    /** Makes keys arrive one by one; Ctrl-C is still a signal. */
    public static int cbreak() {
        return changeModes(modes -> modes.with(Modes.Discipline.CBREAK));
    }

    /** Input arrives in lines again. */
    public static int nocbreak() {
        return changeModes(modes -> modes.with(Modes.Discipline.COOKED));
    }

    /** Makes keys arrive one by one, Ctrl-C and flow control among them. */
    public static int raw() {
        return changeModes(modes -> modes.with(Modes.Discipline.RAW));
    }

    /** Input arrives in lines again, with signals. */
    public static int noraw() {
        return changeModes(modes -> modes.with(Modes.Discipline.COOKED));
    }

    /** Makes the device show what is typed. */
    public static int echo() {
        return changeModes(modes -> modes.withEcho(true));
    }

    /** Stops the device from showing what is typed. */
    public static int noecho() {
        return changeModes(modes -> modes.withEcho(false));
    }

    /**
     * Does what {@link #reset_prog_mode()} does, under its name in SVr2.
     *
     * @deprecated use {@link #reset_prog_mode()}
     */
    @Deprecated
    public static int fixterm() {
        return reset_prog_mode();
    }

    /**
     * Does what {@link #reset_shell_mode()} does, under its name in SVr2.
     *
     * @deprecated use {@link #reset_shell_mode()}
     */
    @Deprecated
    public static int resetterm() {
        return reset_shell_mode();
    }

    /**
     * Does what {@link #def_prog_mode()} does, under its name in SVr2.
     *
     * @deprecated use {@link #def_prog_mode()}
     */
    @Deprecated
    public static int saveterm() {
        return def_prog_mode();
    }

    /**
     * Does what {@link #cbreak()} does, under its name in SVr2.
     *
     * @deprecated use {@link #cbreak()}
     */
    @Deprecated
    public static int crmode() {
        return cbreak();
    }

    /**
     * Does what {@link #nocbreak()} does, under its name in SVr2.
     *
     * @deprecated use {@link #nocbreak()}
     */
    @Deprecated
    public static int nocrmode() {
        return nocbreak();
    }

    /**
     * Does nothing, as in ncurses.
     *
     * @deprecated {@link #setupterm} reads the modes
     */
    @Deprecated
    public static int gettmode() {
        return status(cur_term() != null);
    }
    /** Returns the line's speed in bits a second; 0 if it has none, {@code ERR} with no terminal. */
    public static int baudrate() {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? ERR : curses.padding().baudRate();
    }

    /** Returns the character that erases one typed character, or {@code ERR}. */
    public static int erasechar() {
        Curses curses = CurrentTerminal.curses();
        return curses == null
                ? ERR
                : curses.takeover().modes().map(Modes::eraseCharacter).orElse(ERR);
    }

    /** Returns the character that erases a typed line, or {@code ERR}. */
    public static int killchar() {
        Curses curses = CurrentTerminal.curses();
        return curses == null
                ? ERR
                : curses.takeover().modes().map(Modes::killCharacter).orElse(ERR);
    }

    /** All names of the current description, joined by {@code |}; null with no terminal. */
    public static @Nullable String ttytype() {
        Terminal terminal = cur_term();
        return terminal == null ? null : terminal.description().names();
    }

    /** Returns the name that the current terminal was set up under; null with no terminal. */
    public static @Nullable String termname() {
        Terminal terminal = cur_term();
        return terminal == null ? null : terminal.type();
    }

    /** Returns the current description's last name; null with no terminal. */
    public static @Nullable String longname() {
        Terminal terminal = cur_term();
        return terminal == null ? null : terminal.description().longName();
    }

    /** Returns the same as {@link #boolnames}. */
    public static List<String> boolnames() {
        return boolnames;
    }

    /** Returns the same as {@link #boolcodes}. */
    public static List<String> boolcodes() {
        return boolcodes;
    }

    /** Returns the same as {@link #boolfnames}. */
    public static List<String> boolfnames() {
        return boolfnames;
    }

    /** Returns the same as {@link #numnames}. */
    public static List<String> numnames() {
        return numnames;
    }

    /** Returns the same as {@link #numcodes}. */
    public static List<String> numcodes() {
        return numcodes;
    }

    /** Returns the same as {@link #numfnames}. */
    public static List<String> numfnames() {
        return numfnames;
    }

    /** Returns the same as {@link #strnames}. */
    public static List<String> strnames() {
        return strnames;
    }

    /** Returns the same as {@link #strcodes}. */
    public static List<String> strcodes() {
        return strcodes;
    }

    /** Returns the same as {@link #strfnames}. */
    public static List<String> strfnames() {
        return strfnames;
    }

    private static @Nullable Template template(@Nullable String s) {
        return s == null || isNotAString(s) ? null : Expander.compile(s);
    }

    @SuppressWarnings("ReferenceEquality") // The sentinel is known by identity.
    private static boolean isNotAString(String s) {
        return s == NOT_A_STRING;
    }

    private static IntConsumer putchar() {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? Putc.STANDARD_OUTPUT : curses.putchar();
    }

    private static int withVideo(BiPredicate<Video, SequenceBuffer> change) {
        return withCurses(curses -> curses.withVideo(change));
    }

    private static int changeModes(UnaryOperator<ModeSetting> change) {
        return withCurses(curses -> curses.takeover().changeModes(change));
    }

    private static int withCurses(Predicate<Curses> call) {
        Curses curses = CurrentTerminal.curses();
        return status(curses != null && call.test(curses));
    }

    private static int status(boolean succeeded) {
        return succeeded ? OK : ERR;
    }
}
