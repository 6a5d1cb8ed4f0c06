package org.tinfo4j.compiler.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tinfo4j.Database;
import org.tinfo4j.description.Description;
import org.tinfo4j.description.DescriptionException;
import org.tinfo4j.description.Setting;

/** Merges each entry with those that it uses. It keeps its own stack, since a chain can be as long as the file. */
final class Resolver {
    private static final int LONGEST_LOOP_SHOWN = 20;

    private final SourceText source;
    private final List<Database> databases;
    private final Map<String, Draft> byName = new HashMap<>();
    private final Map<Draft, Resolved> resolved = new HashMap<>();
    private final Map<String, List<Setting>> installed = new HashMap<>();
    private final boolean extended;
    private final Set<String> failed;
    private final Set<Draft> unresolvable = new HashSet<>();

    /** The settings are kept beside the description, which drops some cancellations that its users must see. */
    private record Resolved(Description description, List<Setting> settings) {}

    /** An entry in the middle of being resolved, and the uses that it has still to wait for. */
    private record Step(Draft draft, Iterator<Field> uses) {}

    /** {@code failed} names the entries that could not be read, which must not be taken from the database instead. */
    Resolver(SourceText source, List<Draft> drafts, Set<String> failed, Compilation.Options options) {
        this.source = source;
        this.failed = failed;
        databases = options.databases();
        extended = options.extended();
        // Termcap has no long names, so the last one may be used too.
        drafts.forEach(draft -> byName.put(draft.names.substring(draft.names.lastIndexOf('|') + 1), draft));
        Map<String, Draft> stored = new HashMap<>();
        for (Draft draft : drafts) {
            for (String name : EntryNames.of(draft.names)) {
                byName.put(name, draft);
                Draft earlier = stored.put(name, draft);
                if (earlier != null && !earlier.equals(draft)) {
                    options.warn(
                            source.describe(draft.offset, "'" + name + "' is defined again; the later entry is used"));
                }
            }
        }
    }

    Description resolve(Draft root) {
        Deque<Step> path = new ArrayDeque<>();
        try {
            return resolve(root, path);
        } catch (DescriptionException e) {
            // Each user of the faulty entry then fails in one step, however long its chain. That entry tells its own
            // fault.
            path.stream()
                    .filter(step -> !step.equals(path.peek()) || step.draft().equals(root))
                    .forEach(step -> unresolvable.add(step.draft()));
            throw e;
        }
    }

    private Description resolve(Draft root, Deque<Step> path) {
        Set<Draft> onPath = new HashSet<>();
        if (!resolved.containsKey(root)) {
            path.push(new Step(root, root.uses.iterator()));
            onPath.add(root);
        }
        while (!path.isEmpty()) {
            Step step = path.element();
            if (!step.uses().hasNext()) {
                resolved.put(step.draft(), merge(step.draft()));
                onPath.remove(path.pop().draft());
                continue;
            }
            Field use = step.uses().next();
            Draft used = inSource(step.draft(), use);
            if (used == null ? failed.contains(use.value()) : unresolvable.contains(used)) {
                throw source.error(
                        use.offset(), "terminal '" + step.draft().name() + "': use=" + use.value() + " has an error");
            }
            if (used != null && !resolved.containsKey(used)) {
                if (!onPath.add(used)) {
                    throw loop(path, used, use);
                }
                path.push(new Step(used, used.uses.iterator()));
            }
        }
        return Objects.requireNonNull(resolved.get(root)).description();
    }

    /** An entry that uses its own name means the installed entry, which is how users amend one. */
    private @Nullable Draft inSource(Draft user, Field use) {
        Draft used = byName.get(use.value());
        return user.equals(used) && installed(use) != null ? null : used;
    }

    private DescriptionException loop(Deque<Step> path, Draft again, Field use) {
        List<String> names = new ArrayList<>(List.of(again.name()));
        for (Step step : path) {
            names.add(step.draft().name());
            if (step.draft().equals(again)) {
                break;
            }
        }
        Collections.reverse(names);
        if (names.size() > LONGEST_LOOP_SHOWN) {
            names.subList(LONGEST_LOOP_SHOWN - 1, names.size() - 1).clear();
            names.add(LONGEST_LOOP_SHOWN - 1, "...");
        }
        return source.error(use.offset(), "a use= loop: " + String.join(" -> ", names));
    }

    private Resolved merge(Draft draft) {
        Map<String, Setting> merged = new HashMap<>(512);
        for (int i = draft.uses.size() - 1; i >= 0; i--) {
            for (Setting setting : used(draft, draft.uses.get(i))) {
                // What a used entry cancels is absent here, and hides what the uses after it have.
                if (setting.state() == Setting.State.ABSENT) {
                    merged.putIfAbsent(setting.name(), setting);
                } else {
                    merged.put(
                            setting.name(),
                            setting.isPresent()
                                    ? setting
                                    : Setting.without(setting.name(), setting.kind(), Setting.State.ABSENT));
                }
            }
        }
        for (Setting own : draft.settings.values()) {
            Setting inherited = merged.get(own.name());
            merged.put(
                    own.name(),
                    own.isPresent() || inherited == null
                            ? own
                            : Setting.without(own.name(), inherited.kind(), own.state()));
        }
        try {
            return new Resolved(Finisher.finish(draft.names, merged, extended), List.copyOf(merged.values()));
        } catch (DescriptionException e) {
            throw source.error(draft.offset, "terminal '" + draft.name() + "': " + e.getMessage());
        }
    }

    private List<Setting> used(Draft user, Field use) {
        Draft draft = inSource(user, use);
        List<Setting> settings =
                draft != null ? Objects.requireNonNull(resolved.get(draft)).settings() : installed(use);
        if (settings == null) {
            throw source.error(
                    use.offset(),
                    "terminal '" + user.name() + "': use=" + use.value()
                            + " is in neither the source nor the database");
        }
        return settings;
    }

    private @Nullable List<Setting> installed(Field use) {
        try {
            for (int i = 0; i < databases.size() && !installed.containsKey(use.value()); i++) {
                databases
                        .get(i)
                        .find(use.value())
                        .ifPresent(entry ->
                                installed.put(use.value(), entry.description().settings()));
            }
            return installed.get(use.value());
        } catch (DescriptionException e) {
            throw source.error(use.offset(), "use=: " + e.getMessage());
        }
    }
}
