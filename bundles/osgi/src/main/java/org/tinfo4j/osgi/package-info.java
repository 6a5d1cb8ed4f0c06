/** Makes OSGi services into tinfo4j's backends and description sources, and adds the Gogo commands. */
@NullMarked
package org.tinfo4j.osgi;

import org.jspecify.annotations.NullMarked;
