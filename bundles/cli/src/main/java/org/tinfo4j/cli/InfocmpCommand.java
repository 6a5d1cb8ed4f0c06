package org.tinfo4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Database;
import org.tinfo4j.compiler.TerminfoPrinter;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.StringCapability;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a description as source, or compare two.")
final class InfocmpCommand implements Runnable {
    @Option(names = "-x", description = "Include extended capabilities.")
    private boolean extended;

    @Option(names = "-1", description = "Print one capability to a line.")
    private boolean onePerLine;

    @Option(names = "-L", description = "Use the long names.")
    private boolean longNames;

    @Option(names = "-d", description = "List the differences; the default for two names.")
    private boolean differences;

    @Option(names = "-c", description = "List what is in common.")
    private boolean common;

    @Option(names = "-A", paramLabel = "DIR", description = "Find the first name here.")
    private @Nullable Path firstDirectory;

    @Option(names = "-B", paramLabel = "DIR", description = "Find the second name here.")
    private @Nullable Path secondDirectory;

    @Parameters(paramLabel = "NAME", description = "One or two terminal types; $TERM stands for a missing one.")
    private List<String> names = new ArrayList<>();

    @Override
    public void run() {
        if (names.size() > 2) {
            throw new Failure(1, "too many names to compare");
        }
        TerminfoPrinter printer =
                extended ? TerminfoPrinter.create() : TerminfoPrinter.create().standardOnly();
        printer = onePerLine ? printer.onePerLine() : printer;
        printer = longNames ? printer.longNames() : printer;
        Database.Entry first = find(name(0), firstDirectory);
        Description one = withSortedLineDrawing(first.description());
        if (names.size() < 2 && !differences && !common) {
            String origin = new String(first.origin().getBytes(UTF_8), ISO_8859_1);
            Bytes.print("#\tReconstructed via infocmp from file: " + origin + "\n" + printer.print(one));
            return;
        }
        Description other = withSortedLineDrawing(find(name(1), secondDirectory).description());
        Bytes.print("comparing " + name(0) + " to " + name(1) + ".\n"
                + (common ? printer.similarities(one, other) : printer.differences(one, other)));
    }

    private String name(int index) {
        String name = index < names.size() ? names.get(index) : System.getenv().getOrDefault("TERM", "");
        if (name.isEmpty()) {
            throw new Failure(1, "no terminal type is named, and TERM is not set");
        }
        return name;
    }

    private static Database.Entry find(String name, @Nullable Path directory) {
        return (directory == null ? Database.system() : Database.in(directory))
                .find(name)
                .orElseThrow(() -> new Failure(
                        1, "no description of '" + name + "'" + (directory == null ? "" : " in " + directory)));
    }

    /** The order of the pairs in {@code acsc} means nothing, and would hide real differences. */
    private static Description withSortedLineDrawing(Description description) {
        String pairs = description.string(StringCapability.ACS_CHARS).orElse("");
        Map<Character, String> sorted = new TreeMap<>();
        for (int i = 0; i + 1 < pairs.length(); i += 2) {
            sorted.put(pairs.charAt(i), pairs.substring(i, i + 2));
        }
        String tidy = String.join("", sorted.values()) + pairs.substring(pairs.length() - pairs.length() % 2);
        return tidy.equals(pairs)
                ? description
                : description.toBuilder().string("acsc", tidy).build();
    }
}
