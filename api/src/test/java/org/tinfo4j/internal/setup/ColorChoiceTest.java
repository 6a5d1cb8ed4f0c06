package org.tinfo4j.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tinfo4j.support.Types.MODERN;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.spi.Endpoint;
import org.tinfo4j.support.Types;

class ColorChoiceTest {
    private static final Description COLORS = Types.parse(MODERN);

    private final Options options = new Options();

    @BeforeEach
    void isolate() {
        options.environment = Map.of();
    }

    @Test
    void onlyAnEmulatedConsoleLimitsTheApplicationsChoice() {
        options.colorDepth = ColorDepth.DIRECT;
        assertEquals(
                new ColorPolicy(ColorDepth.DIRECT, "the application chose it"),
                ColorChoice.make(options, COLORS, false, false));
        assertEquals(
                new ColorPolicy(ColorDepth.PALETTE_256, "the console has no more"),
                ColorChoice.make(options, COLORS, true, true));
    }

    @Test
    void aFileIsColourlessWithoutItsDescriptionUnlessSomeoneAsksForColour() {
        options.useNoStreams();
        options.environment = Map.of("GITHUB_ACTIONS", "true");
        assertEquals(
                new ColorPolicy(ColorDepth.NONE, "the output is not a terminal"), ColorChoice.ifColorless(options));
        options.environment = Map.of("FORCE_COLOR", "1");
        assertNull(ColorChoice.ifColorless(options));
        options.colorDepth = ColorDepth.NONE;
        assertEquals(new ColorPolicy(ColorDepth.NONE, "the application chose it"), ColorChoice.ifColorless(options));
        options.colorDepth = ColorDepth.ANSI_8;
        assertNull(ColorChoice.ifColorless(options));
    }

    @Test
    void aDescriptorOfUnknownKindIsIntelliJsRunWindowButNoCiLog() {
        String property = "intellij.debug.agent";
        options.endpoint = new Endpoint.Standard(Integer.MAX_VALUE);
        options.environment = Map.of("GITHUB_ACTIONS", "true");
        assertEquals(
                ColorDepth.NONE, ColorChoice.make(options, COLORS, false, false).depth());
        System.setProperty(property, "true");
        try {
            assertEquals(
                    new ColorPolicy(ColorDepth.ANSI_16, "IntelliJ's run window shows colour"),
                    ColorChoice.make(options, COLORS, false, false));
        } finally {
            System.clearProperty(property);
        }
    }
}
