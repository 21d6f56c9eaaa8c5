/** Reads uploaded trajectory files within the memory that there is, and saves them to the library. */
@NullMarked
package org.sextant.domain.trajectory;

import org.jspecify.annotations.NullMarked;
