/** An in-memory terminal for the tests of programs that use one. */
@NullMarked
package org.tinfo4j.testkit;

import org.jspecify.annotations.NullMarked;
