/** A tty's modes, shared by the terminals on it. */
@NullMarked
package org.tinfo4j.internal.modes;

import org.jspecify.annotations.NullMarked;
