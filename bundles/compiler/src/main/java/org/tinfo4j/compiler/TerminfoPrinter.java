package org.tinfo4j.compiler;

import org.tinfo4j.compiler.internal.Comparison;
import org.tinfo4j.compiler.internal.Layout;
import org.tinfo4j.compiler.internal.Listing;
import org.tinfo4j.compiler.internal.Naming;
import org.tinfo4j.compiler.internal.TerminfoSource;
import org.tinfo4j.description.Description;

/** Writes descriptions as terminfo source, and compares them, in the layout of {@code infocmp -x}. Immutable. */
public final class TerminfoPrinter {

    private final boolean extended;
    private final boolean onePerLine;
    private final boolean longNames;

    private TerminfoPrinter(boolean extended, boolean onePerLine, boolean longNames) {
        this.extended = extended;
        this.onePerLine = onePerLine;
        this.longNames = longNames;
    }

    /** Returns a printer of every capability under its terminfo name, several to a line. */
    public static TerminfoPrinter create() {
        return new TerminfoPrinter(true, false, false);
    }

    /** Returns this printer, but leaving out extended and obsolete capabilities. */
    public TerminfoPrinter standardOnly() {
        return new TerminfoPrinter(false, onePerLine, longNames);
    }

    /** Returns this printer, but with a line for each capability. */
    public TerminfoPrinter onePerLine() {
        return new TerminfoPrinter(extended, true, longNames);
    }

    /** Returns this printer, but with the C variable names. As with {@code infocmp -L}, the result is for reading, not compiling. */
    public TerminfoPrinter longNames() {
        return new TerminfoPrinter(extended, onePerLine, true);
    }

    /** Returns the source of a description, one char per byte. */
    public String print(Description description) {
        return new TerminfoSource(extended, naming(), new Layout(onePerLine ? 0 : Layout.USUAL_WIDTH, false))
                .print(Listing.of(description));
    }

    /** Returns the capabilities in which two descriptions differ, as {@code infocmp -d} lists them. */
    public String differences(Description one, Description other) {
        return comparison().answer(Comparison.Question.DIFFERENT, one, other);
    }

    /** Returns the capabilities in which two descriptions agree, as {@code infocmp -c} lists them. */
    public String similarities(Description one, Description other) {
        return comparison().answer(Comparison.Question.COMMON, one, other);
    }

    private Comparison comparison() {
        return new Comparison(extended, naming(), false);
    }

    private Naming naming() {
        return longNames ? Naming.LONG : Naming.TERMINFO;
    }
}
