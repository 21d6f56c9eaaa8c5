package org.sextant.engine.analysis.pass;

import org.sextant.engine.lincov.covariance.AdjointPass;
import org.sextant.engine.model.metric.Reduction;

/**
 * A vector that the forward pass read, in SI units.
 *
 * @param believed whether the covariance is the filter's own, and not the true one
 * @param reading where the backward pass picks it up
 */
public record ObservedVector(String id, Reduction.Spread spread, boolean believed, AdjointPass.Reading reading) {}
