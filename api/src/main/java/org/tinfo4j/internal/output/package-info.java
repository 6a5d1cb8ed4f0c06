/** From capabilities to bytes: padding, video attributes, colour, text and cursor motion. */
@NullMarked
package org.tinfo4j.internal.output;

import org.jspecify.annotations.NullMarked;
