/** The C face's own state: video attributes, colour pairs, the termcap view and putc. */
@NullMarked
package org.tinfo4j.internal.terminfo;

import org.jspecify.annotations.NullMarked;
