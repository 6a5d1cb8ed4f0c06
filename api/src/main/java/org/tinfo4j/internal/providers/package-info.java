/** The backends and description sources that are present. */
@NullMarked
package org.tinfo4j.internal.providers;

import org.jspecify.annotations.NullMarked;
