/** The % language of terminfo(5), compiled once and expanded straight into bytes. */
@NullMarked
package org.tinfo4j.internal.template;

import org.jspecify.annotations.NullMarked;
