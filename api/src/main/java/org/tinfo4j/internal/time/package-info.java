/** Timeouts, and waiting for threads within them. */
@NullMarked
package org.tinfo4j.internal.time;

import org.jspecify.annotations.NullMarked;
