package org.tinfo4j.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;
import org.tinfo4j.internal.live.StatusRow;
import org.tinfo4j.internal.modes.ModeSetting;
import org.tinfo4j.internal.output.Feature;
import org.tinfo4j.internal.output.Pen;
import org.tinfo4j.internal.output.ScreenState;
import org.tinfo4j.internal.output.Toggle;
import org.tinfo4j.spi.Modes;
import org.tinfo4j.support.FakeDevice;

/** What the entries of one ledger, and of two on one screen, add up to. */
class LedgerTest {
    private static final Toggle MOUSE = on(Feature.MOUSE);
    private static final ModeSetting RAW = ModeSetting.UNCHANGED.with(Modes.Discipline.RAW);
    private static final ModeSetting CBREAK = ModeSetting.UNCHANGED.with(Modes.Discipline.CBREAK);
    private static final StatusRow ROW = new StatusRow(StyledText.fromAnsi("row"), new Pen(() -> null));

    private final List<Ledger> sharing = new ArrayList<>();
    private final Ledger ledger = join();
    private final Ledger other = join();

    private Ledger join() {
        Ledger joined = new Ledger(sharing);
        sharing.add(joined);
        return joined;
    }

    private static Toggle on(Feature feature) {
        return new Toggle(feature, "on", "off", false);
    }

    private static Ledger.Entry add(Ledger to, Change change) {
        Ledger.Entry entry = new Ledger.Entry(change);
        assertTrue(to.add(entry));
        return entry;
    }

    private List<Feature> features() {
        ScreenState screen = ledger.wanted(true).screen();
        return Arrays.stream(Feature.values())
                .filter(feature -> screen.get(feature) != null)
                .toList();
    }

    private static String words(Ledger.State state) {
        return ((state.modes() != null ? "modes " : "")
                        + (state.reads() ? "reads " : "")
                        + (state.isShells() ? "shell " : "")
                        + (state.screenIsShells() ? "lent " : "")
                        + (state.childHasScreen() ? "child " : "")
                        + (state.othersWrite() ? "others " : "")
                        + (state.status().isEmpty() ? "" : "status ")
                        + (state.style().equals(Style.PLAIN) ? "" : "style"))
                .strip();
    }

    @Test
    void aPauseSetsAsideTheWholeScreenButOnlyItsOwnTerminalsModesAndInput() {
        Map<Change.Pause, List<String>> ownAndOthers = Map.of(
                Change.Pause.SHELL, List.of("shell lent", "modes reads lent"),
                Change.Pause.EXIT, List.of("shell lent", "modes reads lent"),
                Change.Pause.CHILD, List.of("shell lent child", "modes reads lent child"),
                Change.Pause.STATUS, List.of("modes reads style", "modes reads style"),
                Change.Pause.OTHERS_WRITE, List.of("modes reads others style", "modes reads others style"),
                Change.Pause.READING, List.of("modes status style", "modes reads status style"));
        for (Ledger each : sharing) {
            each.setStyle(Style.PLAIN.bold());
            each.amendModes(RAW);
        }
        add(other, new Change.Status(List.of(ROW), on(Feature.HIDDEN_CURSOR)));
        ownAndOthers.forEach((pause, expected) -> {
            Ledger.Entry entry = add(ledger, pause);
            assertEquals(expected, List.of(words(ledger.wanted(true)), words(other.wanted(true))), pause.name());
            ledger.remove(entry);
        });
    }

    @Test
    void atExitTextNoLongerWaitsForAChild() {
        add(ledger, Change.Pause.CHILD);
        add(other, Change.Pause.EXIT);
        assertEquals("shell lent", words(ledger.wanted(true)));
    }

    @Test
    void statusLinesHideTheCursorAndShowOnlyOnTheOrdinaryScreen() {
        add(ledger, new Change.Status(List.of(ROW), on(Feature.HIDDEN_CURSOR)));
        assertEquals(List.of(Feature.HIDDEN_CURSOR), features());
        assertEquals(List.of(), ledger.wanted(false).status());
        add(other, new Change.Screen(on(Feature.ALTERNATE_SCREEN)));
        assertEquals(List.of(Feature.ALTERNATE_SCREEN), features());
        assertEquals(List.of(), ledger.wanted(true).status());
    }

