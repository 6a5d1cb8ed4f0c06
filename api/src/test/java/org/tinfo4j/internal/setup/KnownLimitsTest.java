package org.tinfo4j.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.Description;

class KnownLimitsTest {
    @ParameterizedTest
    @CsvSource({
        "xterm-ghostty,LANG,C,true",
        "xterm,LANG,C,false",
        "xterm,WT_SESSION,1,true",
        "xterm,ConEmuANSI,ON,true",
        "xterm,ConEmuANSI,OFF,false",
        "screen,WT_SESSION,1,false"
    })
    void progressGoesOnlyWhereItIsNoNotification(String type, String variable, String value, boolean shows) {
        assertEquals(shows, KnownLimits.showsProgress(Description.builder(type).build(), Map.of(variable, value)));
    }
}
