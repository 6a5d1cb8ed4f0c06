package org.tinfo4j.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tinfo4j.Term;
import org.tinfo4j.Termcap;
import org.tinfo4j.Terminal;
import org.tinfo4j.compiler.internal.Layout;
import org.tinfo4j.compiler.internal.Listing;
import org.tinfo4j.compiler.internal.Naming;
import org.tinfo4j.compiler.internal.TermcapSource;
import org.tinfo4j.compiler.internal.TerminfoSource;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.Setting;
import org.tinfo4j.description.StringCapability;

/** Prints entries in the form that the options of {@code infocmp} or {@code tic} ask for. */
final class SourcePrinter {
    private final Arguments arguments;
    private final Layout layout;

    final Naming naming;

    /** The two tools differ in what {@code -I} means. */
    SourcePrinter(Arguments arguments, Naming forTerminfo) {
        naming = switch (arguments.lastOf("ILC")) {
            case 'I' -> forTerminfo;
            case 'L' -> Naming.LONG;
            case 'C' -> Naming.TERMCAP;
            default -> Naming.TERMINFO;
        };
        this.arguments = arguments;
        int width = switch (arguments.lastOf("01w")) {
            case '0' -> Layout.ONE_LINE;
            case '1' -> 0;
            case 'w' -> Math.min(Layout.ONE_LINE - 1, arguments.number('w'));
            default -> Layout.USUAL_WIDTH;
        };
        layout = new Layout(width, arguments.has('W'));
    }

    boolean isExtended() {
        return arguments.has('x') || arguments.has('a');
    }

    String print(Listing listing) {
        Map<String, Setting> settings = new HashMap<>(listing.settings());
        settings.computeIfPresent(
                "acsc", (name, pairs) -> pairs.isPresent() ? Setting.string(name, sorted(pairs.text())) : pairs);
        if (!arguments.has('a')) {
            settings.keySet().removeIf(name -> name.startsWith("."));
        }
        if (naming != Naming.TERMCAP) {
            return new TerminfoSource(isExtended(), naming, layout).print(listing.with(settings));
        }
        return TermcapSource.print(
                listing.with(settings),
                SourcePrinter::termcapReset,
                isExtended(),
                arguments.has('r'),
                arguments.has('T'),
                layout);
    }

    /** The compiled entry, as {@code TERMINFO} can hold it. */
    String printCompiled(Description description) {
        Description.Builder kept = Description.builder(description.names());
        description.settings().stream()
                .filter(setting -> isExtended() || Listing.isPortable(setting))
                .forEach(kept::set);
        byte[] bytes = withSortedLineDrawing(kept.build()).toBytes();
        int forms = arguments.number('Q');
        String hex = (forms & 1) == 0
                ? ""
                : lines("hex:", HexFormat.of().withUpperCase().formatHex(bytes), 0, 2);
        // The second form goes on counting from the column at which the first one ended.
        int column = hex.isEmpty() ? 0 : hex.length() - 1 - hex.lastIndexOf('\n', hex.length() - 2);
        return hex
                + ((forms & 2) == 0
                        ? ""
                        : lines("b64:", Base64.getUrlEncoder().encodeToString(bytes), column, 1, 1, 2));
    }

    /** A line breaks only between bytes, which take {@code steps} characters by turns. */
    private String lines(String prefix, String text, int start, int... steps) {
        boolean startsLine = start > 0 && start + prefix.length() > layout.width() && layout.width() != Layout.ONE_LINE;
        StringBuilder out = new StringBuilder(startsLine ? "\n" : "").append(prefix);
        int carried = !startsLine ? start : start > layout.width() ? 2 : 0;
        for (int at = 0, turn = 0, column = carried + prefix.length(); at < text.length(); turn++) {
            int step = steps[turn % steps.length];
            boolean breaks = column + step > layout.width() && layout.width() != Layout.ONE_LINE;
            out.append(breaks ? "\n" : "").append(text, at, at + step);
            column = (breaks ? 0 : column) + step;
            at += step;
        }
        return out.append('\n').toString();
    }

    /** Termcap's {@code me} leaves the character set alone, and the library knows how to work that out. */
    private static String termcapReset(Map<String, Setting> settings) {
        Description.Builder parts = Description.builder("reset");
        Stream.of("sgr0", "sgr", "rmacs")
                .map(settings::get)
                .filter(Objects::nonNull)
                .forEach(parts::set);
        try (Terminal terminal = Terminal.builder()
                .description(parts.build())
                .streams(InputStream.nullInputStream(), OutputStream.nullOutputStream())
                .open()) {
            Term.set_curterm(terminal);
            return Objects.requireNonNullElse(Termcap.tgetstr("me"), "");
        }
    }

    static Description withSortedLineDrawing(Description description) {
        String pairs = description.string(StringCapability.ACS_CHARS).orElse("");
        return sorted(pairs).equals(pairs)
                ? description
                : description.toBuilder().string("acsc", sorted(pairs)).build();
    }

    /** The order of the pairs in {@code acsc} means nothing, and would hide real differences. */
    private static String sorted(String pairs) {
        Map<Character, String> sorted = new TreeMap<>();
        for (int i = 0; i + 1 < pairs.length(); i += 2) {
            sorted.put(pairs.charAt(i), pairs.substring(i, i + 2));
        }
        return String.join("", sorted.values()) + pairs.substring(pairs.length() - pairs.length() % 2);
    }
}
