/** Variances split by error source, and inputs scaled source by source. */
@NullMarked
package org.sextant.engine.analysis.breakdown;

import org.jspecify.annotations.NullMarked;
