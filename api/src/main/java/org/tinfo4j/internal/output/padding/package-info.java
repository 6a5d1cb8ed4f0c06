/** Capabilities expanded into bytes, with their delays turned into padding or pauses. */
@NullMarked
package org.tinfo4j.internal.output.padding;

import org.jspecify.annotations.NullMarked;
