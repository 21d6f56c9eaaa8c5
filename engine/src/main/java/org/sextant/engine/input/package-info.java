/** How the records of the model are described, read from a file and built in Java. */
@NullMarked
package org.sextant.engine.input;

import org.jspecify.annotations.NullMarked;
