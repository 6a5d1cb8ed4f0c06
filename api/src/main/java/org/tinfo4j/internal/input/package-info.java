/** From bytes to events. */
@NullMarked
package org.tinfo4j.internal.input;

import org.jspecify.annotations.NullMarked;
