package org.tinfo4j.internal.lookup;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.internal.providers.Registration;
import org.tinfo4j.internal.providers.Registry;
import org.tinfo4j.spi.DescriptionSource;

/** One search of some places and then the description sources. Like ncurses it passes over a corrupt entry. */
public final class Lookup {

    /** A description and, in words for users, where it came from. */
    public record Found(Description description, String origin) {}

    private final List<String> places;
    private final boolean withSources;
    private final List<String> problems = new ArrayList<>(0);

    private boolean prefersNewer;

    public Lookup(List<String> places, boolean withSources) {
        this.places = places;
        this.withSources = withSources;
    }

    /** The bad names and unreadable entries met so far. */
    public List<String> problems() {
        return problems;
    }

    public boolean hasDatabase() {
        for (String place : places) {
            if (SearchPath.isInline(place) || new File(place).isDirectory()) {
                return true;
            }
        }
        return withSources && !Registry.SOURCES.ranked().isEmpty();
    }

    /** Makes it search outdated directories last, rather than where ncurses does. */
    public void preferNewer() {
        prefersNewer = true;
    }

    public @Nullable Found find(String name) {
        String problem = TypeName.problem(name);
        if (problem != null) {
            problems.add(problem);
            return null;
        }
        Found found = inPlaces(name, false);
        found = found == null && withSources ? fromSources(name) : found;
        found = found == null && prefersNewer ? inPlaces(name, true) : found;
        if (found == null) {
            noteEmptyFiles(name);
        }
        return found;
    }

    private @Nullable Found inPlaces(String name, boolean outdated) {
        for (String place : places) {
            if (outdated == (prefersNewer && SearchPath.isOutdated(place))) {
                Found found = SearchPath.isInline(place) ? inline(place, name) : inDirectory(place, name);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private void noteEmptyFiles(String name) {
        for (String place : places) {
            File file = entryFile(place, String.valueOf(name.charAt(0)), name);
            if (!SearchPath.isInline(place) && file.isFile() && file.length() == 0) {
                problems.add(file + ": truncated: the file is empty");
            }
        }
    }

    private static File entryFile(String directory, String subdirectory, String name) {
        return new File(directory + File.separatorChar + subdirectory + File.separatorChar + name);
    }

    private @Nullable Found inDirectory(String directory, String name) {
        File file = entryFile(directory, String.valueOf(name.charAt(0)), name);
        // One system call tells both the size and, by a size of 0, that there is no file or only a pipe or device.
        long size = file.length();
        if (size == 0) {
            file = entryFile(directory, Integer.toHexString(name.charAt(0)), name);
            size = file.length();
        }
        if (size == 0) {
            return null;
        }
        try (InputStream in = new FileInputStream(file)) {
            byte[] bytes = new byte[(int) Math.min(size, Description.MAX_COMPILED_SIZE + 1)];
            int length = in.readNBytes(bytes, 0, bytes.length);
            return new Found(
                    Description.fromBytes(length == bytes.length ? bytes : Arrays.copyOf(bytes, length)),
                    file.getPath());
        } catch (IOException | DescriptionException e) {
            problems.add(file + ": " + e.getMessage());
            return null;
        }
    }

    private @Nullable Found inline(String place, String name) {
        try {
            String data = place.substring("hex:".length());
            Description description = Description.fromBytes(
                    place.startsWith("hex:")
                            ? HexFormat.of().parseHex(data)
                            : Base64.getDecoder().decode(data.replace('-', '+').replace('_', '/')));
            boolean matches =
                    description.name().equals(name) || description.aliases().contains(name);
            return matches ? new Found(description, "the data in TERMINFO") : null;
        } catch (IllegalArgumentException e) {
            problems.add("the data in TERMINFO: " + e.getMessage());
            return null;
        }
    }

    private @Nullable Found fromSources(String name) {
        for (Registration<DescriptionSource> registration : Registry.SOURCES.ranked()) {
            DescriptionSource source = registration.provider();
            try {
                Description description = source.find(name).orElse(null);
                if (description != null) {
                    return new Found(description, source.name());
                }
            } catch (RuntimeException | LinkageError e) {
                problems.add(source.getClass().getName() + ": " + Registry.describe(e));
            }
        }
        return null;
    }
}
