package org.tinfo4j.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tinfo4j.support.Types;

class PostponementTest {
    @Test
    void theSpeedIsNeededForAnyDelayButAFlashs() {
        Map.of("el=a", false, "flash=a$<100/>b$<1>", false, "el=a$<3>", true, "flash=$<100/>, el=$<3>", true)
                .forEach(
                        (fields, needed) -> assertEquals(needed, Postponement.needsSpeed(Types.parse(fields)), fields));
    }
}
