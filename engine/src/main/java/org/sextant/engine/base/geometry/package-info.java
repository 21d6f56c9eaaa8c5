/** States, axes and conics. */
@NullMarked
package org.sextant.engine.base.geometry;

import org.jspecify.annotations.NullMarked;
