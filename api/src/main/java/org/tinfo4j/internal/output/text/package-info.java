/** Users' text, encoded so that it stays text. */
@NullMarked
package org.tinfo4j.internal.output.text;

import org.jspecify.annotations.NullMarked;
