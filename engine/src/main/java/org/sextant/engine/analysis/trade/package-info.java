/** A study's factors and cases, and the findings about them. */
@NullMarked
package org.sextant.engine.analysis.trade;

import org.jspecify.annotations.NullMarked;
