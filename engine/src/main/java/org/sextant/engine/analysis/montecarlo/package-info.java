/** Nonlinear simulations that check a case's linear covariance. */
@NullMarked
package org.sextant.engine.analysis.montecarlo;

import org.jspecify.annotations.NullMarked;
