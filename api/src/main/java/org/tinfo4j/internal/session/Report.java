package org.tinfo4j.internal.session;

import java.util.List;
import org.tinfo4j.internal.output.ColorPolicy;

/**
 * How a terminal was opened. It holds text alone, and so keeps no backend's classes alive.
 *
 * @param type the name that the description was found under
 * @param origin where it was found
 * @param color the colour policy's decision
 * @param notes fallbacks and limitations
 */
public record Report(String type, String origin, ColorPolicy color, List<String> notes) {}
