package org.tinfo4j.internal.live;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.display.Style;
import org.tinfo4j.display.StyledText;

/** The editors of other libraries that have the foot of the screen, each with the lines that wait for it. */
final class ExternalEditors {
    private final TextFlow flow;

    /** The last one gets new lines. */
    private final List<HandedLines> handed = new ArrayList<>();

    /** The thread that took the screen from the editors, for as long as it is lent. */
    private @Nullable Thread lender;

    ExternalEditors(TextFlow flow) {
        this.flow = flow;
    }

    boolean isEmpty() {
        return handed.isEmpty();
    }

    void add(HandedLines lines) {
        handed.add(lines);
    }

    /** Returns whether the editor was among them. */
    boolean remove(HandedLines lines) {
        return handed.remove(lines);
    }

    /** What collects this thread's text, or null if that goes straight to the screen. */
    @Nullable
    HandedLines collector(boolean isCaptured) {
        return !isEmpty() && newest().takes(isCaptured) ? newest() : null;
    }

    /** What to run once the lock is released, or null if no line waits. */
    @Nullable
    Runnable announcement() {
        return isEmpty() ? null : newest().announcement();
    }

    /** Forgets a line that an editor now shows, and returns whether it was printed in the editor's place already. */
    boolean wasPrinted(CharSequence line) {
        boolean wasPrinted = false;
        for (HandedLines lines : handed) {
            wasPrinted |= line instanceof StyledText && lines.unshown().remove(line);
        }
        return wasPrinted;
    }

    void noteDrawing() {
        for (int i = 0; i < handed.size(); i++) {
            handed.get(i).noteDrawing();
        }
    }

    /** Prints every line that an editor has not shown, since it may get no other chance. */
    void takeScreen() {
        lender = Thread.currentThread();
        for (HandedLines lines : handed) {
            lines.unshown().printTo(flow);
            printUntaken(lines);
        }
    }

    void returnScreen() {
        lender = null;
    }

    /** An editor does not know that another thread has given the screen away, and would draw over the shell or the child. */
    boolean isCurrentThreadOusted() {
        Thread current = Thread.currentThread();
        return lender != null && !current.equals(lender) && !isEmpty() && newest().isEditors(current);
    }

    void printUntaken(HandedLines lines) {
        for (StyledText line = lines.take(); line != null; line = lines.take()) {
            flow.writeLine(line, Style.PLAIN);
        }
        flow.write(lines.takeUnfinished(), Style.PLAIN, null);
    }

    private HandedLines newest() {
        return handed.get(handed.size() - 1);
    }
}
