/** The devices that need nothing of the system: one over two streams, and one that an event loop drives. */
@NullMarked
package org.tinfo4j.internal.device;

import org.jspecify.annotations.NullMarked;
