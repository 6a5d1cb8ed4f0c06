package org.tinfo4j.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Color;
import org.tinfo4j.display.Position;
import org.tinfo4j.display.Size;
import org.tinfo4j.support.Types;

/** Each kind of query: what it asks, which replies it takes, and how replies find their query. */
class RepliesTest {
    private static final Description XTERM = Types.parse(Types.MODERN);

    private final Replies replies = new Replies();

    private String ask(Query<?> query) {
        return replies.expect(query).replace('\033', '^');
    }

    private boolean reply(String sequence) {
        return replies.accept(sequence.replace('^', '\033'));
    }

    /** The replies are parted by bars, and each must be taken. */
    private <T> Optional<T> answer(Query<T> query, String sequences) {
        ask(query);
        assertFalse(reply("^[99z"));
        for (String sequence : sequences.split("\\|(?=\\^)", -1)) {
            assertFalse(query.isFinished(), sequence);
            assertTrue(reply(sequence), sequence);
        }
        assertTrue(query.isFinished(), sequences);
        return query.answer();
    }

    @Test
    void theFenceIsOnlyForTypesThatAnswerIt() {
        for (String type : List.of("u9=^[c", "u9=^Z, cup=^[H", "XT, cup=^[H")) {
            assertTrue(Fence.isUnderstoodBy(Types.parse(type)), type);
        }
        for (String type : List.of("am", "u9=^Z, cup=^Y", "cup=^[H")) {
            assertFalse(Fence.isUnderstoodBy(Types.parse(type)), type);
            assertEquals("", new IdentityQuery(Types.parse(type), true, true).question(), type);
        }
        assertEquals("^P^[c^\\", ask(Fence.throughGnuScreen()));
        assertFalse(reply("^[?1u") || reply("^[>1c"));
        assertTrue(reply("^[?1;2c"));
    }

    @Test
    void aCellsSizeIsToldOrIsItsShareOfTheWindow() {
        String[][] cases = {
            {"^[6;20;10t|^[4;90;90t|^[8;9;9t", "20x10"},
            {"^[6;0;0t|^[4;480;800t|^[8;24;80t", "20x10"},
            {"^[4;24;80t|^[8;24;80t", "1x1"},
            {"^[6;99999;99999t", "32767x32767"},
            {"^[4;23;80t|^[8;24;80t", ""},
            {"^[4;24;79t|^[8;24;80t", ""},
            {"^[4;24;80t", ""},
            {"^[8;24;80t", ""},
            {"^[6;0;9t", ""},
            {"^[6;9;0t", ""},
            {"^[6;?t", ""}
        };
        for (String[] each : cases) {
            assertEquals(
                    each[1],
                    answer(new CellSizeQuery(XTERM), each[0] + "|^[?1c")
                            .map(Size::toString)
                            .orElse(""),
                    each[0]);
        }
        assertEquals("", new CellSizeQuery(Types.parse("am")).question());
    }

    @Test
    void aColourIsScaledFromAnyNumberOfDigits() {
        assertEquals(Optional.of(new Color.Rgb(255, 136, 0)), answer(ColorQuery.foreground(XTERM), "^]10;rgb:f/8/0\7"));
        assertEquals(
                Optional.of(new Color.Rgb(18, 128, 255)),
                answer(ColorQuery.background(XTERM), "^]11;rgba:12/800/ffff/0^\\"));
        assertEquals("", ColorQuery.background(Types.parse("am")).question());
    }

    @Test
    void theCursorsPositionCountsFromZero() {
        assertEquals(Optional.of(new Position(0, 4)), answer(new CursorQuery(XTERM), "^[1;5R"));
        assertEquals("^[6n", ask(new CursorQuery(Types.parse("u7=^[6n"))));
        assertEquals("", new CursorQuery(Types.parse("u7=^?")).question());
    }

    @Test
    void featuresAreAskedOfATerminalThatGivesItsNameOrAModernModel() {
        String[][] cases = {
            {"^[?62c", "nothing"},
            {"^[>0;275;0c|^[?1;2c", "nothing"},
            {"^[>1c|^[?1;2c", "nothing"},
            {"^[>0;276;0c|^[?1;2c", "modes"},
            {"^[>1c|^[?62c", "modes"},
            {"^P>|name^\\|^[?1c", "capabilities"}
        };
        for (String[] each : cases) {
            IdentityQuery query = new IdentityQuery(XTERM, true, true);
            assertTrue(answer(query, each[0]).isPresent());
            assertTrue(reply("^[1;1R"));
            assertFalse(replies.areDue());
            Query<?> next = query.followUp();
            assertEquals(
                    each[1],
                    next == null ? "nothing" : next.question().contains("+q") ? "capabilities" : "modes",
                    each[0]);
        }
        assertEquals("^[c", ask(new IdentityQuery(XTERM, false, false)));
    }

