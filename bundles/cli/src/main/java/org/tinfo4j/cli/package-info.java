/** The tinfo4j command. */
@NullMarked
package org.tinfo4j.cli;

import org.jspecify.annotations.NullMarked;
