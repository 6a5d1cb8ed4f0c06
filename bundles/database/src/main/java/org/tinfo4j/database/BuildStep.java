package org.tinfo4j.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import org.tinfo4j.compiler.TerminfoCompiler;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.Setting;

/** Run by the build: compiles the source of the built-in descriptions into this jar's resources. */
public final class BuildStep {
    private static final String MOST_TYPICAL = "xterm-256color";

    private BuildStep() {}

    /** Takes the source file and the directory to fill. */
    public static void main(String[] args) throws IOException {
        Path directory = Files.createDirectories(Path.of(args[1]));
        TerminfoCompiler compiler = TerminfoCompiler.create().using().onWarning(warning -> {
            throw new DescriptionException(warning);
        });
        Map<String, byte[]> compiled = new LinkedHashMap<>();
        StringBuilder index = new StringBuilder();
        for (Description entry : compiler.compile(Path.of(args[0]))) {
            if (entry.name().contains("+")) {
                continue; // a fragment
            }
            // Cancellations serve the source's layout, and are no facts about the terminal.
            Description.Builder facts = Description.builder(entry.names());
            entry.settings().stream().filter(Setting::isPresent).forEach(facts::set);
            compiled.put(entry.name(), facts.build().toBytes());
            index.append((entry.name() + " " + String.join(" ", entry.aliases())).strip())
                    .append('\n');
        }
        byte[] dictionary = Objects.requireNonNull(compiled.get(MOST_TYPICAL));
        for (Map.Entry<String, byte[]> entry : compiled.entrySet()) {
            Files.write(
                    directory.resolve(entry.getKey() + BuiltInDescriptions.SUFFIX),
                    deflate(entry.getValue(), dictionary));
        }
        Files.write(directory.resolve(BuiltInDescriptions.DICTIONARY), dictionary);
        Files.writeString(directory.resolve(BuiltInDescriptions.INDEX), index);
    }

    private static byte[] deflate(byte[] entry, byte[] dictionary) {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try {
            deflater.setDictionary(dictionary);
            deflater.setInput(entry);
            deflater.finish();
            byte[] packed = new byte[2 * Description.MAX_COMPILED_SIZE];
            return Arrays.copyOf(packed, deflater.deflate(packed));
        } finally {
            deflater.end();
        }
    }
}
