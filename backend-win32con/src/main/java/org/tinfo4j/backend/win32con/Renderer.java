package org.tinfo4j.backend.win32con;

import java.io.IOException;

/** One of the two ways to draw on a console. */
interface Renderer {
    /** The screen buffer that is drawn on now. */
    long screen();

    void text(String text) throws IOException;

    /** A whole escape sequence. */
    void sequence(String sequence) throws IOException;

    /** Ends a write. */
    void flush() throws IOException;

    void close() throws IOException;
}
