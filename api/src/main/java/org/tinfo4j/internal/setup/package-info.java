/** From options to a backend, a description, a colour policy, an encoding and a size, with the reasons. */
@NullMarked
package org.tinfo4j.internal.setup;

import org.jspecify.annotations.NullMarked;
