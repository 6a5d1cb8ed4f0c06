/** An open terminal: its choice of backend and description, its modes, and its way out. */
@NullMarked
package org.tinfo4j.internal.session;

import org.jspecify.annotations.NullMarked;
