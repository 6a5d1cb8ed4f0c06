package org.tinfo4j.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.CursorShape;
import org.tinfo4j.internal.template.Capabilities;
import org.tinfo4j.support.Types;

/** The strings that switch each feature, written as "on|off" with {@code ^} for Escape. */
class TogglesTest {
    private static final Description XTERM = Types.parse(MODERN);
    private static final Description PLAIN = Types.parse("am");

    private static String strings(Toggle toggle) {
        return (toggle.on() + "|" + toggle.off()).replace('\033', '^');
    }

    private static Capabilities of(String fields) {
        return Capabilities.of(Types.parse(fields));
    }

    @Test
    void xtermsExtensionsGoOnlyToTerminalsThatFollowIt() {
        Map<String, Function<Description, Toggle>> cases = Map.of(
                "^[?2004h|^[?2004l", Toggles::bracketedPaste,
                "^[?1004h|^[?1004l", Toggles::focusReports,
                "^[?1000h^[?1002h^[?1006h|^[?1006l^[?1002l^[?1000l", Toggles::mouse,
                "^[?1000h^[?1002h^[?1003h^[?1006h|^[?1006l^[?1003l^[?1002l^[?1000l", Toggles::hover,
                "^[?2031h|^[?2031l", Toggles::colorSchemeReports,
                "^[?2048h|^[?2048l", Toggles::resizeReports,
                "^[>5u|^[<u", Toggles::kittyKeyboard,
                "^[>31u|^[<u", Toggles::keyReleases,
                "^[>4;2m^[>5u|^[<u^[>4m", Toggles::extendedKeys,
                "^]8;;http://h^\\|^]8;;^\\", type -> Toggles.link(type, "http://h"));
        cases.forEach((expected, toggle) -> {
            assertEquals(expected, strings(toggle.apply(XTERM)));
            assertTrue(toggle.apply(PLAIN).isOff(), expected);
        });
    }

    @Test
    void aDescriptionsOwnStringsComeFirstButOnlyInPairs() {
        Description own = Types.parse(MODERN + ", BE=a, BD=b, fe=c, fd=d, fullkbd, rmcup@, civis@");
        assertEquals("a|b", strings(Toggles.bracketedPaste(own)));
        assertEquals("c|d", strings(Toggles.focusReports(own)));
        assertEquals("^[>5u|^[<u", strings(Toggles.extendedKeys(own)));
        assertTrue(Toggles.alternateScreen(own).isOff());
        assertTrue(Toggles.hiddenCursor(own).isOff());
    }

    @Test
    void aCursorShapeEndsInTheUsersOwnWhereThatCanBeAskedFor() {
        assertEquals("^[6 q|^[0 q", strings(Toggles.cursorShape(of("Ss=^[%p1%d q, Se=^[2 q"), CursorShape.BAR)));
        assertEquals("<1>|</>", strings(Toggles.cursorShape(of("Ss=<%p1%d>, Se=</>"), CursorShape.BLINKING_BLOCK)));
        assertEquals(Toggle.off(Feature.CURSOR_SHAPE), Toggles.cursorShape(of("Se=</>"), CursorShape.BAR));
    }

    @Test
    void progressAndFramesNeedSupport() {
        assertEquals("^]9;4;2;40\007|^]9;4;0;0\007", strings(Toggles.progress(true, 2, 40)));
        assertEquals(Toggle.off(Feature.PROGRESS), Toggles.progress(false, 2, 40));
        assertEquals("<sync>|</sync>", strings(Toggles.synchronizedUpdate(of(MODERN))));
        assertEquals(Toggle.off(Feature.SYNCHRONIZED_UPDATE), Toggles.synchronizedUpdate(of("am")));
    }

    @Test
    void aTitleGoesOnTheStackOrElseOnTheStatusLine() {
        String stacked = "^[22;2t^]2;$<5>\007|^[23;2t";
        Map<String, String> cases = Map.of(
                "XT",
                stacked,
                "TS=^]2;",
                stacked,
                "tsl=^]0;, fsl=\007",
                stacked,
                "tsl=<%p1%d>$<2>, fsl=</>$<1.5*/>, dsl=off$<3>",
                "<0>$<5></>|off",
                "tsl=<, dsl=off",
                "|",
                "fsl=>, dsl=off",
                "|");
        cases.forEach((fields, expected) -> {
            Toggle title = Toggles.title(of(fields), "$<5>");
            assertEquals(expected, strings(title), fields);
            assertFalse(title.padded(), fields);
        });
    }
}
