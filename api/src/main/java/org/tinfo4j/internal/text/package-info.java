/** The inner parts of {@code display}: Unicode's clusters and widths, and the reading of ANSI text. */
@NullMarked
package org.tinfo4j.internal.text;

import org.jspecify.annotations.NullMarked;
