package org.tinfo4j.database;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.spi.DescriptionSource;

/** The compiled entries in this jar. An index leads from any name to the one entry that is then read. */
public final class BuiltInDescriptions implements DescriptionSource {
    static final String INDEX = "index.txt";
    static final String SUFFIX = ".z";
    /** Entries are deflated against this, because most of each is the same as in the others. */
    static final String DICTIONARY = "dictionary.bin";

    /** For the service loader. */
    public BuiltInDescriptions() {}

    @Override
    public String name() {
        return "built-in";
    }

    @Override
    public Optional<Description> find(String type) {
        for (List<String> names : index()) {
            if (names.contains(type)) {
                return Optional.of(Description.fromBytes(inflate(names.get(0) + SUFFIX)));
            }
        }
        return Optional.empty();
    }

    @Override
    public List<String> types() {
        return index().stream().map(names -> names.get(0)).toList();
    }

    /** A line for each entry: its name, then its aliases. */
    private static List<List<String>> index() {
        List<List<String>> entries = new ArrayList<>();
        for (String line : new String(resource(INDEX), US_ASCII).split("\n", 0)) {
            entries.add(List.of(line.split(" ", 0)));
        }
        return entries;
    }

    private static byte[] inflate(String name) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setDictionary(resource(DICTIONARY));
            inflater.setInput(resource(name));
            byte[] entry = new byte[Description.MAX_COMPILED_SIZE];
            return Arrays.copyOf(entry, inflater.inflate(entry));
        } catch (DataFormatException e) {
            throw new DescriptionException("the built-in " + name + " is corrupt: " + e.getMessage());
        } finally {
            inflater.end();
        }
    }

    private static byte[] resource(String name) {
        try (InputStream in = BuiltInDescriptions.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is missing from the jar of built-in descriptions");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
