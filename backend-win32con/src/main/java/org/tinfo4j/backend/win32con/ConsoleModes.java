package org.tinfo4j.backend.win32con;

import org.tinfo4j.spi.Modes;

/**
 * The mode of the console's input.
 *
 * @param flags as {@code SetConsoleMode} takes them
 * @param echo apart from the flags, because the console echoes only whole lines and the backend does the rest
 */
record ConsoleModes(int flags, boolean echo) implements Modes {
    static final int PROCESSED = 0x1;
    static final int LINE = 0x2;
    static final int ECHO = 0x4;

    @Override
    public Modes with(Discipline discipline) {
        int set = discipline == Discipline.COOKED ? LINE | PROCESSED : discipline == Discipline.CBREAK ? PROCESSED : 0;
        return new ConsoleModes((flags & ~(LINE | PROCESSED)) | set, echo).withEcho(echo);
    }

    @Override
    public boolean echoes() {
        return echo;
    }

    @Override
    public Modes withEcho(boolean on) {
        return new ConsoleModes(on && readsLines() ? flags | ECHO : flags & ~ECHO, on);
    }

    @Override
    public Modes reverted(Modes applied, Modes original) {
        if (applied instanceof ConsoleModes ours && original instanceof ConsoleModes before) {
            int changed = ours.flags ^ before.flags;
            return new ConsoleModes((flags & ~changed) | (before.flags & changed), before.echo);
        }
        return original;
    }

    @Override
    public boolean sendsUnchanged(char control) {
        return control != '\n' && control != '\t';
    }

    @Override
    public int eraseCharacter() {
        return LineEditor.ERASE;
    }

    @Override
    public int killCharacter() {
        return LineEditor.KILL;
    }

    boolean readsLines() {
        return (flags & LINE) != 0;
    }
}
