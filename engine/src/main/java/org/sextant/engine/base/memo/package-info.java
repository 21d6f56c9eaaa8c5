/** Bounded stores of results that cases share. */
@NullMarked
package org.sextant.engine.base.memo;

import org.jspecify.annotations.NullMarked;
