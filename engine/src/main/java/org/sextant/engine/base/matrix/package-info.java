/** Small dense matrix work on top of EJML. */
@NullMarked
package org.sextant.engine.base.matrix;

import org.jspecify.annotations.NullMarked;
