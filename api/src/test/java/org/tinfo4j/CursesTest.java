package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.tinfo4j.Term.A_ALTCHARSET;
import static org.tinfo4j.Term.A_BLINK;
import static org.tinfo4j.Term.A_BOLD;
import static org.tinfo4j.Term.A_ITALIC;
import static org.tinfo4j.Term.A_REVERSE;
import static org.tinfo4j.Term.A_STANDOUT;
import static org.tinfo4j.Term.A_UNDERLINE;
import static org.tinfo4j.Term.ERR;
import static org.tinfo4j.Term.OK;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tinfo4j.support.FakeDevice;

/** The C face on a device in memory. The expected attributes are what ncurses sends for such descriptions. */
class CursesTest {
    private static final String SINGLE = "sgr0=0, bold=B, blink=K, rev=R, smso=S, rmso=s, smul=U, rmul=u, sitm=I, "
            + "ritm=i, smacs=A, rmacs=a, colors#8, pairs#4, setaf=f%p1%d, setab=b%p1%d, op=o";
    private static final String SGR = SINGLE + ", sgr=(%p1%d%p2%d%p3%d%p4%d%p5%d%p6%d%p7%d%p8%d%p9%d)";

    private final FakeDevice device = new FakeDevice();

    private void use(String type) {
        close();
        device.take();
        Term.set_curterm(device.remote(type).size(24, 80).open());
    }

    @AfterEach
    void close() {
        Term.del_curterm(Term.cur_term());
    }

    /** Takes attributes and pairs by turns, and parts what each change sends with a blank. */
    private String changes(int... attributesAndPairs) {
        StringJoiner sent = new StringJoiner(" ");
        for (int i = 0; i < attributesAndPairs.length; i += 2) {
            assertEquals(OK, Term.vid_attr(attributesAndPairs[i], attributesAndPairs[i + 1], null));
            sent.add(device.take());
        }
        return sent.toString();
    }

    private void definePairs() {
        assertEquals(
                List.of(OK, OK, OK), List.of(Term.start_color(), Term.init_pair(1, 1, 2), Term.init_pair(3, 7, 0)));
    }

    @Test
    void sgrSetsAttributesAtOnceAndItalicsFollow() {
        use(SGR);
        assertEquals(
                "(010001000)  (000000001)I (000000110)i 0 (000000001) a",
                changes(
                        A_BOLD | A_UNDERLINE,
                        0,
                        A_BOLD | A_UNDERLINE,
                        0,
                        A_ALTCHARSET | A_ITALIC,
                        0,
                        Term.A_INVIS | Term.A_PROTECT,
                        0,
                        0,
                        0,
                        A_ALTCHARSET,
                        0,
                        0,
                        0));
    }

    @Test
    void withoutSgrEachAttributeIsLeftAloneIfItCanBe() {
        use(SINGLE);
        assertEquals(
                "BSU K us 0KI 0I ia0",
                changes(
                                A_BOLD | A_STANDOUT | A_UNDERLINE,
                                0,
                                A_BOLD | A_STANDOUT | A_UNDERLINE | A_BLINK,
                                0,
                                A_BOLD | A_BLINK,
                                0,
                                A_BLINK | A_ITALIC,
                                0,
                                A_ITALIC,
                                0)
                        + " " + changes(A_ALTCHARSET | A_BOLD, 0, 0, 0).replace("AB ", ""));
        use(SINGLE + ", rmul=0");
        assertEquals("SU 0S", changes(A_UNDERLINE | A_STANDOUT, 0, A_STANDOUT, 0));
        use(SINGLE + ", sgr0@");
        assertEquals("BU  u", changes(A_BOLD | A_UNDERLINE, 0, A_UNDERLINE, 0, 0, 0));
    }

    @Test
    void coloursFollowWhateverResetsThem() {
        use(SGR);
        definePairs();
        assertEquals(
                "f1b2 0f1b2 (000001000)f1b2  f7b0 0f7b0 f0b0",
                changes(0, 1, 0, 1, A_BOLD, 1, A_BOLD, 1, A_BOLD, 3, 0, 0, 0, 2));
        Term.vidattr(Term.COLOR_PAIR(1));
        Term.vidattr(Term.COLOR_PAIR(1));
        assertEquals("f1b2", device.take());
        Term.init_pair(1, 4, 5);
        Term.vidattr(Term.COLOR_PAIR(1));
        assertEquals("f4b5", device.take());
    }

