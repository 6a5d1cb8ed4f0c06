package org.tinfo4j.internal.output.style;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.internal.template.ByteSink;

class JoinedSgrTest {
    @ParameterizedTest
    @CsvSource({
        "^[1m,^[1m,true",
        "^[m^[38;5;0m,^[0;38;5;0m,true",
        "^(B^[m^[4:3m,^[0;4:3m,true",
        "^(B,^(B,false",
        "^[1m^[,^[1m^[,false",
        "^[1m^[2,^[1m^[2,false",
        "^[1m^[2J,^[1m^[2J,false",
        "'','',false"
    })
    void joinsNothingButSgrs(String change, String expected, boolean isOne) {
        ByteSink buffer = new ByteSink();
        buffer.add("text before" + change.replace('^', '\033'));
        assertEquals(isOne, JoinedSgr.join(buffer, "text before".length()));
        assertEquals("text before" + expected, buffer.text(0).replace('\033', '^'));
    }
}
