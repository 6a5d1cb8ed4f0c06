/** The cheapest way to move the cursor. */
@NullMarked
package org.tinfo4j.internal.output.motion;

import org.jspecify.annotations.NullMarked;
