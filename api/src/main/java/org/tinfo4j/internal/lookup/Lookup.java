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
    private static final int USUAL_ENTRY_SIZE = 4096;

    /** A description and, in words for users, where it came from. */
    public record Found(Description description, String origin) {}

    private final List<String> places;
    private final boolean withSources;
    private final List<String> problems = new ArrayList<>(0);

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

    public @Nullable Found find(String name) {
        String problem = TypeName.problem(name);
        if (problem != null) {
            problems.add(problem);
            return null;
        }
        for (String place : places) {
            Found found = SearchPath.isInline(place) ? inline(place, name) : inDirectory(place, name);
            if (found != null) {
                return found;
            }
        }
        return withSources ? fromSources(name) : null;
    }

    private @Nullable Found inDirectory(String directory, String name) {
        File file = new File(directory + File.separatorChar + name.charAt(0) + File.separatorChar + name);
        if (!file.isFile()) {
            file = new File(
                    directory + File.separatorChar + Integer.toHexString(name.charAt(0)) + File.separatorChar + name);
            if (!file.isFile()) {
                return null;
            }
        }
        try (InputStream in = new FileInputStream(file)) {
            return new Found(Description.fromBytes(readUpToLimit(in)), file.getPath());
        } catch (IOException | DescriptionException e) {
            problems.add(file + ": " + e.getMessage());
            return null;
        }
    }

    /** Reads one byte past the limit at most. A short read of a regular file is its end, which saves a system call. */
    private static byte[] readUpToLimit(InputStream in) throws IOException {
        byte[] bytes = new byte[USUAL_ENTRY_SIZE];
        int length = Math.max(0, in.read(bytes));
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, Description.MAX_COMPILED_SIZE + 1);
            length += in.readNBytes(bytes, length, bytes.length - length);
        }
        return Arrays.copyOf(bytes, length);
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
