package org.tinfo4j;

/** Something that is on until this is closed. Scopes may end in any order, and closing one twice does nothing. */
public interface Scope extends AutoCloseable {
    @Override
    void close();
}
