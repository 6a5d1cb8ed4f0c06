package org.tinfo4j.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tinfo4j.Database;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the terminal types that are known.")
final class ToeCommand implements Callable<Integer> {
    @Option(names = "-a", description = "List each directory of the search path in turn, shadowed entries too.")
    private boolean all;

    @Parameters(paramLabel = "DIR", description = "Directories to list, rather than what a lookup would find.")
    private List<Path> directories = new ArrayList<>();

    private int status;

    @Override
    public Integer call() {
        for (Path directory : all && directories.isEmpty() ? Database.system().directories() : directories) {
            if (!Files.isDirectory(directory)) {
                throw new Failure(1, directory + ": no such directory");
            }
            list(Database.in(directory), false);
        }
        if (directories.isEmpty()) {
            list(Database.system(), all);
        }
        return status;
    }

    private void list(Database database, boolean onlyBuiltIn) {
        StringBuilder out = new StringBuilder();
        for (String type : database.types()) {
            try {
                database.find(type)
                        .filter(entry -> !onlyBuiltIn || !new File(entry.origin()).isFile())
                        .map(Database.Entry::description)
                        .filter(description -> description.name().equals(type))
                        .ifPresent(description -> out.append(line(description)));
            } catch (DescriptionException e) {
                Failure.warn("toe", String.valueOf(e.getMessage()));
                status = 1;
            }
        }
        Bytes.print(out.toString());
    }

    private static String line(Description description) {
        String words = description.names().contains("|") ? description.longName() : "(No description)";
        return String.format("%-10s\t%s\n", description.name(), words.replaceAll("\\p{Cntrl}", "?"));
    }
}
