package org.tinfo4j.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Database;
import org.tinfo4j.compiler.internal.Compilation;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;

/**
 * Compiles terminfo or termcap source into descriptions, as {@code tic -x} does. Immutable.
 *
 * <p>A fault in the source is a {@link DescriptionException} that names the file, line, column and cause.
 */
public final class TerminfoCompiler {
    private final boolean extended;
    private final List<Database> databases;
    private final @Nullable Consumer<String> warnings;

    private TerminfoCompiler(boolean extended, List<Database> databases, @Nullable Consumer<String> warnings) {
        this.extended = extended;
        this.databases = databases;
        this.warnings = warnings;
    }

    /** Returns a compiler that keeps extended capabilities, resolves {@code use=} in {@link Database#system()}, and drops warnings. */
    public static TerminfoCompiler create() {
        return new TerminfoCompiler(true, List.of(Database.system()), null);
    }

    /** Returns this compiler, but leaving out extended and obsolete capabilities, as {@code tic} does without {@code -x}. */
    public TerminfoCompiler standardOnly() {
        return new TerminfoCompiler(false, databases, warnings);
    }

    /** Returns this compiler, but looking in these places for a {@code use=} that the source does not define. */
    public TerminfoCompiler using(Database... places) {
        return new TerminfoCompiler(extended, List.of(places), warnings);
    }

    /** Returns this compiler, but telling of fields that it passes over or has to guess at. Without a listener, a malformed number or a missing comma inside terminfo source is an error. */
    public TerminfoCompiler onWarning(Consumer<String> listener) {
        return new TerminfoCompiler(extended, databases, listener);
    }

    /** Returns the entries of a text, in order. */
    public List<Description> compile(String source) {
        try {
            return compile(new ByteArrayInputStream(source.getBytes(UTF_8)), "text");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the entries of a file, in order. It may be UTF-16, and have a byte-order mark and any line ends. */
    public List<Description> compile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": a directory, not a source file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return compile(in, file.toString());
        }
    }

    /** Returns the entries of a stream, in order; {@code name} stands for it in messages. */
    public List<Description> compile(InputStream in, String name) throws IOException {
        return new Compilation(in, name, new Compilation.Options(extended, false, databases, warnings), error -> {
                    throw error;
                })
                .descriptions();
    }
}
