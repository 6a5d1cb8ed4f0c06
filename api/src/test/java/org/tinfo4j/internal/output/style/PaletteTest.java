package org.tinfo4j.internal.output.style;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tinfo4j.display.ColorDepth;

class PaletteTest {
    @Property(seed = "1")
    void aPaletteColourIsItsOwnNearest(@ForAll @IntRange(min = 16, max = 255) int index) {
        assertEquals(index, Palette.nearest(Palette.rgb(index), ColorDepth.PALETTE_256));
    }
}