    @Test
    void hoveringIncludesTheMouse() {
        add(ledger, new Change.Screen(on(Feature.HOVER)));
        add(other, new Change.Screen(MOUSE));
        assertEquals(List.of(Feature.HOVER), features());
    }

    @Test
    void aTerminalThatCannotReadReportsAsksForNone() {
        for (Feature feature : Feature.values()) {
            add(ledger, new Change.Screen(on(feature)));
        }
        ledger.setHearsReports(false);
        assertEquals(
                List.of(
                        Feature.ALTERNATE_SCREEN,
                        Feature.HIDDEN_CURSOR,
                        Feature.CURSOR_SHAPE,
                        Feature.KEYPAD,
                        Feature.TITLE,
                        Feature.PROGRESS,
                        Feature.VIDEO,
                        Feature.SYNCHRONIZED_UPDATE,
                        Feature.LINK),
                features());
    }

    @Test
    void aFeatureThatWasSentAndTakenBackLeavesNothingToUndo() {
        assertTrue(ledger.noteSent(MOUSE));
        assertTrue(ledger.noteSent(MOUSE));
        assertTrue(ledger.hasChanges() && !ledger.isEmpty());
        ledger.noteSent(Toggle.off(Feature.MOUSE));
        assertTrue(!ledger.hasChanges() && ledger.isEmpty());
    }

    @Test
    void onlyChangesThatExitHasNotUndoneCount() {
        add(ledger, Change.Pause.SHELL);
        assertFalse(ledger.hasChanges());
        other.amendModes(RAW);
        assertTrue(other.hasChanges() && !other.isEmpty());
        add(other, Change.Pause.EXIT);
        assertFalse(other.hasChanges());
    }

    @Test
    void modesThatAreSetInsideAScopeEndWithIt() {
        ledger.amendModes(RAW);
        Ledger.Entry scope = add(ledger, new Change.Mode(ModeSetting.UNCHANGED));
        assertTrue(ledger.amendModes(CBREAK));
        assertEquals(CBREAK, ledger.modes());
        ledger.remove(scope);
        assertEquals(RAW, ledger.modes());
    }

    @Test
    void aScopeKeepsTheSnapshotOfTheCFaceUntilTheBackendChanges() {
        ledger.amendModes(CBREAK.withSnapshot(FakeDevice.COOKED));
        ModeSetting setting = ledger.modesFor(Modes.Discipline.RAW);
        assertEquals(new FakeDevice.State(Modes.Discipline.RAW, false, ""), setting.snapshot());
        Ledger.Entry scope = add(ledger, new Change.Mode(setting));
        ledger.forgetSnapshots();
        assertEquals(RAW.withEcho(false), ledger.modes());
        ledger.remove(scope);
        assertEquals(CBREAK, ledger.modes());
    }

    @Test
    void afterTheEndNothingCanBeEntered() {
        Ledger.Entry entry = add(ledger, Change.Pause.STATUS);
        assertTrue(new Amendment.Replace(entry, new Change.Screen(MOUSE)).applyTo(ledger));
        assertEquals(List.of(Feature.MOUSE), features());
        assertTrue(new Amendment.End().applyTo(ledger));
        for (Amendment late : List.of(
                new Amendment.End(),
                new Amendment.Add(entry),
                new Amendment.Remove(entry),
                new Amendment.Replace(entry, Change.Pause.SHELL),
                new Amendment.Send(MOUSE),
                new Amendment.SetModes(RAW))) {
            assertFalse(late.applyTo(ledger), late.toString());
        }
        assertTrue(ledger.hasEnded() && ledger.isEmpty());
    }

    @Test
    void anEndClearsTheScreenUnlessItIsLeftToOthers() {
        add(other, new Change.Screen(MOUSE));
        ledger.setStyle(Style.PLAIN.bold());
        ledger.end();
        assertEquals(
                List.of("shell lent", "reads lent"), List.of(words(ledger.wanted(true)), words(other.wanted(true))));
        ledger.leaveScreenToOthers();
        assertEquals(List.of("shell", "reads"), List.of(words(ledger.wanted(true)), words(other.wanted(true))));
        assertEquals(List.of(Feature.MOUSE), features());
    }
}
