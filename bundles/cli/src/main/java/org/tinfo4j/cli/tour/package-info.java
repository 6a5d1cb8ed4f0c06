/** The demo and the doctor. The OSGi bundle carries a private copy for its shell commands, so nothing here uses picocli. */
@NullMarked
package org.tinfo4j.cli.tour;

import org.jspecify.annotations.NullMarked;
