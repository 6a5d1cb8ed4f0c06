package org.tinfo4j.internal.setup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.ColorDepth;
import org.tinfo4j.display.Size;
import org.tinfo4j.internal.input.FeatureQuery;
import org.tinfo4j.internal.time.Timers;
import org.tinfo4j.support.LoggedDevice;
import org.tinfo4j.support.Types;

/** What is decided for a device, and when. */
class SetupOfDeviceTest {
    private final Options options = new Options();
    private final List<String> asked = new ArrayList<>();
    private final LoggedDevice device = new LoggedDevice() {
        @Override
        public Optional<Description> description() {
            asked.add("description");
            return Optional.empty();
        }
    };

    private Setup setup(boolean onlyPrints) {
        return assertDoesNotThrow(
                () -> new Setup(options, new BackendChoice("logged", device, null, Map.of()), onlyPrints));
    }

    @BeforeEach
    void describe() {
        options.description = Types.parse(MODERN);
    }

    @Test
    void aColourlessPipeIsDescribedOnceAndOnlyWhenThatIsAskedFor() {
        device.fake.terminal = false;
        options.colorDepth = ColorDepth.NONE;
        Map<Function<Setup, Object>, Object> questions = Map.of(
                Setup::type,
                "test",
                Setup::origin,
                "the application",
                Setup::notes,
                List.of(),
                Setup::description,
                options.description);
        questions.forEach((question, answer) -> {
            asked.clear();
            Setup setup = setup(true);
            assertNull(setup.get());
            assertEquals(Integer.MAX_VALUE, setup.longestSequence());
            assertNotNull(setup.newTextWriter());
            assertEquals(List.of(), asked);
            assertEquals(List.of(answer, answer), List.of(question.apply(setup), question.apply(setup)));
            assertEquals(List.of("description"), asked);
        });
    }

    @Test
    void anythingElseIsDescribedAtOpen() {
        options.colorDepth = ColorDepth.NONE;
        setup(true);
        assertEquals(1, asked.size(), "a terminal");
        device.fake.terminal = false;
        setup(false);
        assertEquals(2, asked.size(), "a backend that has been chosen");
        options.type = "test";
        setup(true);
        assertEquals(3, asked.size(), "a type");
        options.type = null;
        options.environment = Map.of();
        setup(true);
        assertEquals(4, asked.size(), "an environment");
    }

    @Test
    void whatATerminalSaysAddsToItsDescriptionButReplacesNothing() {
        options.environment = Map.of();
        Setup setup = setup(false);
        assertEquals(ColorDepth.PALETTE_256, setup.colorPolicy().depth());
        setup.learn(EnumSet.allOf(FeatureQuery.Ability.class));
        for (String name : List.of("Smulx", "Setulc", "Tc", "Hls", "fullkbd")) {
            assertTrue(setup.description().has(name), name);
        }
        assertEquals(Types.parse(MODERN).string("Sync"), setup.description().string("Sync"));
        assertEquals(ColorDepth.DIRECT, setup.colorPolicy().depth());
    }

    @Test
    void whatIsKnownOfATerminalComesFromItsNameAndVariables() {
        options.description = Description.builder("xterm").build();
        options.environment = Map.of();
        Setup plain = setup(false);
        assertFalse(plain.reflows() || plain.showsProgress());
        options.environment = Map.of("WT_SESSION", "1", "STY", "1");
        Setup hinted = setup(false);
        assertTrue(hinted.reflows() && hinted.showsProgress());
        assertEquals(760, hinted.longestSequence());
    }

    @Test
    void paddingTakesTheGivenSpeedUnlessALoopMustNotWait() {
        options.environment = Map.of();
        assertEquals(0, setup(false).newPadding(device).cost("$<5>"));
        options.baudRate = 9000;
        assertEquals(5, setup(false).newPadding(device).cost("$<5>"));
        options.environment = Map.of("NCURSES_NO_PADDING", "");
        assertEquals(2, setup(false).newPadding(device).cost("$<5>$<2/>"));
        options.timers = new Timers(() -> {});
        assertEquals(0, setup(false).newPadding(device).cost("$<2/>"));
    }

    @Test
    void theSizeForCursesFollowsItsTable() {
        options.description = Types.parse("lines#5");
        options.environment = Map.of("LINES", " 32767 ", "COLUMNS", "1");
        device.fake.size = new Size(30, 40);
        WindowSize window = new WindowSize(setup(false), device);
        assertArrayEquals(new int[] {5, -1}, window.forCurses(device, false, false));
        assertArrayEquals(new int[] {32_767, 1}, window.forCurses(device, true, false));
        assertArrayEquals(new int[] {30, 40}, window.forCurses(device, false, true));
        assertArrayEquals(new int[] {30, 40}, window.forCurses(device, true, true));
        device.fake.size = null;
        assertArrayEquals(new int[] {32_767, 1}, window.forCurses(device, true, true));
        assertArrayEquals(new int[] {5, 80}, window.forCurses(device, false, true));
        window.give(new Size(2, 3), device);
        assertArrayEquals(new int[] {2, 3}, window.forCurses(device, false, false));
    }
}
