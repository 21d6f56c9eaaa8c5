/** One case: its timeline, its forward pass, and the metrics read from it. */
@NullMarked
package org.sextant.engine.analysis.pass;

import org.jspecify.annotations.NullMarked;
