/** What a backend or a source of descriptions implements. Applications do not need this package. */
@NullMarked
package org.tinfo4j.spi;

import org.jspecify.annotations.NullMarked;
