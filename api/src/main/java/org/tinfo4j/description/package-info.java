/** What a type of terminal can do: immutable descriptions and their compiled form. */
@NullMarked
package org.tinfo4j.description;

import org.jspecify.annotations.NullMarked;
