/** An open terminal: its ledger, its life cycle, exit and job control. */
@NullMarked
package org.tinfo4j.internal.session;

import org.jspecify.annotations.NullMarked;
