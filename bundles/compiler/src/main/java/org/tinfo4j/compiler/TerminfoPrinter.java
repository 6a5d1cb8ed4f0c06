package org.tinfo4j.compiler;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tinfo4j.description.Capability;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Kind;
import org.tinfo4j.description.Setting;

/** Writes descriptions as terminfo source, and compares them, in the layout of {@code infocmp -x}. Immutable. */
public final class TerminfoPrinter {
    private static final int WIDTH = 60;
    private static final int INDENT = 8;

    private final boolean extended;
    private final boolean onePerLine;
    private final boolean longNames;

    private TerminfoPrinter(boolean extended, boolean onePerLine, boolean longNames) {
        this.extended = extended;
        this.onePerLine = onePerLine;
        this.longNames = longNames;
    }

    /** A printer of every capability under its terminfo name, several to a line. */
    public static TerminfoPrinter create() {
        return new TerminfoPrinter(true, false, false);
    }

    /** This printer, but leaving out extended and obsolete capabilities. */
    public TerminfoPrinter standardOnly() {
        return new TerminfoPrinter(false, onePerLine, longNames);
    }

    /** This printer, but with a line for each capability. */
    public TerminfoPrinter onePerLine() {
        return new TerminfoPrinter(extended, true, longNames);
    }

    /** This printer, but with the C variable names. As with {@code infocmp -L}, the result is for reading, not compiling. */
    public TerminfoPrinter longNames() {
        return new TerminfoPrinter(extended, onePerLine, true);
    }

    /** The source of a description, one char per byte. */
    public String print(Description description) {
        StringBuilder out = new StringBuilder(description.names()).append(',');
        for (Kind kind : Kind.values()) {
            int column = Integer.MAX_VALUE / 2;
            for (String name : names(kind, description, description, false)) {
                Setting setting = setting(description, kind, name);
                if (setting.state() != Setting.State.ABSENT) {
                    String field = label(name) + suffix(setting);
                    boolean wraps = onePerLine || column + field.length() + ", ".length() > WIDTH;
                    out.append(wraps ? "\n\t" : " ").append(field).append(',');
                    column = (wraps ? INDENT : column) + field.length();
                }
            }
        }
        return out.append('\n').toString();
    }

    /** The capabilities in which two descriptions differ, as {@code infocmp -d} lists them. */
    public String differences(Description one, Description other) {
        return compare(one, other, false);
    }

    /** The capabilities in which two descriptions agree, as {@code infocmp -c} lists them. */
    public String similarities(Description one, Description other) {
        return compare(one, other, true);
    }

    private String compare(Description one, Description other, boolean common) {
        StringBuilder out = new StringBuilder();
        for (Kind kind : Kind.values()) {
            out.append("    comparing ")
                    .append(kind.name().toLowerCase(Locale.ROOT))
                    .append("s.\n");
            for (String name : names(kind, one, other, true)) {
                Setting setting = setting(one, kind, name);
                String first = compared(setting);
                String second = compared(setting(other, kind, name));
                if (common && first.equals(second) && (setting.isPresent() || kind == Kind.BOOLEAN)) {
                    out.append('\t')
                            .append(label(name))
                            .append("= ")
                            .append(first)
                            .append(".\n");
                } else if (!common && !first.equals(second)) {
                    out.append('\t').append(label(name)).append(": ").append(first);
                    out.append(kind == Kind.BOOLEAN ? ":" : ", ").append(second).append(".\n");
                }
            }
        }
        return out.toString();
    }

    /** The standard names in order, then the extended ones that either description declares. */
    private List<String> names(Kind kind, Description one, Description other, boolean comparing) {
        Stream<String> standard = kind.capabilities().stream()
                .filter(capability -> extended || longNames || !comparing || !Finisher.isObsolete(capability))
                .map(Capability::terminfoName)
                .filter(name -> extended || longNames || !name.startsWith("OT"))
                .sorted(Comparator.comparing(this::label));
        Stream<String> declared = Stream.concat(one.settings().stream(), other.settings().stream())
                .filter(setting -> extended && setting.kind() == kind)
                .map(Setting::name)
                .filter(name -> Capability.named(name)
                        .filter(known -> known.kind() == kind)
                        .isEmpty())
                .distinct()
                .sorted();
        return Stream.concat(standard, declared).toList();
    }

    private static Setting setting(Description description, Kind kind, String name) {
        return description.setting(kind, name).orElseGet(() -> Setting.without(name, kind, Setting.State.ABSENT));
    }

    private String label(String name) {
        return longNames ? Capability.named(name).map(Capability::longName).orElse(name) : name;
    }

    private String suffix(Setting setting) {
        if (!setting.isPresent()) {
            return "@";
        }
        return switch (setting.kind()) {
            case BOOLEAN -> "";
            case NUMBER -> "#" + SourceValue.number(setting.number());
            case STRING -> "=" + spelled(setting);
        };
    }

    private String compared(Setting setting) {
        if (setting.kind() == Kind.BOOLEAN) {
            return setting.isPresent() ? "T" : "F";
        }
        if (!setting.isPresent()) {
            return "NULL";
        }
        return setting.kind() == Kind.NUMBER ? Integer.toString(setting.number()) : "'" + spelled(setting) + "'";
    }

    private String spelled(Setting string) {
        return longNames ? SourceValue.forReading(string.text()) : SourceValue.string(string.text());
    }
}
