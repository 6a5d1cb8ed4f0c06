/** The backend for the Windows console: VT mode where it works, and else the classic console through Jansi. */
@NullMarked
package org.tinfo4j.backend.win32con;

import org.jspecify.annotations.NullMarked;
