/** A terminal's lock and buffer, and the sequences that change its state. */
@NullMarked
package org.tinfo4j.internal.output;

import org.jspecify.annotations.NullMarked;
