package org.tinfo4j.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tinfo4j.Term;
import org.tinfo4j.Termcap;
import org.tinfo4j.Terminal;
import org.tinfo4j.description.Description;

/** The C face on terminals from the builder. */
class CurrentTerminalTest {
    private final TestTerminal test = TestTerminal.open("xterm-256color");

    @BeforeEach
    void makeCurrent() {
        Term.set_curterm(test.terminal());
    }

    @AfterEach
    void delete() {
        test.close();
    }

    @Test
    void tellsAbsentFromWrongKind() {
        assertEquals(List.of(1, 0, -1), List.of(Term.tigetflag("am"), Term.tigetflag("hc"), Term.tigetflag("cols")));
        assertEquals(
                List.of(65536, -1, -2), List.of(Term.tigetnum("pairs"), Term.tigetnum("xmc"), Term.tigetnum("am")));
        assertNull(Term.tigetstr("pfx"));
        assertSame(Term.NOT_A_STRING, Term.tigetstr("cols"));
    }

    @Test
    void aDeletedTerminalGivesNothingStale() {
        assertEquals(Term.OK, Term.del_curterm(test.terminal()));
        assertEquals(Term.ERR, Term.del_curterm(test.terminal()));
        assertNull(Term.cur_term());
        assertEquals(
                List.of(-2, Term.ERR, Term.ERR), List.of(Term.tigetnum("cols"), Term.vidattr(Term.A_BOLD), Term.raw()));
        assertThrows(IllegalStateException.class, () -> Term.set_curterm(test.terminal()));
    }

    @Test
    void staticVariablesBelongToTheTerminal() {
        Term.tparm("%p1%PA", 7);
        try (TestTerminal other = TestTerminal.open("vt100")) {
            Terminal first = Term.set_curterm(other.terminal());
            assertEquals("0", Term.tparm("%gA%d"));
            Term.set_curterm(first);
            assertEquals("7", Term.tparm("%gA%d"));
        }
    }

    @Test
    void setsColourPairs() {
        assertEquals(Term.ERR, Term.init_pair(1, 1, 2));
        Term.start_color();
        assertEquals(Term.ERR, Term.init_pair(300, 1, -1));
        Term.use_default_colors();
        assertEquals(List.of(Term.OK, Term.ERR), List.of(Term.init_pair(300, 1, -1), Term.init_pair(1, 256, 0)));
        Term.vid_attr(Term.WA_NORMAL, 0, new int[] {300});
        Term.vid_attr(Term.WA_NORMAL, 0, null);
        assertEquals("\033[31m\033[39m\033(B\033[m", test.output());
    }

    @Test
    void padsWithTermcapsVariables() {
        try (TestTerminal padded = TestTerminal.open(Terminal.builder()
                .description(Description.builder("x").string("cuu1", "U").build()))) {
            Term.set_curterm(padded.terminal());
            Termcap.PC('*');
            Termcap.ospeed(9000);
            Term.putp("a$<2>");
            Term.delay_output(1);
            assertEquals("a***", padded.output());
            assertEquals("\013\005U", Termcap.tgoto("%.%.", 5, 10));
        }
    }

    @Test
    void keepsItsOrderWithBufferedOutput() {
        test.terminal().print("a");
        Term.mvcur(-1, -1, 0, 0);
        assertEquals("a\033[H", test.output());
        assertEquals(Term.ERR, Term.mvcur(0, 0, -1, 0));
    }
}
