package org.tinfo4j.internal.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.StringCapability;

class CapabilitiesTest {
    @Test
    void hasASlotForEveryString() {
        assertEquals(StringCapability.values().length, Capabilities.STRING_COUNT);
    }

    @ParameterizedTest
    @CsvSource({"255,true", "256,false"})
    void isSharedUntilTheCacheIsFull(int others, boolean shared) {
        Capabilities first = Capabilities.of(Description.builder("first").build());
        IntStream.range(0, others)
                .forEach(i -> Capabilities.of(Description.builder("other" + i).build()));
        assertEquals(
                shared,
                first.equals(Capabilities.of(Description.builder("first").build())));
    }

    @ParameterizedTest
    @CsvSource({"1024,true", "1025,false"})
    void onlyShortTemplatesAreCached(int length, boolean cached) {
        assertEquals(cached, TemplateCache.get("x".repeat(length)).equals(TemplateCache.get("x".repeat(length))));
    }

    @Test
    void namesTheCapabilityAndTheLimitThatItPasses() {
        Capabilities capabilities = Capabilities.of(
                Description.builder("wide").string("cup", "%p1%10001d").build());
        assertEquals(
                "wide: cup: a % width or precision is past the limit of 10,000",
                assertThrows(DescriptionException.class, () -> capabilities.template(StringCapability.CURSOR_ADDRESS))
                        .getMessage());
    }
}
