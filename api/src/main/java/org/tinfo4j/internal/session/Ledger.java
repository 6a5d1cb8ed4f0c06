package org.tinfo4j.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.ScreenState;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.spi.Modes;

/** Every change that is in force on a terminal, oldest first. The state that it should be in follows from them alone. */
final class Ledger {
    private final List<Entry> entries = new ArrayList<>(0);
    /** What the C face set outside any mode scope. */
    private @Nullable ModeSetting baseModes;

    private Style style = Style.PLAIN;
    private boolean ended;

    /** One change. Equal changes are different entries, so that scopes can end in any order. */
    static final class Entry {
        private final boolean isScope;
        private Change change;

        private Entry(Change change, boolean isScope) {
            this.change = change;
            this.isScope = isScope;
        }
    }

    /**
     * What the entries add up to.
     *
     * @param modes null where the tty is to be left as it was found
     */
    record State(
            ScreenState screen,
            Style style,
            @Nullable ModeSetting modes,
            boolean isShells,
            boolean reads,
            List<StyledText> status) {}

    Entry add(Change change) {
        Entry entry = new Entry(change, true);
        entries.add(entry);
        return entry;
    }

    /** Returns false if the entry has gone already. */
    boolean remove(Entry entry) {
        return entries.remove(entry);
    }

    /** Gives an entry another change. Returns false if it has ended. */
    boolean amend(Entry entry, Change change) {
        entry.change = change;
        return entries.contains(entry);
    }

    /** Records a feature that the program switched by sending its capability. Only the latest of those counts. */
    void noteSent(Toggle toggle) {
        boolean overrulesScope = false;
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (entry.change instanceof Change.Screen other && other.toggle().feature() == toggle.feature()) {
                overrulesScope |= entry.isScope;
                if (!entry.isScope) {
                    entries.remove(i);
                }
            }
        }
        if (!toggle.isOff() || overrulesScope) {
            entries.add(new Entry(new Change.Screen(toggle), false));
        }
    }

    Style style() {
        return style;
    }

    void setStyle(Style next) {
        style = next;
    }

    /** The setting for a mode scope, which keeps whatever else the C face has set. */
    ModeSetting modesFor(Modes.Discipline discipline) {
        return (baseModes != null ? baseModes : ModeSetting.UNCHANGED)
                .with(discipline)
                .withEcho(false);
    }

    /** The newest setting, whether or not the shell has the terminal. */
    @Nullable
    ModeSetting modes() {
        Entry scope = newestModeScope();
        return scope != null && scope.change instanceof Change.Mode mode ? mode.setting() : baseModes;
    }

    /** Replaces the newest setting. Inside a mode scope the change is that scope's, and ends with it. */
    void amendModes(@Nullable ModeSetting setting) {
        Entry scope = newestModeScope();
        if (scope != null && setting != null) {
            scope.change = new Change.Mode(setting);
        } else {
            baseModes = setting;
        }
    }

    /** Snapshots belong to a backend, and mean nothing to the next. */
    void forgetSnapshots() {
        baseModes = baseModes == null ? null : baseModes.withSnapshot(null);
        for (Entry entry : entries) {
            if (entry.change instanceof Change.Mode mode) {
                entry.change = new Change.Mode(mode.setting().withSnapshot(null));
            }
        }
    }

    /** Ends every entry, and leaves the terminal to the shell for good. */
    void end() {
        entries.clear();
        baseModes = null;
        add(Change.Pause.SHELL);
        ended = true;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Whether there is nothing that exit would have to undo. */
    boolean isEmpty() {
        return entries.isEmpty() && baseModes == null;
    }

    State wanted() {
        ScreenState screen = new ScreenState();
        boolean reads = true;
        boolean showsStatus = true;
        for (Entry entry : entries) {
            if (entry.change == Change.Pause.SHELL) {
                return new State(new ScreenState(), Style.PLAIN, null, true, false, List.of());
            } else if (entry.change instanceof Change.Screen change) {
                screen.set(change.toggle());
            }
            reads &= entry.change != Change.Pause.READING;
            showsStatus &= entry.change != Change.Pause.STATUS;
        }
        if (screen.get(Feature.HOVER) != null) {
            screen.set(Toggle.off(Feature.MOUSE)); // A terminal has one mouse mode, and hovering includes the other.
        }
        ModeSetting modes = modes();
        List<StyledText> status = new ArrayList<>(0);
        for (Entry entry : entries) {
            if (entry.change instanceof Change.Status change
                    && showsStatus
                    && screen.get(Feature.ALTERNATE_SCREEN) == null) {
                status.addAll(change.lines());
                screen.set(change.cursor());
                modes = change.stopsEcho() ? (modes != null ? modes : ModeSetting.UNCHANGED).withEcho(false) : modes;
            }
        }
        return new State(screen, style, modes, false, reads, status);
    }

    private @Nullable Entry newestModeScope() {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).change instanceof Change.Mode) {
                return entries.get(i);
            }
        }
        return null;
    }
}
