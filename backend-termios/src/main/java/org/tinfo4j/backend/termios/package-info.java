/** The backend for POSIX terminals: modes, size and signals through JNA. */
@NullMarked
package org.tinfo4j.backend.termios;

import org.jspecify.annotations.NullMarked;
