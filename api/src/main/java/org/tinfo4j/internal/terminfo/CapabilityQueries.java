package org.tinfo4j.internal.terminfo;

import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;
import org.tinfo4j.description.StringCapability;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.template.Capabilities;

/** {@code tigetflag}, {@code tigetnum} and {@code tigetstr}, with the lines and columns that {@code setupterm} fixed. */
public final class CapabilityQueries {
    private final Session session;
    private final Capabilities capabilities;
    private final Description description;
    private volatile int @Nullable [] linesAndColumns;

    CapabilityQueries(Session session) {
        this.session = session;
        capabilities = session.setup().capabilities();
        description = capabilities.description();
    }

    public void measure(boolean useEnv, boolean useTioctl) {
        linesAndColumns = session.window().forCurses(session.device(), useEnv, useTioctl);
    }

    public void setLinesAndColumns(int[] size) {
        linesAndColumns = size;
    }

    Size size() {
        int[] measured = linesAndColumns;
        return measured != null && measured[0] > 0 && measured[1] > 0
                ? new Size(measured[0], measured[1])
                : session.window().lastKnown(session.device());
    }

    public int flag(String name) {
        Setting setting = description.setting(Kind.BOOLEAN, name).orElse(null);
        return setting == null ? -1 : setting.isPresent() ? 1 : 0;
    }

    public int number(String name) {
        if (name.equals("lines") || name.equals("cols")) {
            int[] measured = linesAndColumns;
            int[] size = measured != null ? measured : session.window().forCurses(session.device(), true, true);
            return size[name.equals("lines") ? 0 : 1];
        }
        Setting setting = description.setting(Kind.NUMBER, name).orElse(null);
        return setting == null ? -2 : setting.isPresent() ? setting.number() : -1;
    }

    /** A standard string is the same instance each time, which makes finding its template cheap. */
    public @Nullable String string(String name, String notAString) {
        if (Capability.named(name).orElse(null) instanceof StringCapability capability) {
            return description.has(capability) ? capabilities.text(capability) : null;
        }
        Setting setting = description.setting(Kind.STRING, name).orElse(null);
        return setting == null ? notAString : setting.isPresent() ? setting.text() : null;
    }
}
