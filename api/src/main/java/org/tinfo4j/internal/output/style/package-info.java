/** Attributes and colours, reduced to what a terminal has. */
@NullMarked
package org.tinfo4j.internal.output.style;

import org.jspecify.annotations.NullMarked;
