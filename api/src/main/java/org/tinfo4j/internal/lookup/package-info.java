/** Finds the description of a terminal type. */
@NullMarked
package org.tinfo4j.internal.lookup;

import org.jspecify.annotations.NullMarked;
