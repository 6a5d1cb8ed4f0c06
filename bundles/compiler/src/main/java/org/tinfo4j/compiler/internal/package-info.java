/** The parts of the compiler and its printers, which the command line shares. They are not API. */
@NullMarked
package org.tinfo4j.compiler.internal;

import org.jspecify.annotations.NullMarked;
