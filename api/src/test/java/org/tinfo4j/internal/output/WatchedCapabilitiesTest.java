package org.tinfo4j.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tinfo4j.support.Types.MODERN;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tinfo4j.support.Types;

class WatchedCapabilitiesTest {
    private static final Toggle SCREEN = new Toggle(Feature.ALTERNATE_SCREEN, "<alt>", "</alt>", true);
    private static final Toggle CURSOR = new Toggle(Feature.HIDDEN_CURSOR, "<hide>", "</hide>", true);
    private static final Toggle KEYPAD = new Toggle(Feature.KEYPAD, "<keypad>", "</keypad>", true);

    private final WatchedCapabilities watched = new WatchedCapabilities(Types.parse(MODERN));

    @Test
    void settingAPrivateModeSwitchesItsFeatureOn() {
        Map.of(47, SCREEN, 1047, SCREEN, 1049, SCREEN, 1, KEYPAD).forEach((mode, toggle) -> {
            assertEquals(toggle, watched.effectOf(mode, true), "set " + mode);
            assertEquals(Toggle.off(toggle.feature()), watched.effectOf(mode, false), "reset " + mode);
        });
        assertNull(watched.effectOf(7, true));
        assertNull(watched.effectOf(7, false));
    }

    @Test
    void theCursorIsHiddenByResettingItsMode() {
        assertEquals(CURSOR, watched.effectOf(25, false));
        assertEquals(Toggle.off(Feature.HIDDEN_CURSOR), watched.effectOf(25, true));
    }

    @Test
    void onlyAWholeDescribedStringCounts() {
        for (Toggle toggle : List.of(SCREEN, CURSOR, KEYPAD)) {
            assertEquals(toggle, watched.effectOf(toggle.on()));
            assertEquals(Toggle.off(toggle.feature()), watched.effectOf(toggle.off()));
            assertNull(watched.effectOf(toggle.on() + "x"));
        }
        assertNull(new WatchedCapabilities(Types.parse("am")).effectOf(""));
    }
}
