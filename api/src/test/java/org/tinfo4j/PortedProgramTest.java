package org.tinfo4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tinfo4j.support.Types.MODERN;

import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tinfo4j.description.Description;
import org.tinfo4j.spi.DescriptionSource;
import org.tinfo4j.support.FakeDevice;
import org.tinfo4j.support.Types;

/** What programs that were written against the C library rely on. */
class PortedProgramTest {
    private final FakeDevice device = new FakeDevice();
    private Scope offer;
    private Scope source;

    @BeforeEach
    void offerDevice() {
        source = Providers.add(
                new DescriptionSource() {
                    @Override
                    public String name() {
                        return "any";
                    }

                    @Override
                    public Optional<Description> find(String type) {
                        return Optional.of(Types.parse(MODERN));
                    }
                },
                Integer.MAX_VALUE);
        offer = Providers.add(device, Integer.MAX_VALUE);
        Term.set_curterm(null);
    }

    @AfterEach
    void withdrawDevice() {
        offer.close();
        source.close();
    }

    @Test
    void aStringMayStandWhereNoneIsReadAndANullOneIsEmpty() {
        assertEquals("52;c;aGk=", Term.tparm("52;c;%p2%s", "c", "aGk="));
        assertEquals("<>7", Term.tparm("<%p1%s>%p3%d", null, null, 7));
        assertNull(Term.tparm("%p1%d", "seven"));
        assertNull(Term.tparm("%d", "seven"));
        assertEquals("7", Term.tparm("%d", 7, "unread"));
    }

    @Test
    void restarttermKeepsThePairs() {
        assertEquals(Term.OK, Term.setupterm("first", 1, null));
        Term.start_color();
        Term.init_pair(5, 1, 4);
        assertEquals(Term.OK, Term.restartterm("second", 1, null));
        StringBuilder sent = new StringBuilder();
        Term.vid_puts(0, 5, null, b -> sent.append((char) b));
        assertTrue(sent.toString().endsWith("\033[31m\033[44m"), sent.toString());
    }

    @Test
    void aSpeedThatIsSetFirstGoesToTheNextTerminal() {
        Termcap.ospeed(9600);
        assertEquals(9600, Termcap.ospeed());
        assertEquals(1, Termcap.tgetent("first"));
        assertEquals(9600, Termcap.ospeed());
        assertEquals(1, Termcap.tgetent("second"));
        assertEquals(0, Termcap.ospeed());
    }

    @Test
    void termcapsResetKeepsTheDelayOfTheWhole() {
        String type = "sgr0=^[0m\017$<20>, rmacs=\017$<20>, sgr=^[0m%?%p9%t\016%e\017%;$<20>";
        try (Terminal terminal = device.remote(type).open()) {
            Term.set_curterm(terminal);
            assertEquals("\033[0m$<20>", Termcap.tgetstr("me"));
        }
    }
}
