package org.tinfo4j;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.internal.lookup.Lookup;
import org.tinfo4j.internal.lookup.SearchPath;
import org.tinfo4j.internal.providers.Registry;

/** Looks up descriptions without opening a terminal. Nothing is cached: each call sees the files as they are. */
public final class Database {
    private final List<String> places;
    private final boolean withSources;

    /**
     * A description that was found.
     *
     * @param description the description
     * @param origin its file, or the name of its source
     */
    public record Entry(Description description, String origin) {}

    private Database(List<String> places, boolean withSources) {
        this.places = places;
        this.withSources = withSources;
    }

    /** Returns what terminals use: the environment's and the system's directories, then the built-in descriptions. */
    public static Database system() {
        return new Database(SearchPath.ofProcess(), true);
    }

    /** One directory of compiled entries, and nothing else. */
    public static Database in(Path directory) {
        return new Database(List.of(directory.toAbsolutePath().toString()), false);
    }

    /**
     * Returns the description of a type, by its name or an alias.
     *
     * @throws DescriptionException if the name is not allowed, or its only entries are corrupt
     */
    public Optional<Entry> find(String type) {
        Lookup lookup = new Lookup(places, withSources);
        Lookup.Found found = lookup.find(type);
        if (found == null && !lookup.problems().isEmpty()) {
            throw new DescriptionException(String.join("; ", lookup.problems()));
        }
        return found == null ? Optional.empty() : Optional.of(new Entry(found.description(), found.origin()));
    }

    /** Returns the directories that are searched and exist, in order. */
    public List<Path> directories() {
        return places.stream()
                .map(File::new)
                .filter(File::isDirectory)
                .map(File::toPath)
                .toList();
    }

    /** Returns every name that can be listed, in order: those of files, aliases among them, and those that sources give. */
    public SortedSet<String> types() {
        SortedSet<String> types = new TreeSet<>();
        for (Path directory : directories()) {
            for (File letter : children(directory.toFile())) {
                children(letter).stream().filter(File::isFile).forEach(file -> types.add(file.getName()));
            }
        }
        if (withSources) {
            Registry.SOURCES
                    .ranked()
                    .forEach(source -> types.addAll(source.provider().types()));
        }
        return types;
    }

    private static List<File> children(File directory) {
        File[] children = directory.listFiles();
        return children == null ? List.of() : List.of(children);
    }
}
