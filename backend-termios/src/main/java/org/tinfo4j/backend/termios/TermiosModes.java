package org.tinfo4j.backend.termios;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tinfo4j.backend.termios.Abi.Control;
import org.tinfo4j.spi.Modes;

/** A whole {@code struct termios}, of which only the bits that a change is about are ever touched. */
final class TermiosModes implements Modes {
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;
    private static final int LOCAL = 3;
    /** Ctrl-C, Ctrl-\, Delete, Ctrl-U, Ctrl-D and Ctrl-Z, in the order of {@link Control}. */
    private static final byte[] USUAL_CONTROLS = {3, 28, 127, 21, 4, 26};

    private final Abi abi;
    private final ByteBuffer termios;
    /** The tty as it was found, which says what the user's own cooked mode is. */
    private final ByteBuffer found;

    TermiosModes(Abi abi, byte[] termios, byte[] found) {
        this.abi = abi;
        this.termios = ByteBuffer.wrap(termios).order(ByteOrder.LITTLE_ENDIAN);
        this.found = ByteBuffer.wrap(found).order(ByteOrder.LITTLE_ENDIAN);
    }

    byte[] bytes() {
        return termios.array().clone();
    }

    @Override
    public Modes with(Discipline discipline) {
        TermiosModes next = copy();
        boolean foundCooked = (found.getInt(LOCAL * abi.flagWidth) & abi.icanon) != 0;
        int rawInput = abi.ixon | Abi.BRKINT | Abi.PARMRK | Abi.ISTRIP | Abi.INLCR | Abi.IGNCR | Abi.ICRNL;
        int rawLocal = abi.icanon | abi.isig | abi.iexten;
        if (discipline == Discipline.RAW) {
            next.set(INPUT, rawInput, 0);
            next.set(LOCAL, rawLocal, 0);
        } else if (foundCooked || discipline == Discipline.COOKED) {
            next.set(INPUT, rawInput, foundCooked ? found.getInt(INPUT) : abi.ixon | Abi.BRKINT | Abi.ICRNL);
            next.set(LOCAL, rawLocal, foundCooked ? found.getInt(LOCAL * abi.flagWidth) : rawLocal);
        }
        if (discipline == Discipline.CBREAK) {
            next.set(INPUT, Abi.ICRNL, 0);
            next.set(LOCAL, abi.icanon | abi.isig, abi.isig);
            // The BSD kernels act on Ctrl-V, Ctrl-O and Ctrl-Y even outside canonical mode.
            next.set(LOCAL, abi.isLinux() ? 0 : abi.iexten, 0);
        }
        int minimum = abi.offset(Control.MINIMUM);
        int time = abi.offset(Control.TIME);
        next.termios.put(minimum, discipline == Discipline.COOKED ? found.get(minimum) : 1);
        next.termios.put(time, discipline == Discipline.COOKED ? found.get(time) : 0);
        return next;
    }

    @Override
    public Modes withEcho(boolean echo) {
        TermiosModes next = copy();
        next.set(LOCAL, Abi.ECHO | abi.echonl, echo ? Abi.ECHO | found.getInt(LOCAL * abi.flagWidth) : 0);
        return next;
    }

    @Override
    public Modes repaired() {
        TermiosModes next = copy();
        int input = Abi.BRKINT | Abi.ICRNL | abi.ixon;
        int local = abi.isig | abi.icanon | abi.iexten | Abi.ECHO | abi.echoe | abi.echok;
        next.set(INPUT, input | Abi.PARMRK | Abi.ISTRIP | Abi.INLCR | Abi.IGNCR, input);
        next.set(OUTPUT, Abi.OPOST | abi.onlcr | abi.ocrnl() | abi.onlret(), Abi.OPOST | abi.onlcr);
        next.set(LOCAL, local | abi.echonl, local);
        for (int i = 0; i < USUAL_CONTROLS.length; i++) {
            if (character(Control.values()[i]) < 0) {
                next.termios.put(abi.offset(Control.values()[i]), USUAL_CONTROLS[i]);
            }
        }
        return next;
    }

    @Override
    public Modes reverted(Modes applied, Modes original) {
        if (!(applied instanceof TermiosModes ours) || !(original instanceof TermiosModes before)) {
            return original;
        }
        if (isCanonical() && !ours.isCanonical() && !before.isCanonical()) {
            return this; // What was found belonged to another library, which has given the tty back since.
        }
        TermiosModes next = copy();
        for (int i = 0; i < Abi.TERMIOS_SIZE; i++) {
            int changed = ours.termios.get(i) ^ before.termios.get(i);
            // Flags come back bit by bit, and what follows them byte by byte.
            int mask = i < 4 * abi.flagWidth || changed == 0 ? changed : 0xff;
            next.termios.put(i, (byte) ((termios.get(i) & ~mask) | (before.termios.get(i) & mask)));
        }
        return next;
    }

    @Override
    public boolean sendsUnchanged(char control) {
        int flags = termios.getInt(OUTPUT * abi.flagWidth);
        return (flags & Abi.OPOST) == 0
                || switch (control) {
                    case '\n' -> (flags & (abi.onlcr | abi.onlret())) == 0;
                    case '\r' -> (flags & abi.ocrnl()) == 0;
                    case '\t' -> (flags & abi.expandTabs) != abi.expandTabs;
                    default -> true;
                };
    }

    @Override
    public int baudRate() {
        return abi.baudRate(termios);
    }

    @Override
    public int eraseCharacter() {
        return character(Control.ERASE);
    }

    @Override
    public int killCharacter() {
        return character(Control.KILL);
    }

    private boolean isCanonical() {
        return (termios.getInt(LOCAL * abi.flagWidth) & abi.icanon) != 0;
    }

    private int character(Control control) {
        int character = termios.get(abi.offset(control)) & 0xff;
        return character == abi.disabled() ? -1 : character;
    }

    private TermiosModes copy() {
        return new TermiosModes(abi, bytes(), found.array());
    }

    private void set(int field, int mask, int value) {
        int at = field * abi.flagWidth;
        termios.putInt(at, (termios.getInt(at) & ~mask) | (value & mask));
    }
}