    @Test
    void ncvRulesAttributesOutAndSwapsColoursForReverse() {
        use(SINGLE + ", ncv#6");
        assertEquals("RU 0", changes(A_REVERSE | A_UNDERLINE, 0, 0, 0));
        definePairs();
        assertEquals("f2b1B 0f1b2B", changes(A_REVERSE | A_UNDERLINE | A_BOLD, 1, A_BOLD, 1));
    }

    @Test
    void defaultColoursAreUndoneOneByOneWhereTheyCanBe() {
        for (String type : List.of(SINGLE + ", AX", SINGLE)) {
            use(type);
            assertEquals(
                    List.of(ERR, OK, ERR),
                    List.of(Term.init_pair(1, 1, 1), Term.start_color(), Term.init_pair(1, 1, -1)));
            assertEquals(List.of(ERR, OK), List.of(Term.init_pair(0, 1, 1), Term.use_default_colors()));
            assertEquals(List.of(OK, OK), List.of(Term.init_pair(1, 1, -1), Term.init_pair(2, -1, 2)));
            assertEquals(
                    List.of(ERR, ERR, ERR),
                    List.of(Term.init_pair(4, 1, 1), Term.init_pair(1, 8, 1), Term.init_pair(1, -2, 1)));
            assertEquals(
                    type.endsWith("AX") ? "f1B ^[39mb2 ^[49m" : "f1B ob2 o", changes(A_BOLD, 1, A_BOLD, 2, A_BOLD, 0));
        }
    }

    @Test
    void terminalsWithPairsOfTheirOwnGetThemDefined() {
        String pairs = "colors#8, pairs#8, op=o, scp=P%p1%d, initp=%p1%d:%p2%d,%p3%d,%p4%d/%p5%d,%p6%d,%p7%d;";
        use(pairs);
        assertEquals(List.of(OK, ERR), List.of(Term.start_color(), Term.use_default_colors()));
        Term.init_pair(1, 3, 4);
        assertEquals("1:680,680,0/0,0,680;P1", changes(0, 1));
        use(pairs + ", hls");
        Term.start_color();
        Term.init_pair(2, 1, 0);
        Term.init_pair(2, 7, 0);
        assertEquals("2:120,50,100/0,0,0;2:0,50,100/0,0,0;", device.take());
    }

    @Test
    void mvcurSetsAsideWhatHindersIt() {
        use(SINGLE + ", cup=<%p1%d,%p2%d>");
        changes(A_BOLD, 0);
        assertEquals(
                List.of(OK, OK, ERR, ERR),
                List.of(
                        Term.mvcur(0, 0, 1, 85),
                        Term.mvcur(0, 0, 0, 0),
                        Term.mvcur(0, 0, -1, 0),
                        Term.mvcur(0, 0, 0, -1)));
        assertEquals("0<2,5>B", device.take());
        use(SINGLE + ", cup=<%p1%d,%p2%d>, msgr");
        changes(A_BOLD, 0);
        Term.mvcur(0, 0, 99, 0);
        assertEquals("<23,0>A", changes(A_BOLD | A_ALTCHARSET, 0));
        Term.mvcur(1, 1, 0, 0);
        assertEquals("a0<0,0>AB", device.take());
        use("sgr=%p1%10001d");
        assertEquals(List.of(ERR, ERR), List.of(Term.mvcur(0, 0, 1, 1), Term.vidattr(A_BOLD)));
    }

    @Test
    void whatAProgramSwitchedIsUndoneOnlyIfItSetModes() {
        String type = SINGLE + ", smcup=<alt>, rmcup=</alt>, civis=<hide>, cnorm=</hide>";
        for (boolean setsModes : new boolean[] {false, true}) {
            use(type);
            Term.putp("<alt>");
            assertEquals(OK, setsModes ? Term.cbreak() : OK);
            Term.tputs("<hide>", 1, b -> {});
            Term.vidattr(A_BOLD);
            close();
            assertEquals(setsModes ? "<alt>B0</hide></alt>" : "<alt>B", device.take());
        }
    }

