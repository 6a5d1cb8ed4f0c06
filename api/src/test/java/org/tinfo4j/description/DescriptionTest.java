package org.tinfo4j.description;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DescriptionTest {
    private static final Description SAMPLE = Description.builder("one|two|The first")
            .flag("am")
            .flag("XT")
            .number("cols", 80)
            .number("U8", 1)
            .string("cup", "\033[H")
            .string("Zz", "last")
            .set(Setting.without("Aa", Kind.STRING, Setting.State.ABSENT))
            .set(Setting.without("Bb", Kind.STRING, Setting.State.CANCELLED))
            .set(Setting.without("lines", Kind.NUMBER, Setting.State.CANCELLED))
            .string("Cc", "middle")
            .build();

    @Test
    void keepsNamesAndValues() {
        Description read = Description.fromBytes(SAMPLE.toBytes());
        assertEquals(
                List.of("one", List.of("two"), "The first"), List.of(read.name(), read.aliases(), read.longName()));
        assertTrue(read.has(BooleanCapability.AUTO_RIGHT_MARGIN) && read.has("XT"));
        assertEquals(OptionalInt.of(80), read.number(NumberCapability.COLUMNS));
        assertEquals(
                Setting.State.CANCELLED,
                read.setting(Kind.NUMBER, "lines").orElseThrow().state());
        assertEquals(SAMPLE, read.toBuilder().build());
    }

    @Test
    void absentExtendedStringsDoNotShiftTheOthers() {
        assertEquals(
                List.of(Optional.empty(), Optional.empty(), Optional.of("middle"), Optional.of("last")),
                Stream.of("Aa", "Bb", "Cc", "Zz").map(SAMPLE::string).toList());
    }

    @Test
    void usesThe32BitFormatOnlyWhenANumberNeedsIt() {
        Description wide = SAMPLE.toBuilder().number("pairs", 65536).build();
        assertEquals(0x1a, SAMPLE.toBytes()[0]);
        assertEquals(0x1e, wide.toBytes()[0]);
        assertEquals(OptionalInt.of(65536), wide.number("pairs"));
    }

    @Test
    void stopsAtTheSizeLimit() {
        int overhead = Description.builder("x").string("cbt", "").build().toBytes().length;
        String fits = "a".repeat(Description.MAX_COMPILED_SIZE - overhead);
        byte[] largest = Description.builder("x").string("cbt", fits).build().toBytes();
        assertEquals(Optional.of(fits), Description.fromBytes(largest).string("cbt"));
        Description.Builder tooLarge = Description.builder("x").string("cbt", fits + "a");
        assertTrue(assertThrows(DescriptionException.class, tooLarge::build)
                .getMessage()
                .contains("32,768"));
        assertThrows(
                DescriptionException.class, () -> Description.fromBytes(Arrays.copyOf(largest, largest.length + 1)));
    }

    @Test
    void namesTheCapabilityThatIsCorrupt() {
        byte[] bytes = Description.builder("x").string("cbt", "a").build().toBytes();
        bytes[14] = 99;
        assertEquals(
                "corrupt: cbt lies outside the string table",
                assertThrows(DescriptionException.class, () -> Description.fromBytes(bytes))
                        .getMessage());
    }

    @Test
    void refusesWhatCannotBeStored() {
        assertThrows(DescriptionException.class, () -> Setting.string("bel", "\u20ac"));
        assertThrows(DescriptionException.class, () -> Setting.number("cols", -1));
    }

    @Property(seed = "1", tries = 3000)
    void damageIsRefusedOrReadsThrough(
            @ForAll @IntRange(max = 999) int cut, @ForAll @IntRange(max = 999) int at, @ForAll byte value) {
        byte[] bytes = SAMPLE.toBytes();
        bytes[at % bytes.length] = value;
        try {
            assertNotNull(Description.fromBytes(Arrays.copyOf(bytes, Math.min(cut, bytes.length)))
                    .settings());
        } catch (DescriptionException e) {
            assertTrue(e.getMessage().matches("(truncated|corrupt|not a compiled).*"), e.getMessage());
        }
    }
}
