package org.tinfo4j.internal.session;

import java.util.List;

/**
 * How a terminal was opened. It holds text alone, and so keeps no backend's classes alive.
 *
 * @param type the name that the description was found under
 * @param origin where it was found
 * @param notes fallbacks and limitations
 */
public record Report(String type, String origin, List<String> notes) {}
