package org.tinfo4j.internal.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tinfo4j.description.Description;
import org.tinfo4j.display.Position;
import org.tinfo4j.internal.template.Dialect;

/** Asks where the cursor is. */
public final class CursorQuery extends Query<Position> {
    static final String QUESTION = "\033[6n";
    private static final Pattern REPORT = Pattern.compile("\033\\[(\\d{1,5});(\\d{1,5})R");

    public CursorQuery(Description description) {
        super(
                description.string("u7").orElse("").equals(QUESTION) || Dialect.followsXterm(description)
                        ? QUESTION
                        : "");
    }

    static boolean isReport(String sequence) {
        return REPORT.matcher(sequence).matches();
    }

    @Override
    boolean expectsCursorReport() {
        return true;
    }

    @Override
    boolean accept(String sequence) {
        Matcher report = REPORT.matcher(sequence);
        if (report.matches()) {
            finish(new Position(fromZero(report.group(1)), fromZero(report.group(2))));
        }
        return isFinished();
    }

    /** In ECMA-48 a parameter of 0 means the default, which is the first row or column. */
    private static int fromZero(String parameter) {
        return Math.max(0, Integer.parseInt(parameter) - 1);
    }
}
