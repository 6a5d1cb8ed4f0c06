/** Terminfo and termcap source: compile it, print it, and store the result. */
@NullMarked
package org.tinfo4j.compiler;

import org.jspecify.annotations.NullMarked;
