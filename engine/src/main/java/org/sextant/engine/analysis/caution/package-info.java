/** Finds the inputs that have no effect, the defaults that flatter, and errors beyond the linear model. */
@NullMarked
package org.sextant.engine.analysis.caution;

import org.jspecify.annotations.NullMarked;
