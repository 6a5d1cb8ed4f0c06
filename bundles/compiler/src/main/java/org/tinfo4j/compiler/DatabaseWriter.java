package org.tinfo4j.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.tinfo4j.Database;
import org.tinfo4j.compiler.internal.EntryNames;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;

/** Stores descriptions in a directory that ncurses and {@link Database} can read. */
public final class DatabaseWriter {
    /** ncurses names its subdirectories in hexadecimal where file names ignore case. */
    private static final boolean HEX_DIRECTORIES =
            System.getProperty("os.name", "").startsWith("Mac");

    private final Path directory;
    private final String temporaryName = ".tic-" + UUID.randomUUID();
    private final Set<Path> created = new HashSet<>();

    private DatabaseWriter(Path directory) {
        this.directory = directory;
    }

    /**
     * Writes each description under its name and aliases. A reader sees a file's old content or its new, never a part.
     *
     * @throws DescriptionException before anything is written, if a primary name cannot be a file's; such an alias is skipped
     */
    public static void write(Path directory, List<Description> descriptions) throws IOException {
        Map<String, Description> byName = new LinkedHashMap<>();
        descriptions.forEach(description -> description.aliases().forEach(alias -> byName.put(alias, description)));
        byName.keySet().removeIf(alias -> EntryNames.problem(alias) != null);
        descriptions.forEach(description -> byName.put(description.name(), description));
        for (String name : byName.keySet()) {
            String problem = EntryNames.problem(name);
            if (problem != null) {
                throw new DescriptionException(problem);
            }
        }
        DatabaseWriter writer = new DatabaseWriter(directory);
        for (Map.Entry<String, Description> entry : byName.entrySet()) {
            writer.store(entry.getKey(), entry.getValue());
        }
    }

    /** An alias is a copy: a link would go stale or dangle when its entry is later replaced. */
    private void store(String name, Description description) throws IOException {
        Path parent = directory.resolve(HEX_DIRECTORIES ? Integer.toHexString(name.charAt(0)) : name.substring(0, 1));
        if (created.add(parent)) {
            Files.createDirectories(parent);
        }
        Path temporary = parent.resolve(temporaryName);
        try {
            Files.write(temporary, description.toBytes(), StandardOpenOption.CREATE_NEW);
            Files.move(temporary, parent.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(temporary);
            throw e;
        }
    }
}
