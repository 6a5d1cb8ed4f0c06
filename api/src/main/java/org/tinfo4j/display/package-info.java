/** Values for what a terminal shows: sizes, positions, styles and colours. */
@NullMarked
package org.tinfo4j.display;

import org.jspecify.annotations.NullMarked;
