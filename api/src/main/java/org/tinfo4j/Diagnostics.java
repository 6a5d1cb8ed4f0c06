package org.tinfo4j;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.setup.ColorPolicy;
import org.tinfo4j.internal.setup.MissingPieces;
import org.tinfo4j.internal.setup.Setup;

/** Why a terminal is as it is. The texts are for people, and their wording may change. */
public final class Diagnostics {
    private final Setup setup;
    private final ColorPolicy colors;
    private final Size size;
    private final String backend;
    private final Map<String, String> declined;
    private final List<String> notes;

    Diagnostics(Session session) {
        setup = session.setup();
        colors = setup.colorPolicy();
        size = session.size();
        backend = session.backend().name();
        declined = Collections.unmodifiableMap(session.backend().declined());
        List<String> all = new ArrayList<>(setup.notes());
        all.addAll(session.device().limitations());
        all.addAll(MissingPieces.notes(setup.options(), session.backend()));
        notes = List.copyOf(all);
    }

    /** Returns the name of the backend in use. */
    public String backend() {
        return backend;
    }

    /** Returns each other backend's name, with the reason that it is not in use. */
    public Map<String, String> declined() {
        return declined;
    }

    /** Returns where the description came from: a file, {@code built-in}, a backend or the application. */
    public String origin() {
        return setup.origin();
    }

    /** Returns the rule that decided the colour depth. */
    public String colorRule() {
        return colors.rule();
    }

    /** Notes on fallbacks that were taken, entries that were passed over, and what the device cannot do, with any remedy. */
    public List<String> notes() {
        return notes;
    }

    /** All of it as {@code key: value} lines. */
    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder("backend: " + backend + "\ntype: " + setup.type() + "\ndescription: " + origin());
        text.append("\nsize: ").append(size);
        text.append("\ncolors: ")
                .append(colors.depth().colors())
                .append("\ncolor rule: ")
                .append(colorRule());
        declined.forEach((name, reason) ->
                text.append("\ndeclined ").append(name).append(": ").append(reason));
        notes.forEach(note -> text.append("\nnote: ").append(note));
        return text.toString();
    }
}
