package org.tinfo4j.internal.print;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.internal.live.LiveRegion;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.internal.output.WatchedCapabilities;
import org.tinfo4j.internal.session.Change;
import org.tinfo4j.internal.session.Ledger;
import org.tinfo4j.internal.session.Session;
import org.tinfo4j.internal.text.AnsiParser;
import org.tinfo4j.internal.text.Edit;

/** Takes parsed ANSI text to the live region. Call it with the output's lock. */
final class AnsiSink implements AnsiParser.Sink {
    private final Session session;
    private final LiveRegion region;
    private final boolean isCaptured;

    /** The features that captured text has switched on. They are entries like any other, so close undoes them. */
    private final Map<Feature, Ledger.Entry> switchedOn = new EnumMap<>(Feature.class);

    /** Text that is not captured may be from outside, and so gets only the edits that stay within its line. */
    AnsiSink(Session session, boolean isCaptured) {
        this.session = session;
        this.isCaptured = isCaptured;
        region = session.region();
    }

    @Override
    public void text(CharSequence text, int from, int to, Style style, @Nullable String link) {
        region.print(text, from, to, style, link, isForMainScreen());
    }

    @Override
    public void ascii(String text, int from, int to, Style style) {
        region.printAscii(text, from, to, style, isForMainScreen());
    }

    @Override
    public void edit(Edit edit, int first, int second, Style style) {
        if (isCaptured && edit == Edit.PRIVATE_MODE) {
            switchFeature(new WatchedCapabilities(session.setup().description()).effectOf(first, second == 1));
        } else if (isCaptured || edit.staysInLine()) {
            region.edit(edit, first, second, style, isForMainScreen());
        }
    }

    private boolean isForMainScreen() {
        return isCaptured && !switchedOn.containsKey(Feature.ALTERNATE_SCREEN);
    }

    private void switchFeature(@Nullable Toggle toggle) {
        if (toggle == null || !session.device().isTerminal()) {
            return;
        }
        Ledger.Entry entry = switchedOn.get(toggle.feature());
        if (entry == null && !toggle.isOff()) {
            switchedOn.put(toggle.feature(), session.enter(new Change.Screen(toggle), null));
        } else if (entry != null && toggle.isOff()) {
            switchedOn.remove(toggle.feature());
            session.withdraw(entry);
        }
    }
}
