/** {@link org.tinfo4j.Terminal} for new code; {@link org.tinfo4j.Term} and {@link org.tinfo4j.Termcap} for C's names. */
@NullMarked
package org.tinfo4j;

import org.jspecify.annotations.NullMarked;
