package org.tinfo4j.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

/** Each case has a bar wherever a line may start. */
class BreakRulesTest {
    private static void assertBreaks(String... cases) {
        for (String expected : cases) {
            StringBuilder text = new StringBuilder(expected.replace("|", ""));
            BitSet starts = BreakRules.opportunities(text.toString());
            for (int at = starts.length() - 1; at >= 0; at = starts.previousSetBit(at - 1)) {
                text.insert(at, '|');
            }
            assertEquals(expected, text.toString());
        }
    }

    @Test
    void aLineStartsAfterSpacesUnlessTheyCarryAMark() {
        assertBreaks("", "a", "a  |b |) |!", " |a ", "a\u200b|b", "a \u0301b", "a\u00a0b", "漢\u2060漢", "漢\u00a0漢");
    }

    @Test
    void asciiBreaksOnlyAfterAHyphenInsideAWord() {
        assertBreaks("well-|known", "a--|b", "1-|a", "(a)-|b", "5%-|a", "utf-8", "/usr/bin?a", "漢-|a");
        assertBreaks("--verbose", "a |-v", "[--all]", "a,-b", "a\u00a0-b", "--dry-|run");
    }

    @Test
    void otherHyphensAndDashesFollowUnicode() {
        assertBreaks("a‐|b", "‐a", "‐|漢", "-|漢", "a‐|1", "-٣", "a|——|b", "a-|\u00a0b", "a‐|\u00a0b", "a|´b");
    }

    @Test
    void ideographsBreakAnywhereButInsideBracketsAndBeforePunctuation() {
        assertBreaks("漢|字|a|漢", "漢|「字」|漢", "漢。|字！|漢", "漢々|字", "漢/|字", "漢,|字", "漢)|字", "é,é", "é!|é");
        assertBreaks("é(é)é", "é|（é）|é", "éé1é");
    }

    @Test
    void quotesClingUnlessWideTextIsOnBothSides() {
        assertBreaks("漢|“字”|漢", "a“字”a", "漢“a”漢", "漢\"字\"漢");
    }

    @Test
    void aNumberKeepsItsSigns() {
        assertBreaks("€1", "€é", "€漢", "é€", "漢|€", "1€", "1°", "é°é", "漢°|漢", "!|°", "!|€");
        assertBreaks("(1)€", "(1)°", "1))|€", "1.€", "1/°", "a)|€", "a.|°", "٣/٣", "é/|٣", "1」|1");
        assertBreaks("€(1", "°(1", "€(.5", "€|(a", "°|(a", "€|(.a", "€|(.", "€|€1");
    }
}
