/** Finds the inputs that have no effect, the defaults that flatter, and errors beyond the linear model. Not part of the supported API. */
@NullMarked
package org.sextant.engine.caution;

import org.jspecify.annotations.NullMarked;
