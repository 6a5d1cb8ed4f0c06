package org.tinfo4j.compiler.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that an entry is stored under, which become file names. */
public final class EntryNames {
    /** What file systems allow, which is less than a lookup does. */
    private static final int LONGEST_FILE_NAME = 255;

    private EntryNames() {}

    /** The primary name and the aliases, without the long name. */
    static List<String> of(String names) {
        List<String> all = List.of(names.split("\\|", -1));
        return all.subList(0, Math.max(1, all.size() - 1));
    }

    public static @Nullable String problem(String name) {
        if (name.isEmpty() || name.length() > LONGEST_FILE_NAME) {
            return "a terminal's name needs 1 to 255 characters to be stored";
        }
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) <= ' ' || name.charAt(i) > '~' || "/\\:".indexOf(name.charAt(i)) >= 0) {
                return "'" + name + "': a terminal's name is printable ASCII, with no blank, colon or path separator";
            }
        }
        return name.startsWith(".") || name.contains("..")
                ? "'" + name + "': a terminal's name cannot be a path"
                : null;
    }
}