    @Test
    void modesAreSavedRestoredAndGivenBack() {
        use("am");
        assertEquals(List.of(ERR, OK, OK, OK), List.of(Term.resetty(), Term.cbreak(), Term.savetty(), Term.noecho()));
        assertEquals("cbreak", device.modeNames());
        device.failModes(1);
        assertEquals(List.of(ERR, "cbreak"), List.of(Term.raw(), device.modeNames()));
        assertEquals(List.of(OK, "cbreak echo", 127), List.of(Term.resetty(), device.modeNames(), Term.erasechar()));
        try (Scope raw = Term.cur_term().rawMode()) {
            Term.echo();
            assertEquals("raw echo", device.modeNames());
        }
        assertEquals("cbreak echo", device.modeNames());
        assertEquals(List.of(OK, "cooked echo"), List.of(Term.reset_prog_mode(), device.modeNames()));
        device.hasModes = false;
        use("am");
        assertEquals(List.of(ERR, ERR, ERR), List.of(Term.raw(), Term.savetty(), Term.reset_shell_mode()));
    }

    @Test
    void queriesTellAbsentFromTheWrongKind() {
        use("am, it#8, lines#5, bel=B, Xs=x, Xn#0");
        assertEquals(
                List.of(1, 0, -1, 8, 0, -1, -2, 24, 80),
                List.of(
                        Term.tigetflag("am"),
                        Term.tigetflag("xon"),
                        Term.tigetflag("it"),
                        Term.tigetnum("it"),
                        Term.tigetnum("Xn"),
                        Term.tigetnum("xmc"),
                        Term.tigetnum("am"),
                        Term.tigetnum("lines"),
                        Term.tigetnum("cols")));
        assertEquals(
                Arrays.asList("B", "x", null),
                Stream.of("bel", "Xs", "el").map(Term::tigetstr).toList());
        assertSame(Term.NOT_A_STRING, Term.tigetstr("am"));
    }

    @Test
    void onlyTheBellAndTheFlashArePaddedUnderFlowControl() {
        use("xon, pad=_, bel=B$<2>, flash=F$<1>");
        Termcap.ospeed(9000);
        StringBuilder sent = new StringBuilder();
        for (String text : List.of(Term.tigetstr("bel"), Termcap.tgetstr("vb"), "x$<2>", "y")) {
            Term.tputs(text, 1, b -> sent.append((char) b));
        }
        Term.delay_output(3);
        assertEquals("B__F_xy ___", sent + " " + device.take());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sgr0=^(B^[m, rmacs=^(B, sgr=%?%p9%t^(0%e^(B%;^[0m|me|^[0m",
                "sgr0=^[mO$<2>, rmacs=O$<4>, sgr=^[0m%?%p9%tN%eO%;$<2>|me|^[0m$<2>",
                "sgr0=^[0;10m, rmacs=^[10m, sgr=^[0;10%?%p9%t;11%;m|me|^[0m",
                "sgr0=^[mO, rmacs=O, sgr=^[0;10m%?%p9%tN%eO%;|me|^[mO",
                "sgr0=^[mO, rmacs=O, sgr=^[0mO|me|^[mO",
                "sgr0=^[m, rmacs=O, sgr=^[0m%?%p9%tN%eO%;|me|^[m",
                "sgr0=O, rmacs=O, sgr=%?%p9%tN%eO%;|me|O",
                "sgr0=R|me|R",
                "am|me|",
                "cub1=L|bc|L",
                "is3=I|i2|I",
                "is3=I|i3|",
                "is3=I, OTi2=J|i3|I",
                "rs2=R|rs|R",
                "rs2=R|r2|",
                "rs2=R, rs1=Q|r2|R",
                "rs2=R, rs3=Q|rs|",
                "Xs=x|Xsy|x",
                "el=E|el|",
                "el=E|c|"
            })
    void termcapSeesWhatItsProgramsExpect(String type, String id, String expected) {
        use(type);
        assertEquals(expected == null ? null : expected.replace('^', '\033'), Termcap.tgetstr(id));
    }

    @Test
    void termcapDerivesItsOldFlagsAndMotions() {
        use("cub1=\b, nel=\n, xmc#2, smul=U, cuu1=^");
        assertEquals(
                List.of(1, 1, 0, 2, -1),
                List.of(
                        Termcap.tgetflag("bs"),
                        Termcap.tgetflag("NL"),
                        Termcap.tgetflag("am"),
                        Termcap.tgetnum("ug"),
                        Termcap.tgetnum("it")));
        assertEquals("\033", Termcap.UP());
        Termcap.UP("u");
        Termcap.BC("b");
        assertEquals("ub", Termcap.UP() + Termcap.BC());
        use("cub1=L, xmc#2");
        assertEquals(
                List.of(0, 0, -1, "L"),
                List.of(Termcap.tgetflag("bs"), Termcap.tgetflag("NL"), Termcap.tgetnum("ug"), Termcap.BC()));
    }
}
