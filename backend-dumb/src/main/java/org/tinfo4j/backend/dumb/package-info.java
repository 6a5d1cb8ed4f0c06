/** The backend for plain streams: no modes, no signals and no native code. */
@NullMarked
package org.tinfo4j.backend.dumb;

import org.jspecify.annotations.NullMarked;
