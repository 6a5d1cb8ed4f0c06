package org.tinfo4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Database;
import org.tinfo4j.compiler.DatabaseWriter;
import org.tinfo4j.compiler.TerminfoCompiler;
import org.tinfo4j.description.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compile terminfo or termcap source.")
final class TicCommand implements Callable<Integer> {
    @Option(names = "-x", description = "Keep extended capabilities.")
    private boolean extended;

    @Option(names = "-c", description = "Only check the source.")
    private boolean checkOnly;

    @Option(names = "-o", paramLabel = "DIR", description = "Write here, rather than to $TERMINFO or else ~/.terminfo.")
    private @Nullable Path output;

    @Option(
            names = "-e",
            paramLabel = "NAMES",
            description = "Write only these entries: names parted by commas, or a file of them if there is a /.")
    private @Nullable String selection;

    @Parameters(paramLabel = "FILE", description = "The source, or - for standard input.")
    private String file = "";

    @Override
    public Integer call() throws IOException {
        try {
            compile();
            return 0;
        } catch (OutOfMemoryError e) {
            throw new Failure(1, file + ": its entries do not fit in memory; raise -Xmx in JAVA_OPTS");
        }
    }

    private void compile() throws IOException {
        Path directory = output != null ? output : defaultDirectory();
        TerminfoCompiler compiler = TerminfoCompiler.create()
                .using(
                        output != null
                                ? new Database[] {Database.in(output), Database.system()}
                                : new Database[] {Database.system()})
                .onWarning(warning -> Failure.warn("tic", "warning: " + warning));
        compiler = extended ? compiler : compiler.standardOnly();
        List<Description> entries =
                file.equals("-") ? compiler.compile(System.in, "<stdin>") : compiler.compile(Path.of(file));
        if (selection != null) {
            entries = select(entries, selection);
        }
        if (!checkOnly) {
            DatabaseWriter.write(directory, entries);
        }
    }

    private static Path defaultDirectory() {
        String terminfo = System.getenv().getOrDefault("TERMINFO", "");
        if (!terminfo.isEmpty() && !terminfo.startsWith("hex:") && !terminfo.startsWith("b64:")) {
            return Path.of(terminfo);
        }
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".terminfo");
    }

    private static List<Description> select(List<Description> entries, String selection) throws IOException {
        String list = selection.contains("/") ? new String(Files.readAllBytes(Path.of(selection)), UTF_8) : selection;
        Set<String> wanted = new TreeSet<>(List.of(list.replace("\ufeff", "").split("[,\\s]+")));
        Set<String> missing = new TreeSet<>(wanted);
        missing.remove("");
        List<Description> selected = new ArrayList<>();
        for (Description entry : entries) {
            List<String> names = List.of(entry.names().split("\\|"));
            if (!Collections.disjoint(wanted, names)) {
                selected.add(entry);
                names.forEach(missing::remove);
            }
        }
        missing.forEach(name -> Failure.warn("tic", "warning: the source has no entry '" + name + "'"));
        return selected;
    }
}
