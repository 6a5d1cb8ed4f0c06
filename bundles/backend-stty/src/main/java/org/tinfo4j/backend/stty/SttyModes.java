package org.tinfo4j.backend.stty;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.spi.Modes;

/** A tty's whole state as {@code stty -g} saved it, and the changes that have been made to it since. */
final class SttyModes implements Modes {
    /** What raw mode turns off. */
    private static final List<String> PROCESSING =
            List.of("icanon", "isig", "iexten", "ixon", "brkint", "icrnl", "parmrk", "istrip", "inlcr", "igncr");

    private static final List<String> USUAL_PROCESSING = List.of("icanon", "isig", "iexten", "ixon", "brkint", "icrnl");
    private static final Map<String, String> USUAL_CHARACTERS =
            Map.of("intr", "^C", "quit", "^\\", "erase", "^?", "kill", "^U", "eof", "^D", "susp", "^Z");

    private final String saved;
    private final Settings whenSaved;
    private final Settings settings;

    /** The tty as it was first found, which says what the user's own cooked mode is. */
    private final Settings found;

    SttyModes(String saved, Settings whenSaved, Settings found) {
        this(saved, whenSaved, whenSaved, found);
    }

    private SttyModes(String saved, Settings whenSaved, Settings settings, Settings found) {
        this.saved = saved;
        this.whenSaved = whenSaved;
        this.settings = settings;
        this.found = found;
    }

    List<String> operands() {
        List<String> operands = settings.operandsFrom(whenSaved);
        operands.add(0, saved);
        return operands;
    }

    Settings settings() {
        return settings;
    }

    private boolean isCanonical() {
        return settings.has("icanon");
    }

    @Override
    public Modes with(Discipline discipline) {
        SttyModes next = copy();
        boolean foundCooked = found.has("icanon");
        if (discipline == Discipline.RAW) {
            next.set(PROCESSING, false);
        } else if (foundCooked || discipline == Discipline.COOKED) {
            for (String flag : PROCESSING) {
                next.set(flag, foundCooked ? found.has(flag) : USUAL_PROCESSING.contains(flag));
            }
        }
        if (discipline == Discipline.CBREAK) {
            next.set(List.of("icanon", "icrnl"), false);
            next.set("isig", true);
            // The kernels that have a delayed suspend act on it, and on Ctrl-V and Ctrl-O, outside canonical mode too.
            if (settings.values().containsKey("dsusp")) {
                next.set("iexten", false);
            }
        }
        boolean cooked = discipline == Discipline.COOKED;
        next.put("min", cooked ? found.values().get("min") : "1");
        next.put("time", cooked ? found.values().get("time") : "0");
        return next;
    }

    @Override
    public Modes withReturnAsNewline() {
        SttyModes next = copy();
        next.set("icrnl", true);
        return next;
    }

    @Override
    public boolean echoes() {
        return settings.has("echo");
    }

    @Override
    public Modes withEcho(boolean echo) {
        SttyModes next = copy();
        next.set("echo", echo);
        next.set("echonl", echo && found.has("echonl"));
        return next;
    }

    @Override
    public Modes repaired() {
        SttyModes next = copy();
        next.set(PROCESSING, false);
        next.set(USUAL_PROCESSING, true);
        next.set(List.of("ocrnl", "onlret", "echonl"), false);
        next.set(List.of("opost", "onlcr", "echo", "echoe", "echok"), true);
        for (Map.Entry<String, String> usual : USUAL_CHARACTERS.entrySet()) {
            if (settings.character(usual.getKey()) < 0) {
                next.put(usual.getKey(), usual.getValue());
            }
        }
        return next;
    }

    @Override
    public Modes reverted(Modes applied, Modes original) {
        if (!(applied instanceof SttyModes ours) || !(original instanceof SttyModes before)) {
            return original;
        }
        if (isCanonical() && !ours.isCanonical() && !before.isCanonical()) {
            return this; // What was found belonged to another library, which has given the tty back since.
        }
        if (settings.operandsFrom(ours.settings).isEmpty() && baudRate() == ours.baudRate()) {
            return original; // Nobody else has changed anything.
        }
        SttyModes next = copy();
        for (String flag : ours.settings.flags().keySet()) {
            if (ours.settings.has(flag) != before.settings.has(flag)) {
                next.set(flag, before.settings.has(flag));
            }
        }
        for (Map.Entry<String, String> value : ours.settings.values().entrySet()) {
            String old = before.settings.values().get(value.getKey());
            if (!value.getValue().equals(old)) {
                next.put(value.getKey(), old);
            }
        }
        return next;
    }

    @Override
    public boolean sendsUnchanged(char control) {
        return !settings.has("opost")
                || switch (control) {
                    case '\n' -> !settings.has("onlcr") && !settings.has("onlret");
                    case '\r' -> !settings.has("ocrnl");
                    case '\t' ->
                        !settings.has("oxtabs")
                                && !"tab3".equals(settings.values().get("tab"));
                    default -> true;
                };
    }

    @Override
    public int baudRate() {
        return settings.baudRate();
    }

    @Override
    public int eraseCharacter() {
        return settings.character("erase");
    }

    @Override
    public int killCharacter() {
        return settings.character("kill");
    }

    private SttyModes copy() {
        return new SttyModes(saved, whenSaved, settings.copy(), found);
    }

    /** A flag that this stty does not show is one that it would refuse. */
    private void set(String flag, boolean on) {
        settings.flags().replace(flag, on);
    }

    private void set(List<String> flags, boolean on) {
        for (String flag : flags) {
            set(flag, on);
        }
    }

    private void put(String name, @Nullable String value) {
        if (value == null) {
            settings.values().remove(name);
        } else {
            settings.values().put(name, value);
        }
    }
}
