package org.tinfo4j;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Kind;
import org.tinfo4j.internal.setup.Options;
import org.tinfo4j.internal.setup.SetupFailure;
import org.tinfo4j.internal.template.TermcapMotion;
import org.tinfo4j.internal.terminfo.Curses;
import org.tinfo4j.internal.terminfo.TermcapView;

/**
 * The termcap interface of curs_termcap(3X), over the terminfo database. It works on {@link Term#cur_term()}, and its
 * strings go out through {@link Term#tputs}. Only the first two characters of an id count.
 */
public final class Termcap {
    private static @Nullable Terminal loaded;

    private static volatile int speedForNext = -1;

    private Termcap() {}

    /** Makes a type current, and frees the one from the call before. Returns 1, 0 if unknown, or -1 with no database. */
    public static synchronized int tgetent(@Nullable String name) {
        Terminal previous = loaded;
        try {
            Terminal terminal = CurrentTerminal.setUp(name, 1, Options.Strictness.TERMCAP);
            loaded = terminal;
            if (speedForNext >= 0) {
                ospeed(speedForNext);
            }
            if (previous != null && previous.session().isOpen()) {
                CurrentTerminal.cursesOf(terminal)
                        .takeover()
                        .inheritModes(CurrentTerminal.cursesOf(previous).takeover());
                previous.close();
            }
            return 1;
        } catch (SetupFailure e) {
            return e.status();
        }
    }

    /** 1 if the terminal has the boolean, else 0. */
    public static int tgetflag(String id) {
        Curses curses = CurrentTerminal.curses();
        return curses != null && curses.termcap().flag(id) ? 1 : 0;
    }

    /** Returns the number, or -1. */
    public static int tgetnum(String id) {
        Curses curses = CurrentTerminal.curses();
        String name = TermcapView.terminfoName(Kind.NUMBER, id);
        if (curses == null) {
            return -1;
        }
        return name.equals("lines") || name.equals("cols")
                ? curses.queries().number(name)
                : curses.termcap().number(id);
    }

    /** Returns the string, or null. {@code me} leaves the alternate character set alone, as termcap programs expect. */
    public static @Nullable String tgetstr(String id) {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? null : curses.termcap().string(id);
    }

    /** Expands a motion in terminfo's or termcap's % language; null if it is malformed. The column comes first. */
    public static @Nullable String tgoto(@Nullable String cap, int col, int row) {
        if (cap == null || !TermcapMotion.isTermcapStyle(cap)) {
            return Term.tparm(cap, row, col);
        }
        return TermcapMotion.expand(cap, col, row, UP(), BC());
    }

    /** Returns the character that {@link Term#tputs} pads with. */
    public static char PC() {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? 0 : curses.padding().filler();
    }

    /** Sets the current terminal's pad character. */
    public static void PC(char filler) {
        required().padding().filler(filler);
    }

    /** Returns the motion one row up, or null. */
    public static @Nullable String UP() {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? null : curses.termcap().up();
    }

    /** Sets the motion one row up, by which {@link #tgoto} avoids bytes that ttys mangle. */
    public static void UP(@Nullable String motion) {
        required().termcap().up(motion);
    }

    /** Returns the motion one column left if that is not a backspace, else null. */
    public static @Nullable String BC() {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? null : curses.termcap().backspace();
    }

    /** Sets the motion one column left, by which {@link #tgoto} avoids bytes that ttys mangle. */
    public static void BC(@Nullable String motion) {
        required().termcap().backspace(motion);
    }

    /** Returns the speed that padding is computed for, in bits a second rather than as a system's {@code B} code. */
    public static int ospeed() {
        Curses curses = CurrentTerminal.curses();
        return curses == null ? Math.max(0, speedForNext) : curses.padding().baudRate();
    }

    /** Sets the speed that padding is computed for, in bits a second. With no current terminal it is kept for the next {@link #tgetent}. */
    public static void ospeed(int baudRate) {
        Curses curses = CurrentTerminal.curses();
        speedForNext = curses == null ? Math.max(0, baudRate) : -1;
        if (curses != null) {
            curses.padding().baudRate(Math.max(0, baudRate));
        }
    }

    private static Curses required() {
        Curses curses = CurrentTerminal.curses();
        if (curses == null) {
            throw new IllegalStateException("there is no current terminal: call tgetent first");
        }
        return curses;
    }
}
