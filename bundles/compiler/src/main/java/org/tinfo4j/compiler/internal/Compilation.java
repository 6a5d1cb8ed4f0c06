package org.tinfo4j.compiler.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Database;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;

/** One source, read into entries. A fault in one entry goes to the listener for errors, and costs only that entry and those that use it. */
public final class Compilation {
    /**
     * How to read a source.
     *
     * @param databases where to look for what the source uses and does not define
     * @param warnings null if nobody listens
     */
    public record Options(
            boolean extended,
            boolean keepsCommentedOut,
            List<Database> databases,
            @Nullable Consumer<String> warnings) {
        void warn(String message) {
            if (warnings != null) {
                warnings.accept(message);
            }
        }
    }

    private final SourceText source;
    private final Options options;
    private final Consumer<DescriptionException> errors;
    private final List<Draft> drafts = new ArrayList<>();
    private final Set<String> failed = new HashSet<>();
    private final String lastComments;

    public Compilation(InputStream in, String name, Options options, Consumer<DescriptionException> errors)
            throws IOException {
        this.options = options;
        this.errors = errors;
        source = new SourceText(name, in);
        SourceScanner scanner = new SourceScanner(source, options, errors);
        for (SourceScanner.Entry entry = scanner.next(); entry != null; entry = scanner.next()) {
            try {
                drafts.add(checkNames(FieldReader.read(source, options, entry)));
            } catch (DescriptionException e) {
                failed.addAll(List.of(entry.names().split("\\|")));
                errors.accept(e);
            }
        }
        lastComments = scanner.commentsSoFar();
        if (drafts.isEmpty() && failed.isEmpty()) {
            options.warn(source.describe(0, "the source has no entry"));
        }
    }

    private Draft checkNames(Draft draft) {
        for (String name : EntryNames.of(draft.names)) {
            String problem = EntryNames.problem(name);
            // Words alone are harmless, and an old termcap has a few entries with no other name.
            if (problem != null && name.equals(draft.name()) && EntryNames.problem(name.replace(' ', '-')) != null) {
                throw source.error(draft.offset, problem);
            } else if (problem != null) {
                options.warn(source.describe(draft.offset, problem + "; this name gets no file"));
            }
        }
        return draft;
    }

    /** The entries as they are written, with their uses and comments. */
    public List<Listing> listings() {
        return drafts.stream()
                .map(draft -> new Listing(
                        draft.comments,
                        draft.names,
                        draft.settings,
                        draft.uses.stream().map(Field::value).toList()))
                .toList();
    }

    /** The comment lines after the last entry. */
    public String lastComments() {
        return lastComments;
    }

    /** The entries with their uses resolved. */
    public List<Description> descriptions() {
        Resolver resolver = new Resolver(source, drafts, failed, options);
        List<Description> descriptions = new ArrayList<>();
        for (Draft draft : drafts) {
            try {
                if (EntryNames.problem(draft.name()) == null) {
                    descriptions.add(LineDrawingDefault.apply(resolver.resolve(draft)));
                }
            } catch (DescriptionException e) {
                errors.accept(e);
            }
        }
        return List.copyOf(descriptions);
    }
}
