package org.tinfo4j.spi;

import java.util.List;
import java.util.Optional;
import org.tinfo4j.description.Description;

/**
 * Supplies descriptions that the host's directories lack. Found as a {@code ServiceLoader} provider or an OSGi
 * service.
 */
public interface DescriptionSource {
    /** Returns where its descriptions come from, in a word or two, such as {@code built-in}. */
    String name();

    /** Returns the description of a type, whose name is known to hold no path separator or control character. */
    Optional<Description> find(String type);

    /** Returns the primary names of the types that it has, if it can list them. */
    default List<String> types() {
        return List.of();
    }

    /** Higher is asked first; the built-in descriptions have 0. */
    default int priority() {
        return 0;
    }
}
