/** Built-in descriptions, for hosts that have none of the terminal in front of the user. */
@NullMarked
package org.tinfo4j.database;

import org.jspecify.annotations.NullMarked;