    @Test
    void aSecondReplyToTheFenceIsTakenOnlyOnceAndOnlyInPlaceOfAModel() {
        answer(new IdentityQuery(XTERM, true, true), "^[?6c");
        assertTrue(replies.expectCursorReport());
        assertEquals(List.of(true, false, true), List.of(reply("^[?6c"), reply("^[?6c"), reply("^[1;1R")));
        answer(new IdentityQuery(XTERM, true, true), "^[>1c|^[?6c");
        assertFalse(reply("^[?6c"));
    }

    @Test
    void eachReplyTellsOfItsOwnAbilities() {
        String[][] cases = {
            {"^[?2026;1$y", "[SYNCHRONIZED_UPDATES]"},
            {"^[?2026;2$y", "[SYNCHRONIZED_UPDATES]"},
            {"^[?2026;4$y", "[]"},
            {"^[?2027;1$y", "[]"},
            {"^[?0u", "[KITTY_KEYBOARD]"},
            {"^P1+r5375^\\", "[STYLED_UNDERLINES, UNDERLINE_COLOR]"},
            {"^P1+r486C73=31^\\", "[LINKS]"},
            {"^P0+r5375^\\", "[]"},
            {"^P1+r524742=2D31^\\", "[]"},
            {"^P>|iTerm2 3.5^\\", "[DIRECT_COLOR, LINKS]"},
            {"^P>|kitty(0.3)^\\", "[LINKS]"},
            {"^P>|XTerm(390)^\\", "[]"}
        };
        for (String[] each : cases) {
            assertEquals(
                    each[1],
                    answer(new FeatureQuery(true), each[0] + "|^[?1c")
                            .orElseThrow()
                            .abilities()
                            .toString(),
                    each[0]);
        }
        assertEquals(
                "?" + "x".repeat(99),
                answer(new FeatureQuery(true), "^P>|\233" + "x".repeat(200) + "^\\|^[?1c")
                        .orElseThrow()
                        .version());
    }

    @Test
    void aQuestionThatEndsInAFenceEndsTheWaitOfOlderOnes() {
        for (Query<?> later : List.of(
                new Fence(),
                new CellSizeQuery(XTERM),
                new FeatureQuery(false),
                new IdentityQuery(XTERM, false, false))) {
            Query<?> ignored = ColorQuery.background(XTERM);
            ask(ignored);
            ask(later);
            assertTrue(reply("^[?1c"));
            assertEquals(
                    List.of(true, Optional.empty(), false),
                    List.of(ignored.isFinished(), ignored.answer(), replies.areDue()));
        }
    }

    @Test
    void anyOtherAnswerEndsOnlyTheOlderQueriesThatWereAbandoned() {
        Query<?> abandoned = ColorQuery.foreground(XTERM);
        Query<?> awaited = ColorQuery.background(XTERM);
        ask(abandoned);
        ask(awaited);
        replies.abandon(abandoned);
        answer(new CursorQuery(XTERM), "^[1;1R");
        assertEquals(List.of(false, true), List.of(reply("^]10;rgb:0/0/0\7"), reply("^]11;rgb:0/0/0\7")));
    }

    @Test
    void aFencePartsAQuestionFromAnAbandonedOneWithALikeReply() {
        Query<?> first = new CursorQuery(XTERM);
        assertEquals("^[6n", ask(first));
        replies.abandon(first);
        assertEquals("?", ask(new PatternQuery("?", Pattern.compile("!"))));
        assertEquals("^[c^[6n", ask(new PatternQuery("\033[6n", Pattern.compile("!"))));
        assertTrue(reply("^[2;2R"));
        assertEquals(Optional.empty(), first.answer());
    }

    @Test
    void onlySixteenAbandonedQueriesAreRemembered() {
        for (int i = 0; i < 20; i++) {
            Fence fence = new Fence();
            assertEquals("^[c", ask(fence));
            replies.abandon(fence);
        }
        assertEquals(16, IntStream.range(0, 20).filter(i -> reply("^[?1c")).count());
    }

    @Test
    void forgettingSparesAQueryThatIsStillAwaited() {
        Query<?> abandoned = ColorQuery.foreground(XTERM);
        abandoned.setTrailer(new CursorQuery(XTERM));
        ask(abandoned);
        ask(ColorQuery.background(XTERM));
        replies.abandon(abandoned);
        replies.forget();
        assertEquals(
                List.of(false, false, true),
                List.of(reply("^]10;rgb:0/0/0\7"), reply("^[1;1R"), reply("^]11;rgb:0/0/0\7")));
    }

    @Test
    void aPatternThatOverflowsTheStackDoesNotMatch() {
        assertEquals("\377", ask(new PatternQuery("\377", Pattern.compile("(a|b)*"))));
        assertFalse(reply("ab".repeat(500_000)));
        assertTrue(reply("ab"));
    }
}
