/** What a terminal reports: keys, the mouse, pastes, focus and size. */
@NullMarked
package org.tinfo4j.input;

import org.jspecify.annotations.NullMarked;
